// A lift in a long list measures the rows near the view; the rest are measured when they are needed.
import { expect, middle, test } from "./support/test.js";

const SCROLLER = "[data-sortable] { height: 400px; overflow: auto }";
const UNEVEN = "[data-sortable-item]:nth-child(3n) { min-height: 64px }";
const LAYOUTS = {
  "its own scroller": [`${SCROLLER} ${UNEVEN}`, 1],
  "the window": [UNEVEN, 1],
  "a scroller that it overflows": [
    "#root { height: 400px; overflow: auto } [data-sortable] { height: 100px }",
    1,
  ],
  "a reversed scroller": [
    `${SCROLLER} [data-sortable] { display: flex; flex-direction: column-reverse }`,
    -1,
  ],
};

const indexOf = async (ui, id) => (await ui.ids()).indexOf(id);
const scrollTo = (ui, id) => ui.row(id).evaluate((row) => row.scrollIntoView({ block: "center" }));

for (const [name, [css, sign]] of Object.entries(LAYOUTS)) {
  test(`a row held through long scrolls lands under the pointer, in ${name}`, async ({ ui }) => {
    await ui.lab({ count: 600, css, noMenu: true });
    await scrollTo(ui, "r300");
    await ui.hold("r300", 0, 10);
    for (const id of ["r330", "r560", "r20"]) {
      await scrollTo(ui, id);
      await ui.settled();
      const { y } = middle(await ui.box(id));
      await ui.moveTo({ y: y + 3 * sign });
      const to = (await ui.events("over")).at(-1).to;
      expect(Math.abs(to - Number(id.slice(1)))).toBeLessThanOrEqual(1);
    }
    const to = (await ui.events("over")).at(-1).to;
    await ui.expectKeysChanged(["r300"], () => ui.release());
    expect(await indexOf(ui, "r300")).toBe(to);
    expect(Math.abs(middle(await ui.box("r300")).y - ui.pointer.y)).toBeLessThan(64);
    await ui.expectClean();
  });

  test(`the keyboard reaches both ends, and the row stays in view, in ${name}`, async ({ ui }) => {
    await ui.lab({ count: 600, css, noMenu: true });
    await ui.keys("r300", "Space");
    for (const key of ["End", "Home", ...Array(40).fill(sign > 0 ? "ArrowDown" : "ArrowUp")]) {
      await ui.keys(null, key);
      if (key.length < 5) await expect(ui.row("r300")).toBeInViewport({ ratio: 0.9 });
    }
    await expect(ui.row("r300")).toBeInViewport({ ratio: 0.9 });
    await ui.expectKeysChanged(["r300"], () => ui.keys(null, "Space"));
    expect(await indexOf(ui, "r300")).toBe(40);
  });
}

test("the preview is exact after the held row's place has scrolled away", async ({ ui }) => {
  await ui.lab({ count: 300, css: SCROLLER, noMenu: true });
  await ui.hold("r3", 0, 60);
  await scrollTo(ui, "r200");
  await ui.moveBy(0, 30);
  const inView = async () =>
    Object.entries(await ui.boxes())
      .filter(([id, box]) => id !== "r3" && box.y > 60 && box.y < 500)
      .map(([id, box]) => [id, Math.round(box.y)]);
  const preview = await inView();
  expect(preview.length).toBeGreaterThan(8);
  await ui.release();
  expect(await inView()).toEqual(preview);
});

test("a row enters a long list that is scrolled, at the place pointed at", async ({ ui }) => {
  const items = ["a@one", ...Array.from({ length: 300 }, (_, index) => `r${index}@two`)];
  await ui.lab({ page: "board", lists: ["one", "two"], items, css: SCROLLER, noMenu: true });
  await scrollTo(ui, "r150");
  const { y } = await ui.box("r150");
  await ui.hold("a", 0, y + 14 - middle(await ui.handle("a").boundingBox()).y);
  await ui.moveBy(220, 0);
  await ui.expectKeysChanged(["a"], () => ui.release());
  expect((await ui.ids("#two")).slice(149, 152)).toEqual(["r149", "a", "r150"]);
});

test("rows that the app's CSS hides do not mislead the search for those in view", async ({
  ui,
}) => {
  const hide = "[data-sortable-item]:is(:first-child, :last-child) { display: none }";
  await ui.lab({ count: 300, css: `${SCROLLER} ${hide}`, noMenu: true });
  await ui.row("r12").evaluate((row) => (row.parentNode.scrollTop = 80));
  await ui.hold("r11", 0, -6);
  await ui.moveBy(0, -280, 1);
  await ui.expectKeysChanged(["r11"], () => ui.release());
  expect(await indexOf(ui, "r11")).toBe(4);
});

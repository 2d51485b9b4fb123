// Lists whose open panes share their length.
import { readFileSync } from "node:fs";
import { fold, pane, pull, splitter } from "./support/panels.js";
import { render, setServedHtml } from "./support/server-rendering.js";
import { expect, middle, test } from "./support/test.js";

// A header is 30 px and a pane at least 40, so an open row is at least 70.
const CSS = `#root { margin: 0; width: 900px } [data-sortable] { height: calc(100vh - 120px) }
  [data-sortable-header] { display: flex; height: 30px } .body { height: 900px } .content { display: grid }
  #root [data-sortable-item] { min-height: 0 } [data-sortable-customize] { display: none }`;
const FILL = { page: "sidebar", items: "abc", fill: true, css: CSS };
const BOARD = { ...FILL, page: "board", panels: true, lists: ["one", "two", "plain"] };

/** Expects the rows' heights or widths, by id, to within a pixel. */
function expectSizes(ui, sizes, way = "height") {
  const read = async () => {
    const boxes = await ui.boxes();
    const near = ([id, size]) => [id, Math.abs(boxes[id][way] - size) < 1 ? size : boxes[id][way]];
    return Object.fromEntries(Object.entries(sizes).map(near));
  };
  return expect.poll(read).toEqual(sizes);
}

async function resize(ui, id, x, y) {
  await pull(ui, id, x, y);
  await ui.page.mouse.up();
}

test("open panes share the list equally, and each scrolls inside", async ({ ui, page }) => {
  await ui.lab(FILL);
  await expectSizes(ui, { a: 200, b: 200, c: 200 });
  for (const id of "abc") expect((await pane(ui, id).boundingBox()).height).toBe(170);
  await expect(splitter(ui, "c")).toHaveCount(0);
  await pane(ui, "b").hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => pane(ui, "b").evaluate((it) => it.scrollTop)).toBe(100);
  expect(await ui.scrollTop()).toBe(0);
});

test("a splitter takes from its neighbour, then from the next, and saves once", async ({
  ui,
  page,
}) => {
  await ui.lab(FILL);
  const writes = await ui.countWrites();
  await pull(ui, "a", 0, 100);
  await expectSizes(ui, { a: 300, b: 100, c: 200 });
  await ui.moveBy(0, 200);
  await expectSizes(ui, { a: 460, b: 70, c: 70 });
  await ui.moveBy(0, -100);
  await expectSizes(ui, { a: 400, b: 70, c: 130 });
  expect(middle(await splitter(ui, "a").boundingBox()).y).toBeCloseTo(ui.pointer.y, 0);
  await ui.expectKeysChanged([], () => page.mouse.up());
  await expect.poll(writes).toBe(1);
  expect((await ui.stored()).a.size.slice(1)).toEqual([400, 720, 400_000, 0x811c9dc5]);

  await ui.reload();
  await resize(ui, "b", 0, -150);
  await expectSizes(ui, { a: 250, b: 70, c: 280 });
});

test("keys move a splitter, and Enter evens the panes out and back", async ({ ui }) => {
  await ui.lab(FILL);
  await splitter(ui, "a").focus();
  await expect(splitter(ui, "a")).toHaveAttribute("aria-valuemax", "430");
  for (const [key, a, b, c] of [
    ["ArrowDown", 216, 184, 200],
    ["Home", 70, 330, 200],
    ["End", 460, 70, 70],
    ["Enter", 200, 200, 200],
    ["Enter", 460, 70, 70],
  ]) {
    await ui.keys(null, key);
    await expectSizes(ui, { a, b, c });
    await expect(splitter(ui, "a")).toHaveAttribute("aria-valuenow", `${a - 30}`);
  }
});

test("a folded or hidden pane gives its space away, and gets it back", async ({ ui }) => {
  await ui.lab(FILL);
  await resize(ui, "a", 0, 100);
  await fold(ui, "b").click();
  await expectSizes(ui, { a: 342, b: 30, c: 228 });
  await fold(ui, "b").click();
  await ui.menu("a", "Hide");
  await expectSizes(ui, { b: 200, c: 400 });
  await ui.command("setHidden", ["a", false]);
  await expectSizes(ui, { a: 300, b: 100, c: 200 });

  // The others trade across it meanwhile.
  await fold(ui, "b").click();
  await resize(ui, "a", 0, -57);
  await expectSizes(ui, { a: 285, b: 30, c: 285 });
  await fold(ui, "b").click();
  await expectSizes(ui, { a: 250, b: 100, c: 250 });
  await fold(ui, "c").click();
  await expect(splitter(ui, "b")).toHaveCount(0);
});

test("shares hold when the window changes, and the list scrolls once it is too small", async ({
  ui,
  page,
}) => {
  await ui.lab(FILL);
  await resize(ui, "a", 0, 100);
  const text = await ui.storedText();
  for (const [height, a, b, c] of [
    [1320, 600, 200, 400],
    [270, 70, 70, 70],
    [720, 300, 100, 200],
  ]) {
    await page.setViewportSize({ width: 1280, height });
    await expectSizes(ui, { a, b, c });
    const room = await page.locator("[data-sortable]").evaluate((list) => {
      list.scrollTop = 999;
      return list.scrollTop;
    });
    expect(room).toBe(height === 270 ? 60 : 0);
  }
  expect(await ui.storedText()).toBe(text);
});

test("reordering changes no size, also during the drag", async ({ ui }) => {
  await ui.lab(FILL);
  await resize(ui, "a", 0, 100);
  const sizes = { a: 300, b: 100, c: 200 };
  await ui.hold("a", 0, 420);
  await expectSizes(ui, sizes);
  await ui.expectPreviewWasExact("a");
  await ui.expectOrder("bca");
  await ui.keys("c", "Space ArrowUp Space");
  await ui.menu("a", "Move up");
  await ui.reload();
  await ui.expectOrder("cab");
  await expectSizes(ui, sizes);
});

test("a panel from another sidebar gets a fair share", async ({ ui }) => {
  await ui.lab({ ...BOARD, items: ["a@one", "b@one", "c@two", "d@two"] });
  await resize(ui, "a", 0, 200);
  await resize(ui, "c", 0, 150);
  await ui.hold("a", 220, 0);
  await expectSizes(ui, { b: 600, c: 300, d: 100 });
  await ui.release();
  await expectSizes(ui, { b: 600, a: 200, c: 300, d: 100 });
  await ui.command("undo");
  await expectSizes(ui, { a: 500, b: 100, c: 450, d: 150 });

  // In a list without `fill`, it has its own size and limits again.
  await ui.menu("a", "Move to PLAIN");
  await expect.poll(async () => (await pane(ui, "a").boundingBox()).height).toBe(900);
  await splitter(ui, "a").press("Home");
  await ui.menu("a", "Move to ONE");
  await ui.reload();
  await expectSizes(ui, { a: 300, b: 300 });
});

test("a layout's sizes are proportions, and an export brings them back", async ({ ui }) => {
  const sizes = Object.entries({ a: 30, b: 10 }).map(([item, pixels]) => ({ item, pixels }));
  await ui.lab({ ...FILL, defaults: { sizes } });
  await expectSizes(ui, { a: 300, b: 100, c: 200 });
  await resize(ui, "b", 0, 70);
  await expectSizes(ui, { a: 300, b: 170, c: 130 });
  const layout = await ui.command("layout");
  await ui.command("reset");
  await expectSizes(ui, { a: 300, b: 100, c: 200 });
  await ui.command("apply", layout);
  await expectSizes(ui, { a: 300, b: 170, c: 130 });
});

test("stored shares keep opening", async ({ ui, page }) => {
  await ui.lab(FILL);
  const text = readFileSync("tests/data/order-v1-shares.json", "utf8");
  await page.evaluate((text) => localStorage.setItem("lab", text), text);
  await ui.reload();
  // The share of c is from another list.
  await expectSizes(ui, { a: 300, b: 100, c: 200 });
});

test("a splitter keeps the focus when the pane after it folds", async ({ ui }) => {
  await ui.lab(FILL);
  await splitter(ui, "b").focus();
  await ui.command("fold", ["c", true]);
  await expectSizes(ui, { a: 285, b: 285, c: 30 });
  await expect(splitter(ui, "b")).toBeFocused();
});

test("a resize ends without a change if a neighbour folds meanwhile", async ({ ui, page }) => {
  await ui.lab(FILL);
  await pull(ui, "a", 0, 50);
  await ui.command("fold", ["b", true]);
  await ui.moveBy(0, 20);
  await page.mouse.up();
  await expectSizes(ui, { a: 285, b: 30, c: 285 });
});

for (const [direction, sign] of Object.entries({ ltr: 1, rtl: -1 })) {
  test(`panes share a horizontal list (${direction}), and no header is squeezed`, async ({
    ui,
  }) => {
    const css = `${CSS} #root { direction: ${direction} } .body { width: 900px }
      [data-sortable-header] { min-width: 150px } #root [data-sortable-item] { padding: 0 5px }`;
    await ui.lab({ ...FILL, orientation: "horizontal", css });
    await expectSizes(ui, { a: 300, b: 300, c: 300 }, "width");
    expect((await pane(ui, "a").boundingBox()).height).toBe(570);
    await resize(ui, "a", 200 * sign, 0);
    await expectSizes(ui, { a: 500, b: 160, c: 240 }, "width");
    await ui.keys(null, sign > 0 ? "ArrowLeft" : "ArrowRight");
    await ui.reload();
    await expectSizes(ui, { a: 484, b: 176, c: 240 }, "width");
  });
}

for (const [name, setup] of Object.entries({
  list: FILL,
  board: { ...BOARD, items: ["a@one", "b@one", "c@one"] },
})) {
  test(`the server's HTML of a ${name} has the shares, with no jump`, async ({
    ui,
    page,
    context,
  }) => {
    const { css, ...options } = { ...setup, items: [...setup.items], store: "cookie" };
    await ui.lab({ ...options, css });
    await resize(ui, "a", 0, 100);
    await fold(ui, "b").click();
    const boxes = await ui.boxes();
    const [cookie] = await context.cookies();
    await setServedHtml(page, render(options, `${cookie.name}=${cookie.value}`));

    let hydrate;
    const mayHydrate = new Promise((resolve) => (hydrate = resolve));
    await page.route("**/*.wasm", (route) => mayHydrate.then(() => route.continue()));
    await page.reload({ waitUntil: "commit" });
    await ui.row("a").waitFor();
    expect(await ui.boxes()).toEqual(boxes);
    hydrate();
    await page.waitForFunction(() => window.ready);
    expect(await ui.boxes()).toEqual(boxes);
    await resize(ui, "a", 0, -42);
    await expectSizes(ui, { a: 300, b: 30, c: 270 });
  });
}

test("a child with `height: 100%` has its pane's height", async ({ ui }) => {
  const css = `${CSS} .body { height: 100%; overflow: auto }`;
  await ui.lab({ ...FILL, css, html: { a: '<div style="height: 120000px"></div>' } });
  await expect(ui.row("a").locator(".body")).toHaveCSS("height", "170px");
  await resize(ui, "a", 0, 100);
  await expect(ui.row("a").locator(".body")).toHaveCSS("height", "270px");
});

test("folding one pane makes the others grow in proportion", async ({ ui }) => {
  await ui.lab({ ...FILL, closed: ["c"] });
  await resize(ui, "a", 0, 190);
  await fold(ui, "c").click();
  await expectSizes(ui, { a: 331.25, b: 70, c: 198.75 });
  await fold(ui, "b").click();
  await expectSizes(ui, { a: 356.25, b: 30, c: 213.75 });
});

test("a pane that the user brings keeps its proportion when another folds", async ({ ui }) => {
  await ui.lab({ ...BOARD, items: ["a@one", "b@one", "c@two", "d@two"] });
  await resize(ui, "a", 0, 150);
  await ui.menu("a", "Move to TWO");
  await ui.menu("c", "Move to ONE");
  await expectSizes(ui, { b: 300, c: 300, a: 300, d: 300 });
  await ui.menu("d", "Move to ONE");
  await resize(ui, "b", 0, 100);
  await ui.menu("a", "Move to ONE");
  await fold(ui, "c").click();
  await ui.reload();
  await expectSizes(ui, { b: 244, c: 30, d: 163, a: 163 });
});

test("`max` holds while another pane can take the rest", async ({ ui, page }) => {
  await ui.lab({ ...FILL, max: { a: 300, b: 120 } });
  await expectSizes(ui, { a: 225, b: 150, c: 225 });
  await resize(ui, "b", 0, 140);
  await expectSizes(ui, { a: 330, b: 150, c: 120 });
  await page.setViewportSize({ width: 1280, height: 1120 });
  await expectSizes(ui, { a: 330, b: 150, c: 520 });
  await fold(ui, "c").click();
  await expectSizes(ui, { a: 330, b: 640, c: 30 });
  await fold(ui, "c").click();
  await expectSizes(ui, { a: 330, b: 150, c: 520 });
});

test("Enter brings back only what the Enter before it took away", async ({ ui }) => {
  await ui.lab(FILL);
  for (const reset of [(it) => it.dblclick(), (it) => it.press("Enter")]) {
    await resize(ui, "a", 0, 100);
    await reset(splitter(ui, "a"));
    await ui.handle("a").focus();
    await ui.command("reset");
    await splitter(ui, "a").press("Enter");
    await ui.frames();
    await expectSizes(ui, { a: 200, b: 200, c: 200 });
  }
});

test("a tall pane lands where the pointer is, and does not hide that", async ({ ui, page }) => {
  await ui.scene("editor");
  await fold(ui, "Outline").click();
  const right = page.getByRole("list", { name: "Right sidebar" });
  const { x, y } = await right.boundingBox();
  await ui.press("Explorer");
  await ui.moveTo({ x: x + 100, y: y + 60 }, 12);
  await expect(ui.row("Explorer")).toHaveCSS("opacity", "0.5");
  await ui.release();
  await expect.poll(() => ui.ids(right)).toEqual(["Explorer", "Variables", "Call stack"]);
});

test("a tall row that is held by its middle goes to the gap at the pointer", async ({ ui }) => {
  const items = ["a@one", ...[..."bcde"].map((id) => `${id}@two`)];
  const css = "#root [data-id=a] { height: 400px }";
  await ui.lab({ page: "board", lists: ["one", "two"], items, noHandle: true, css });
  const { x, y } = await ui.box("d");
  await ui.press("a");
  await ui.moveTo({ x: x + 60, y: y + 5 }, 12);
  await ui.release();
  await ui.expectOrder("bcade", "#two");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, isMobile: true });

  test("the upper half of a title moves its pane", async ({ ui }) => {
    await ui.scene("editor");
    const { send } = await ui.touchscreen();
    const title = await ui.row("Outline").boundingBox();
    const { x } = middle(title);
    await send("touchStart", { x, y: title.y + 3 });
    for (let step = 1; step <= 8; step++) await send("touchMove", { x, y: title.y - 32 * step });
    await send("touchEnd");
    await ui.expectOrder("Outline Explorer Timeline");
  });
});

test("in the editor, folding Outline makes Explorer and Timeline grow alike", async ({ ui }) => {
  await ui.scene("editor");
  await resize(ui, "Explorer", 0, 260);
  await fold(ui, "Timeline").click();
  await expect(pane(ui, "Timeline")).toBeVisible();
  const before = await ui.boxes();
  await fold(ui, "Outline").click();
  await expect(pane(ui, "Outline")).toBeHidden();
  const after = await ui.boxes();
  const growth = (id) => after[id].height / before[id].height;
  expect(growth("Explorer")).toBeGreaterThan(1.01);
  expect(growth("Explorer")).toBeCloseTo(growth("Timeline"), 2);
});

for (const [place, y, order] of [
  ["top edge", 2, ["Explorer", "Variables", "Call stack"]],
  ["middle", 260, ["Variables", "Explorer", "Call stack"]],
  ["bottom edge", 660, ["Variables", "Call stack", "Explorer"]],
]) {
  test(`a tall pane is dropped on the other sidebar's ${place}`, async ({ ui, page }) => {
    await ui.scene("editor");
    await fold(ui, "Outline").click();
    const right = page.getByRole("list", { name: "Right sidebar" });
    const box = await right.boundingBox();
    await ui.press("Explorer");
    await ui.moveTo({ x: box.x + 100, y: box.y + y }, 12);
    await ui.release();
    await expect.poll(() => ui.ids(right)).toEqual(order);
  });
}

for (const id of "abc") {
  test(`with \`max=200\` on ${id} alone, the others take the rest`, async ({ ui }) => {
    await ui.lab({ ...FILL, max: { [id]: 200 }, css: `${CSS} [data-sortable] { height: 900px }` });
    await expectSizes(ui, { a: 335, b: 335, c: 335, [id]: 230 });
  });
}

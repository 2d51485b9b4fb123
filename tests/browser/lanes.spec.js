// Where a drop on a board goes, and what shows that beforehand.
import { expect, middle, test } from "./support/test.js";

const cards = (list, count) => Array.from({ length: count }, (_, at) => `${list}${at}@${list}`);
const board = (more) => ({ page: "board", lists: ["a", "b", "c"], ...more });
const AS_TALL_AS_CARDS = ".columns { align-items: start } #root .columns > * { min-height: 0 }";
const marked = (page, mark) =>
  expect.poll(() =>
    page.locator(`[${mark}]`).evaluateAll((all) => all.map((it) => it.id || "bin")),
  );

for (const [where, id] of Object.entries({ "in view": "a10", "scrolled out of view": "a30" })) {
  test(`a card goes last in a short column that is ${where}, from far below it`, async ({ ui }) => {
    const items = [...cards("a", 40), ...cards("b", 2)];
    await ui.lab(board({ items, css: AS_TALL_AS_CARDS }));
    await ui.row(id).evaluate((row) => row.scrollIntoView({ block: "center" }));
    await ui.drag(id, 260, 0);
    await ui.expectOrder(`b0 b1 ${id}`, "#b");
  });
}

test("an empty column's lane takes a card, and of two in one lane the nearer above does", async ({
  ui,
}) => {
  const css = `#root .columns { display: grid; grid: auto 1fr / 200px 200px; align-items: start }
    #root .columns > * { min-height: 0 } #a { grid-row: span 2 } #c { margin-top: 150px }`;
  await ui.lab(board({ items: [...cards("a", 12), "b0@b"], css }));
  await ui.drag("a10", 260, 0);
  await expect.poll(() => ui.ids("#c")).toEqual(["a10"]);
  await ui.drag("a3", 260, 0);
  await ui.expectOrder("b0 a3", "#b");
});

test.describe("columns with headers", () => {
  const css = `#root > * { display: flex; gap: 20px; align-items: start; width: 900px }
    #root > * > * { width: 200px } #root > * > * > button { display: block; width: 100% }`;
  const options = { page: "columns", lists: ["a", "b"], items: ["x@a", "y@a", "z@b"], css };

  test("a drop on a header goes first in its column", async ({ ui }) => {
    await ui.lab(options);
    await ui.press("y");
    await ui.moveTo(middle(await ui.handle("b").boundingBox()));
    await ui.release();
    await ui.expectOrder("yz", "#b");
  });

  test("focus opens a folded column for its card", async ({ ui }) => {
    await ui.lab(options);
    await ui.command("fold", ["b", true]);
    await ui.command("focus", ["z"]);
    await expect(ui.handle("z")).toBeFocused();
  });

  for (const below of [0, 200]) {
    test(`a drop ${below} px below a folded column's header goes into it`, async ({ ui }) => {
      await ui.lab(options);
      await ui.command("fold", ["b", true]);
      await ui.press("x");
      const { x, y } = middle(await ui.handle("b").boundingBox());
      await ui.moveTo({ x, y: y + below });
      await expect(ui.handle("b")).toHaveAttribute("data-over");
      expect(middle(await ui.handle("x").boundingBox()).x).toBeCloseTo(x, 0);
      await ui.expectKeysChanged(["x"], () => ui.release());
      await ui.expectOrder("zx", "#b");
      await expect(ui.handle("y")).toBeFocused();
      await ui.expectClean();
    });
  }
});

for (const [top, under, size] of [
  ["c", "b", "width: 300px; height: 500px"],
  ["b", "c", "width: 300px; height: 500px"],
  ["c", "b", "width: 120px; height: 100px"],
]) {
  test(`of two lists, the one on top takes the card (${top}, ${size})`, async ({ ui }) => {
    const css = `#root #${top} { position: fixed; z-index: 1; inset: 90px auto auto 300px; ${size} }`;
    await ui.lab(board({ items: ["p@a", "q@a"], css }));
    await ui.drag("p", 260, 0);
    await ui.expectOrder("p", `#${top}`);
    await ui.expectOrder("", `#${under}`);
  });
}

/** Puts elements into a new one, and returns its box. */
const wrap = (page, selector, html) =>
  page.locator(selector).evaluateAll((all, html) => {
    all[0].insertAdjacentHTML("beforebegin", html);
    const wrapper = all[0].previousElementSibling;
    (wrapper.lastElementChild ?? wrapper).append(...all);
    return wrapper.getBoundingClientRect().toJSON();
  }, html);

test("the header of a drawer with two lists hides the list under it", async ({ ui, page }) => {
  await ui.lab(board({ lists: [..."abcd"], items: ["p@a", "q@a"] }));
  const { x, y, width } = await page.locator("#b").boundingBox();
  const style = `position: fixed; z-index: 1; left: ${x}px; top: ${y}px; width: ${width}px`;
  await wrap(page, "#c, #d", `<div style="${style}; padding-top: 60px"></div>`);
  await ui.press("p");
  await ui.moveTo({ x: x + width / 2, y: y + 30 });
  await ui.release();
  await ui.expectOrder("", "#b");
});

test("a lane takes a card, though it lies in a list of columns that does not", async ({
  ui,
  page,
}) => {
  const css = `#root #c { display: flex; gap: 20px; align-items: start; width: 600px; flex: none }
    #c > * { width: 200px }`;
  await ui.lab(board({ items: [...cards("a", 8), "b0@b"], specialList: "c", css }));
  await page.locator("#a, #b").evaluateAll((all) => document.querySelector("#c").append(...all));
  await ui.drag("a6", 240, 0);
  await ui.expectOrder("b0 a6", "#b");
});

test("a card that is sent to a folded virtual column leaves the focus behind", async ({
  ui,
  page,
}) => {
  const css = "#a, #b { height: 300px }";
  await ui.lab(board({ items: [...cards("a", 3), ...cards("b", 50)], virtualRows: "fixed", css }));
  await wrap(page, "#b", "<div><h2>B</h2><div data-sortable-content hidden></div></div>");
  await ui.menu("a1", "Move to B");
  await expect(ui.trigger("a2")).toBeFocused();
  await expect(ui.row("a1")).toHaveCount(0);
});

test("undo does not bring a card back into a list of another kind", async ({ ui }) => {
  await ui.lab(board({ items: ["x@a", "p@a"], specialList: "c" }));
  await ui.menu("x", "Move to C");
  await ui.command("undo");
  await expect(ui.announcer).toHaveText("A move that is no longer allowed is passed over.");
  await ui.expectOrder("x", "#c");
});

test("a bin that is folded away takes nothing", async ({ ui, page }) => {
  await ui.lab(board({ items: ["p@a", "q@a"] }));
  const html = "<div><h2>Danger</h2><div data-sortable-content hidden></div></div>";
  const box = await wrap(page, "[data-sortable-zone]", html);
  await ui.press("p");
  await ui.moveTo({ x: box.x + 50, y: middle(box).y });
  await ui.release();
  await expect(ui.announcer).not.toContainText("Bin");
  await expect(ui.row("p")).toBeVisible();
});

test("a card that is let go over a list of another kind goes back, and shows that", async ({
  ui,
  page,
}) => {
  await ui.lab(board({ items: ["p@a", "q@a"], specialList: "c", css: AS_TALL_AS_CARDS }));
  for (const below of [0, 60]) {
    await ui.hold("p", 220, 0);
    await marked(page, "data-over").toEqual(["b"]);
    await ui.moveBy(220, below);
    await marked(page, "data-refused").toEqual(["c"]);
    await marked(page, "data-over").toEqual(["a"]);
    await expect(ui.announcer).toHaveText("P cannot go in C.");
    await ui.release();
    await ui.expectOrder("pq", "#a");
  }
  expect(await ui.events("change")).toEqual([]);
});

test("the lists that would take the held row are marked", async ({ ui, page }) => {
  const lists = ["a", "b", "c", "d", "palette"];
  await ui.lab(board({ lists, items: ["p@a", "q@a"], specialList: "c" }));
  await ui.command("full", ["d=1"]);
  await ui.keys("p", "Space");
  await marked(page, "data-accepts").toEqual(["a", "b", "d", "bin"]);
  await ui.command("items", ["p@a", "q@a", "r@d"]);
  await marked(page, "data-accepts").toEqual(["a", "b", "bin"]);
  await ui.keys(null, "Escape");
  await marked(page, "data-accepts").toEqual([]);
});

for (const preview of [false, true]) {
  test(`a drag of several shows how many, and a zone tells of all (preview: ${preview})`, async ({
    ui,
    page,
  }) => {
    await ui.lab(board({ items: ["p@a", "q@a", "r@a"], selectable: true, preview }));
    await ui.command("select", ["p", "r"]);
    await ui.press("p");
    await ui.moveTo(middle(await page.locator("[data-sortable-zone]").boundingBox()));
    const shown = preview ? page.locator("[data-sortable-preview]") : ui.row("p");
    const badge = (element) => getComputedStyle(element, "::after").content;
    expect(await shown.evaluate(badge)).toContain('"2"');
    await expect(ui.announcer).toHaveText("P and 1 more are over Bin.");
    await ui.release();
    await expect(ui.announcer).toHaveText("Dropped P and 1 more on Bin.");
    await ui.expectOrder("q", "#a");
  });
}

test.describe("undo and redo pass over a move that the list would refuse", () => {
  const PASSED = "A move that is no longer allowed is passed over.";
  test.beforeEach(async ({ ui }) => {
    await ui.lab(board({ items: ["p@a", "q@b", "r@b"] }));
    await ui.command("full", ["a=2", "c=1"]);
  });

  test("and undo takes the step before it", async ({ ui }) => {
    await ui.menu("r", "Move up");
    await ui.menu("p", "Move to C");
    await ui.command("items", ["p@a", "q@b", "r@b", "s@a", "t@a"]);
    await ui.command("undo");
    await ui.expectOrder("qr", "#b");
    await ui.expectOrder("st", "#a");
    await expect(ui.announcer).toHaveText(`${PASSED} Undone: moved R.`);
    expect(await ui.command("history")).toEqual([false, true]);
  });

  test("but not one that fits, or that only something else has looked at", async ({ ui }) => {
    await ui.menu("p", "Move to C");
    await ui.command("items", ["p@a", "q@b", "r@b", "s@a", "t@a"]);
    await ui.command("fold", ["q", true]);
    await ui.command("items", ["p@a", "q@b", "r@b", "s@a"]);
    await ui.command("undo");
    await expect(ui.announcer).toHaveText("Undone: moved P.");
    await ui.expectOrder("", "#c");
    await ui.command("items", ["p@a", "q@b", "r@b", "s@a", "u@c"]);
    await ui.command("redo");
    await expect(ui.announcer).toHaveText(PASSED);
    await ui.expectOrder("u", "#c");
  });
});

// Selecting rows, acting on the selection, and opening a row.
import { fold } from "./support/panels.js";
import { expect, middle, test } from "./support/test.js";
import { expectRows } from "./support/trees.js";

const TREE = { page: "tree", items: ["a", "b@a", "c@a", "d", "e@d", "f@d"], selectable: true };
const BOARD = {
  page: "board",
  lists: ["one", "two"],
  items: ["a@one", "b@one", "x@two", "y@two"],
  selectable: true,
};

/** A browser moves a tap that is near a button onto it. */
const WIDE = "span { padding: 0 60px }";

const text = (ui, id) => ui.row(id).getByText(id.toUpperCase(), { exact: true });
const click = (ui, id, ...modifiers) => text(ui, id).click({ modifiers });
const activated = async (ui) => (await ui.events("activate")).join("");

async function expectSelected(ui, ids) {
  await expect.poll(async () => (await ui.command("selection")).sort().join("")).toBe(ids);
  const marked = (rows) => rows.map((row) => row.dataset.id).sort();
  expect(await ui.page.locator("[data-selected]").evaluateAll(marked)).toEqual([...ids]);
}

async function touch(ui, id, whileDown = () => {}) {
  const { send } = await ui.touchscreen();
  await send("touchStart", middle(await text(ui, id).boundingBox()));
  await whileDown();
  await send("touchEnd");
}

for (const orientation of ["vertical", "grid"]) {
  test(`Shift extends from the row of the last click (${orientation})`, async ({ ui }) => {
    await ui.lab({ items: "abcdef", selectable: true, orientation });
    await click(ui, "b");
    await click(ui, "e", "Shift");
    await expectSelected(ui, "bcde");
    await click(ui, "a", "Shift");
    await expectSelected(ui, "ab");
    await click(ui, "e", "ControlOrMeta");
    await click(ui, "f", "Shift");
    await expectSelected(ui, "abef");
    await ui.keys("c", "ControlOrMeta+a");
    await expectSelected(ui, "abcdef");
    await expect(ui.announcer).toHaveText("6 selected.");
    await click(ui, "c");
    await expectSelected(ui, "");
  });
}

test("a range has the rows that are shown between its ends", async ({ ui }) => {
  await ui.lab(TREE);
  await click(ui, "c", "ControlOrMeta");
  await click(ui, "e", "Shift");
  await expectSelected(ui, "cde");
  await ui.keys("e", "Shift+ArrowDown");
  await expectSelected(ui, "cdef");
  await fold(ui, "a").click();
  await expectSelected(ui, "def");
  await ui.keys("a", "ControlOrMeta+a");
  await expectSelected(ui, "adef");

  await ui.lab(BOARD);
  await click(ui, "b");
  await click(ui, "x", "Shift");
  await expectSelected(ui, "bx");
});

test("a row that goes out of sight leaves the selection", async ({ ui }) => {
  await ui.lab({ selectable: true });
  await ui.command("select", [..."abc"]);
  await ui.command("hidden", ["b"]);
  await expectSelected(ui, "ac");
  await ui.command("setHidden", ["c", true]);
  await ui.command("hidden", []);
  await expectSelected(ui, "a");

  await ui.lab({ ...BOARD, name: "board" });
  await ui.command("select", [..."ay"]);
  await ui.command("lists", ["one"]);
  await expect(ui.page.locator("#two")).toHaveCount(0);
  await ui.command("lists", ["one", "two"]);
  await expect.poll(() => ui.command("selection")).toContain("a");

  await ui.lab({ ...BOARD, page: "columns", name: "columns" });
  await ui.command("select", [..."ay"]);
  await ui.command("fold", ["two", true]);
  await expect.poll(() => ui.command("selection")).toEqual(["a"]);
});

test("an action in a selected row's menu acts on them all, as one step", async ({ ui }) => {
  await ui.lab({ page: "kit", selectable: true, undraggable: ["c"] });
  await click(ui, "b");
  await click(ui, "d", "Shift");
  await ui.menu("c", "Remove (3 items)");
  await ui.expectOrder("ae");
  await expect(ui.announcer).toHaveText("Done: Remove (3 items).");
  await expect(ui.row("e").locator(":focus")).toHaveCount(1);
  await ui.command("control.undo");
  await ui.expectOrder("abcde");

  await ui.command("select", [..."da"]);
  await ui.menu("a", "Duplicate (2 items)");
  await ui.expectOrder("a a1 b c d d2 e");
  await ui.command("control.undo");
  await ui.command("select", [..."ab"]);
  await ui.menu("b", "Move to bottom (2 items)");
  await ui.expectOrder("cdeab");
  await ui.menu("c", "Remove");
  await ui.expectOrder("deab");
  await ui.reload();
  await ui.expectOrder("cdeab");
});

test("a tree that is one tab stop says which rows can be selected", async ({ ui, page }) => {
  await ui.lab({ ...TREE, singleTabStop: true, noHandle: true });
  await expect(page.getByRole("tree")).toHaveAttribute("aria-multiselectable", "true");
  await ui.keys("b", "Shift+Space");
  await expect(ui.row("b")).toHaveAttribute("aria-selected", "true");
  await expect(page.locator("[aria-selected=false]")).toHaveCount(5);
  await ui.lab({ ...TREE, singleTabStop: true, selectable: false });
  await expect(page.locator("[aria-selected], [aria-multiselectable]")).toHaveCount(0);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a tap opens a row, until the menu has selected one", async ({ ui }) => {
    await ui.lab({ selectable: true, onActivate: true, css: WIDE });
    await text(ui, "a").tap();
    await ui.trigger("b").tap();
    await ui.entry("Select").tap();
    await text(ui, "d").tap();
    await expectSelected(ui, "bd");
    for (const id of "bd") await text(ui, id).tap();
    await expectSelected(ui, "");
    await text(ui, "e").tap();
    await expect.poll(() => activated(ui)).toBe("ae");
  });

  test("a long press opens the context menu, unless the finger moves", async ({ ui, page }) => {
    const css = "[data-sortable-menu] { display: none }";
    await ui.lab({ contextMenu: true, noHandle: true, onActivate: true, touchDelay: 450, css });
    await touch(ui, "b", () => expect(ui.held).toHaveCount(1));
    await ui.entry("Move up").tap();
    await ui.expectOrder("bacde");

    await ui.settled();
    const { send, slide } = await ui.touchscreen();
    const at = middle(await text(ui, "b").boundingBox());
    await send("touchStart", at);
    await expect(ui.held).toHaveCount(1);
    await slide(at, 40);
    await send("touchEnd");
    await ui.expectOrder("abcde");
    await expect(page.getByRole("menu")).toHaveCount(0);
    expect(await activated(ui)).toBe("");
  });
});

test.describe("on_activate", () => {
  const PAGES = { list: {}, table: { page: "table" }, board: BOARD, tree: TREE };
  for (const [name, options] of Object.entries(PAGES)) {
    test(`hears a click and Enter in a ${name}, and only Space lifts`, async ({ ui }) => {
      await ui.lab({ ...options, onActivate: true });
      await click(ui, "b");
      await ui.keys("a", "Enter");
      await expect(ui.handle("a")).toHaveAccessibleDescription(
        /Press Enter to open, Space to pick/,
      );
      expect([await activated(ui), await ui.held.count()]).toEqual(["ba", 0]);
      await ui.keys("b", "Space");
      await expect(ui.held).toHaveCount(1);
      await ui.keys(null, "Enter");
      expect([await activated(ui), await ui.held.count()]).toEqual(["ba", 0]);
    });
  }

  test("hears no drag, modifier click or control", async ({ ui, page }) => {
    const html = { c: "<button id=own>Own</button><input id=field>" };
    await ui.lab({ onActivate: true, selectable: true, noHandle: true, html });
    await ui.hold("a", 0, 30);
    await ui.moveBy(0, -30);
    await ui.release();
    for (const key of ["Shift", "ControlOrMeta", "Alt"]) await click(ui, "b", key);
    await page.locator("#own").click();
    await page.locator("#field").click();
    await ui.keys(null, "Enter");
    await ui.menu("d", "Move up");
    await ui.expectOrder("abdce");
    expect(await activated(ui)).toBe("");
  });

  test("hears a row that is a link once, and a row that cannot move", async ({ ui, page }) => {
    await ui.lab({ onActivate: true, noHandle: true, links: true });
    await ui.keys("b", "Enter");
    await expect(page).toHaveURL(/#b$/);
    expect(await activated(ui)).toBe("b");
    await ui.lab({ onActivate: true, noHandle: true, undraggable: ["c"] });
    await ui.keys("b", "Tab Tab Enter");
    expect(await activated(ui)).toBe("c");
  });
});

test("a row that cannot move leaves Space and Enter to the app", async ({ ui, page }) => {
  await ui.lab({ noHandle: true, undraggable: ["b"], singleTabStop: true });
  await page.evaluate(() => {
    window.heard = [];
    addEventListener("keydown", (it) => it.defaultPrevented || window.heard.push(it.code));
  });
  await ui.row("b").focus();
  await ui.keys(null, "Space Enter");
  expect(await page.evaluate(() => window.heard)).toEqual(["Space", "Enter"]);
});

test("a mouse that slips on a button in a row still clicks it", async ({ ui, page }) => {
  const html = {
    b: '<button id=close onclick="window.closes = 1" style="padding: 12px">x</button>',
  };
  await ui.lab({ noHandle: true, html });
  await ui.pressOn(page.locator("#close"));
  await ui.moveBy(0, 5);
  await page.mouse.up();
  expect([await page.evaluate(() => window.closes), await ui.events("start")]).toEqual([1, []]);
});

test("a list's limit counts the rows that are filtered out", async ({ ui }) => {
  await ui.lab(BOARD);
  await ui.command("full", ["two=2"]);
  await ui.command("hidden", ["y"]);
  await ui.dragOver("a", "x");
  await ui.keys("b", "Space ArrowRight Space");
  await expectRows(ui, "a b x");
  await ui.command("full", ["two=3"]);
  await ui.keys("b", "Space ArrowRight Space");
  await ui.expectOrder("a", "#one");
});

test("use_list counts an index within the item's own list", async ({ ui }) => {
  await ui.lab({ ...BOARD, page: "owned-board", store: "controlled" });
  expect(await ui.command("list.indexOf", ["y"])).toBe(1);
  await ui.command("list.move", ["x", 1]);
  await ui.expectOrder("yx", "#two");
  await ui.command("list.move", ["x", 0]);
  await ui.expectOrder("xy", "#two");
  await ui.expectOrder("ab", "#one");
});

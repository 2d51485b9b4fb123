// What is remembered beside the order: folds, hidden rows, sizes and open branches.
import {
  SIDEBAR,
  fold,
  openCustomize,
  pane,
  pull,
  size,
  splitter,
  stored,
} from "./support/panels.js";
import { render, setServedHtml } from "./support/server-rendering.js";
import { expect, test } from "./support/test.js";
import { answer, deferChildren } from "./support/trees.js";
import { middle } from "./support/ui.js";

async function customize(ui, name) {
  await openCustomize(ui);
  await ui.page.getByRole("menu").getByText(name, { exact: true }).click();
}

test("a fold is remembered, is no move, and holds beside another tab's move", async ({ ui }) => {
  const other = await ui.newTab();
  for (const tab of [ui, other]) await tab.lab(SIDEBAR);
  await ui.expectKeysChanged([], async () => {
    await fold(ui, "a").click();
    await stored(ui, "a", "open").toEqual([0]);
  });
  expect(await ui.events("change")).toEqual([]);
  await expect(fold(other, "a")).toHaveAttribute("aria-expanded", "false");
  await other.menu("a", "Move down");
  await ui.expectOrder("bac");
  await ui.command("items", ["b"]);
  await ui.reload();
  await expect(pane(ui, "a")).toBeHidden();
  await expect(pane(ui, "b")).toBeVisible();
});

test("a hidden row stays hidden, and comes back to its place", async ({ ui, page }) => {
  await ui.lab({ ...SIDEBAR, unhideable: ["c"] });
  await ui.menu("a", "Move down");
  await ui.menu("a", "Hide");
  await ui.expectOrder("bc");
  await expect(ui.announcer).toHaveText("A is hidden.");
  await expect(ui.trigger("c")).toBeFocused();
  await stored(ui, "a", "hidden").toEqual([1]);
  await ui.command("setHidden", ["c", true]);
  await ui.reload();
  await ui.expectOrder("bc");

  await page.getByRole("button", { name: "Customize" }).press("Enter");
  await expect(page.getByRole("menu")).toMatchAriaSnapshot(`
    - menuitemcheckbox "B" [checked]
    - menuitemcheckbox "A" [checked=false]
    - menuitemcheckbox "C" [checked] [disabled]
    - separator
    - menuitem "Reset layout"`);
  await ui.keys(null, "ArrowDown Space");
  await ui.expectOrder("bac");
  await expect(ui.announcer).toHaveText("A is shown.");
  await ui.trigger("c").click();
  await expect(ui.entry("Hide")).toBeDisabled();
});

test("a reset undoes order, folds, hiding and sizes", async ({ ui }) => {
  await ui.lab(SIDEBAR);
  await splitter(ui, "a").press("End");
  await fold(ui, "b").click();
  await ui.menu("a", "Move to bottom");
  await customize(ui, "C");
  await ui.expectOrder("ba");
  await ui.entry("Reset layout").click();
  await ui.reload();
  await ui.expectOrder("abc");
  await size(ui, "a").toBe(60);
  await expect(pane(ui, "b")).toBeVisible();
});

test("a reset leaves the absent items of other groups alone", async ({ ui }) => {
  await ui.lab({ ...SIDEBAR, items: ["mine:a", "mine:b", "other:c"] });
  for (const id of "bc") await ui.menu(id, "Hide");
  await ui.lab({ ...SIDEBAR, items: ["mine:a"] });
  await customize(ui, "Reset layout");
  await ui.command("items", ["mine:a", "mine:b", "other:c"]);
  await ui.expectOrder("ab");
});

test("a splitter follows the pointer within its limits, and saves once", async ({ ui, page }) => {
  await ui.lab(SIDEBAR);
  await expect(splitter(ui, "a")).toHaveAccessibleName("Size of A");
  await expect(splitter(ui, "a")).toHaveAttribute("aria-valuenow", "60");
  const writes = await ui.countWrites();
  await pull(ui, "a", 0, 400);
  await size(ui, "a").toBe(300);
  await ui.moveBy(0, -300);
  await size(ui, "a").toBe(160);
  expect(await writes()).toBe(0);
  await page.mouse.up();
  await stored(ui, "a", "size").toEqual([160, 720]);
  expect(await writes()).toBe(1);

  await ui.reload();
  await expect(splitter(ui, "a")).toHaveAttribute("aria-valuenow", "160");
  await pull(ui, "a", 0, 50);
  await ui.keys(null, "Escape");
  await page.mouse.up();
  await size(ui, "a").toBe(160);
  await splitter(ui, "a").dblclick();
  await size(ui, "a").toBe(60);
  await stored(ui, "a", "size").toEqual([]);
});

test("a splitter follows keys, and its size shrinks with the window", async ({ ui, page }) => {
  await ui.lab(SIDEBAR);
  for (const [key, height] of [
    ["ArrowDown", 76],
    ["Home", 40],
    ["ArrowUp", 40],
    ["Enter", 60],
    ["End", 300],
  ]) {
    await splitter(ui, "a").press(key);
    await size(ui, "a").toBe(height);
  }
  for (const [window, height] of [
    [360, 150],
    [1000, 300],
  ]) {
    await page.setViewportSize({ width: 1280, height: window });
    await expect(splitter(ui, "a")).toHaveAttribute("aria-valuenow", `${height}`);
  }
  await stored(ui, "a", "size").toEqual([300, 720]);
});

test("a pane's natural size keeps within its limits too", async ({ ui }) => {
  await ui.lab({ ...SIDEBAR, css: "[data-id=a] .body { height: 900px }" });
  await size(ui, "a").toBe(300);
  await size(ui, "b").toBe(40);
  await expect(pane(ui, "a")).toHaveAttribute("tabindex", "0");
});

test("a splitter sizes the width in a right-to-left row of panels", async ({ ui, page }) => {
  const css = `${SIDEBAR.css} #root { direction: rtl; width: 900px } #root [data-sortable-item] { width: auto }
    [data-sortable-content] { display: flex }`;
  await ui.lab({ ...SIDEBAR, orientation: "horizontal", css });
  await expect(splitter(ui, "a")).toHaveAttribute("aria-orientation", "vertical");
  await pull(ui, "a", -100, 0);
  await page.mouse.up();
  await ui.keys(null, "ArrowLeft");
  await size(ui, "a", "width").toBe(176);
  await stored(ui, "a", "size").toEqual([176, 1280]);
});

test.describe("touch", () => {
  test.use({ hasTouch: true });
  test("a finger moves a splitter", async ({ ui }) => {
    await ui.lab(SIDEBAR);
    const { x, y } = middle(await splitter(ui, "a").boundingBox());
    const { send } = await ui.touchscreen();
    await send("touchStart", { x, y });
    for (const down of [30, 80]) await send("touchMove", { x, y: y + down });
    await send("touchEnd");
    await stored(ui, "a", "size").toEqual([140, 720]);
  });
});

test("with a cookie, the server's HTML has folds, hidden rows and sizes", async ({
  ui,
  page,
  context,
}) => {
  const { css, ...options } = { ...SIDEBAR, items: [..."abc"], store: "cookie" };
  await ui.lab({ ...options, css });
  await splitter(ui, "c").press("End");
  await fold(ui, "a").click();
  await ui.menu("b", "Hide");
  await ui.expectOrder("ac");
  const [{ name, value }] = await context.cookies();
  const html = render(options, `${name}=${value}`);
  const expectState = async () => {
    await ui.expectOrder("ac");
    await expect(pane(ui, "a")).toBeHidden();
    await size(ui, "c").toBe(300);
  };
  await page.goto(`${ui.site}/lab/blank.html`);
  await page.setContent(html);
  await expectState();
  await setServedHtml(page, html);
  await ui.lab({ ...options, css });
  await expectState();
  await splitter(ui, "c").press("ArrowUp");
  await size(ui, "c").toBe(284);

  // The same HTML, from a cache, is now out of date.
  await fold(ui, "a").click();
  await expect(pane(ui, "a")).toBeVisible();
  await ui.lab({ ...options, css });
  await expect(fold(ui, "a")).toHaveAttribute("aria-expanded", "true");
  await expect(pane(ui, "a")).toBeVisible();
  await size(ui, "c").toBe(284);
});

test("a tree's branches can be read and set, and are remembered only on request", async ({
  ui,
}) => {
  for (const rememberOpen of [false, true]) {
    await ui.lab({ page: "tree", items: ["a", "b@a", "c", "d@c"], closed: ["c"], rememberOpen });
    await fold(ui, "a").click();
    await ui.command("setOpen", ["c", true]);
    await expect(ui.row("d")).toBeVisible();
    expect(await ui.command("isOpen", ["a"])).toBe(false);
    await ui.reload();
    await expect(ui.row(rememberOpen ? "d" : "b")).toBeVisible();
    await expect(ui.row(rememberOpen ? "b" : "d")).toHaveCount(0);
  }
});

test.describe("a branch that loads its children", () => {
  test.beforeEach(async ({ ui, page }) => {
    await deferChildren(page);
    await ui.lab({ page: "tree", items: "ab", lazy: ["a"], rememberOpen: true });
  });
  const notice = (page) => page.locator("[data-sortable-load]");
  const branch = (ui) => ui.row("a").locator("[data-sortable]").first();

  test("loads again when the app drops its children, or asks", async ({ ui, page }) => {
    const calls = () => page.evaluate(() => window.remote.calls.length);
    await ui.keys("a", "ArrowRight");
    await answer(page, "resolve", "x@a y@a");
    await ui.expectOrder("xy", branch(ui));
    await ui.command("items", ["a", "b", "x", "y"]);
    await ui.frames();
    expect(await calls()).toBe(1);

    await ui.command("items", ["a", "b"]);
    await answer(page, "resolve", "z@a");
    await ui.expectOrder("z", branch(ui));
    await ui.command("reloadChildren", ["a"]);
    await expect.poll(calls).toBe(3);
    // A request during a load waits for its end.
    await ui.command("reloadChildren", ["a"]);
    await ui.command("items", ["a", "b"]);
    await answer(page, "resolve", "");
    await expect.poll(calls).toBe(4);
    await answer(page, "resolve", "");
    await expect(notice(page)).toHaveCount(0);
    await ui.frames();
    expect(await calls()).toBe(4);
  });

  test("says that it is loading or has failed, and loads once", async ({ ui, page }) => {
    await ui.keys("a", "ArrowRight");
    await answer(page, "reject", "<b>offline</b>");
    await expect(notice(page)).toContainText("Could not load: <b>offline</b>");
    await expect(ui.announcer).toContainText("Could not load");
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(ui.handle("a")).toBeFocused();
    await answer(page, "resolve", "x@a y@a");
    await ui.expectOrder("xy", branch(ui));
    await expect(notice(page)).toHaveCount(0);
    await ui.keys("a", "ArrowLeft ArrowRight");
    await ui.expectOrder("xy", branch(ui));
    expect(await page.evaluate(() => window.remote.calls.length)).toBe(2);
  });

  test("keeps a row that was dropped in it beforehand", async ({ ui, page }) => {
    await ui.menu("b", "Indent");
    await ui.expectOrder("b", branch(ui));
    await answer(page, "resolve", "x@a");
    await expect.poll(async () => (await ui.ids(branch(ui))).sort()).toEqual(["b", "x"]);
    const order = (await ui.ids(branch(ui))).join("");
    await ui.reload();
    await answer(page, "resolve", "x@a");
    await ui.expectOrder(order, branch(ui));
  });
});

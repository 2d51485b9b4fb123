import { SIDEBAR, pane } from "./support/panels.js";
import { expect, test } from "./support/test.js";

const menu = (page) => page.getByRole("menu");

/** Right-clicks, and returns whether the browser's own menu would open. */
async function rightClick(locator, position) {
  const page = locator.page();
  await page.evaluate(() => addEventListener("contextmenu", (it) => (window.asked = it), true));
  await locator.click({ button: "right", position });
  return page.evaluate(() => !window.asked.defaultPrevented);
}

test("a right click opens the row's menu at the pointer, if the app asks for it", async ({
  ui,
  page,
}) => {
  await ui.lab();
  expect(await rightClick(ui.row("b"))).toBe(true);
  for (const noHandle of [false, true]) {
    await ui.lab({ contextMenu: true, noHandle, name: `${noHandle}` });
    expect(await rightClick(ui.row("a"), { x: 150, y: 10 })).toBe(false);
    await expect(menu(page)).toHaveAccessibleName("Actions for A");
    await rightClick(ui.row("b"), { x: 100, y: 10 });
    await expect(menu(page)).toHaveAccessibleName("Actions for B");
    expect(await menu(page).boundingBox()).toMatchObject({ x: 200, y: 155 });
    await ui.entry("Move up").click();
    await ui.expectOrder("bacde");
  }
});

test("a link and selected text keep the browser's menu", async ({ ui, page }) => {
  await ui.lab({ contextMenu: true, html: { a: "<a href=#x>Link</a>", b: "<b>Words</b>" } });
  expect(await rightClick(page.getByRole("link"))).toBe(true);
  await page.getByText("Words").dblclick();
  expect(await rightClick(page.getByText("Words"))).toBe(true);
  await expect(menu(page)).toHaveCount(0);
  expect(await rightClick(ui.row("b"), { x: 250, y: 10 })).toBe(false);
});

test("only the header opens it, and no field does", async ({ ui, page }) => {
  await ui.lab({ ...SIDEBAR, contextMenu: true });
  expect(await rightClick(pane(ui, "a"))).toBe(true);
  await expect(menu(page)).toHaveCount(0);
  expect(await rightClick(ui.row("a").locator("[data-sortable-title]"))).toBe(false);
  await expect(menu(page)).toBeVisible();

  const html = {
    a: "<input id=f>",
    b: "<textarea id=f></textarea>",
    c: "<p id=f contenteditable>x",
  };
  await ui.lab({ contextMenu: true, html });
  for (const id of "abc") {
    expect(await rightClick(ui.row(id).locator("#f"))).toBe(true);
    await ui.keys(null, "Shift+F10");
    await expect(menu(page)).toHaveCount(0);
  }
});

test("content that has a menu of its own keeps it", async ({ ui, page }) => {
  await ui.lab({ contextMenu: true, html: { a: '<p oncontextmenu="return false">Own</p>' } });
  await rightClick(page.getByText("Own"));
  await expect(menu(page)).toHaveCount(0);
});

test("in a tree, the innermost row's menu opens", async ({ ui, page }) => {
  await ui.lab({ page: "tree", items: ["a", "b@a"], contextMenu: true });
  await rightClick(ui.row("b"));
  await expect(menu(page)).toHaveAccessibleName("Actions for B");
});

test("it opens even if the menu's button is not displayed", async ({ ui, page }) => {
  await ui.lab({ contextMenu: true, css: "[data-sortable-menu] { display: none }" });
  await rightClick(ui.row("b"));
  await expect(menu(page)).toBeInViewport({ ratio: 1 });
  await ui.keys(null, "Escape");
  await expect(ui.handle("b")).toBeFocused();
});

for (const options of [{ contextMenu: true }, { singleTabStop: true }]) {
  for (const key of ["Shift+F10", "ContextMenu"]) {
    test(`${key} opens it with ${Object.keys(options)}, and the focus comes back`, async ({
      ui,
      page,
    }) => {
      await ui.lab(options);
      await ui.keys("b", key);
      await expect(ui.entry("Move up")).toBeFocused();
      // Windows sends this when the key comes up.
      const ask = (entry) =>
        entry.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }));
      expect(await ui.entry("Move up").evaluate(ask)).toBe(false);
      await ui.keys(null, "Escape ArrowDown");
      await expect(ui.handle("c")).toBeFocused();
      await expect(menu(page)).toHaveCount(0);
      await ui.keys(null, `${key} Enter`);
      await ui.expectOrder("acbde");
      await expect(ui.handle("c")).toBeFocused();
    });
  }
}

for (const [how, open] of Object.entries({
  "its button": (ui) => ui.trigger("r2").click(),
  "a right click": (ui) => rightClick(ui.row("r2")),
})) {
  for (const scroller of ["[data-sortable]", "html"]) {
    test(`a menu from ${how} follows its row in ${scroller}, until that is out of sight`, async ({
      ui,
      page,
    }) => {
      const css = scroller === "html" ? "" : "[data-sortable] { height: 300px; overflow: auto }";
      await ui.lab({ count: 40, contextMenu: true, css });
      await open(ui);
      const { y } = await menu(page).boundingBox();
      const scrollTo = (top) =>
        page.locator(scroller).evaluate((it, top) => (it.scrollTop = top), top);
      await scrollTo(30);
      await expect.poll(async () => (await menu(page).boundingBox()).y).toBe(y - 30);
      await scrollTo(400);
      await expect(menu(page)).toHaveCount(0);
      await expect(ui.trigger("r2")).toBeFocused();
      expect(await ui.scrollTop(scroller)).toBe(400);
    });
  }
}

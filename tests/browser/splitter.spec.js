// A splitter whose pane has a size of its own.
import { SIDEBAR, fold, pane, pull, size, splitter, stored } from "./support/panels.js";
import { expect, middle, test } from "./support/test.js";

const sidebar = (css, more) => ({ ...SIDEBAR, css: SIDEBAR.css + css, ...more });
const offPointer = async (ui, id, axis = "y") =>
  Math.abs(middle(await splitter(ui, id).boundingBox())[axis] - ui.pointer[axis]);

for (const [scroller, css] of Object.entries({
  "[data-sortable]": "[data-sortable] { height: 400px; overflow: auto }",
  "#root": "#root { height: 400px; overflow: auto; scale: 0.8 }",
  html: "#root { margin-top: 500px }",
})) {
  test(`the last splitter stays under the pointer at the end of ${scroller}`, async ({
    ui,
    page,
  }) => {
    await ui.lab(sidebar(css));
    await splitter(ui, "c").press("End");
    await size(ui, "c").toBeGreaterThan(200);
    await page.locator(scroller).evaluate((box) => (box.scrollTop = 9999));
    await pull(ui, "c", 0, -120);
    await ui.frames();
    expect(await offPointer(ui, "c")).toBeLessThan(2);
    await page.mouse.up();
    await stored(ui, "c", "size").toEqual([scroller === "#root" ? 150 : 180, 720]);
    await ui.expectClean();
  });
}

test("a splitter at the window's edge scrolls, and its pane grows to its limit", async ({
  ui,
  page,
}) => {
  await ui.lab(sidebar("#root { margin: 500px 100px 0 }", { items: "a" }));
  await ui.pressOn(splitter(ui, "a"));
  await ui.moveTo({ y: 710 });
  await size(ui, "a").toBe(300);
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100);
  await expect(splitter(ui, "a")).toBeInViewport();
  await page.mouse.up();
  await stored(ui, "a", "size").toEqual([300, 720]);
});

test("a splitter stays under the pointer when the wheel scrolls", async ({ ui, page }) => {
  await ui.lab(sidebar("#root { padding-bottom: 900px }"));
  await pull(ui, "b", 0, 20);
  await page.mouse.wheel(0, 100);
  await size(ui, "b").toBe(180);
});

test("a resize ends without a change if its pane is folded meanwhile", async ({ ui, page }) => {
  await ui.lab(SIDEBAR);
  await pull(ui, "a", 0, 50);
  await ui.command("fold", ["a", true]);
  await ui.moveBy(0, 20);
  await page.mouse.up();
  await fold(ui, "a").click();
  await size(ui, "a").toBe(60);
  await stored(ui, "a", "size").toBeUndefined();
});

test("a second Enter brings the size back", async ({ ui }) => {
  await ui.lab(SIDEBAR);
  for (const [key, height] of Object.entries({ ArrowDown: 76, End: 300 })) {
    await splitter(ui, "a").press(key);
    await ui.keys(null, "Enter");
    await size(ui, "a").toBe(60);
    await ui.keys(null, "Enter");
    await size(ui, "a").toBe(height);
    await expect(ui.announcer).toHaveText(`${height} pixels.`);
    await stored(ui, "a", "size").toEqual([height, 720]);
  }
});

test("panes keep their sizes while an on-screen keyboard is up", async ({ ui, page }) => {
  await ui.lab({ ...SIDEBAR, html: { b: "<input aria-label=Note>" } });
  for (const id of "ab") await splitter(ui, id).press("End");
  const resize = async (height, expected) => {
    await page.setViewportSize({ width: 1280, height });
    await ui.frames();
    for (const id of "ab") await size(ui, id).toBeCloseTo(expected, 0);
  };
  await page.getByLabel("Note").focus();
  await resize(360, 300);
  await ui.handle("a").focus();
  await resize(720, 300);
  await resize(360, 150);
  await page.getByLabel("Note").focus();
  await resize(180, 150);
});

test("single clicks resize, through the splitter's menu", async ({ ui, page }) => {
  await ui.lab(SIDEBAR);
  await splitter(ui, "a").click();
  await expect(page.getByRole("menu")).toHaveAccessibleName("Size of A");
  const box = await page.getByRole("menu").boundingBox();
  for (const name of ["Larger", "Larger", "Larger", "Smaller"]) await ui.entry(name).click();
  await stored(ui, "a", "size").toEqual([156, 720]);
  expect(await page.getByRole("menu").boundingBox()).toEqual(box);
  await ui.entry("Reset size").click();
  await size(ui, "a").toBe(60);
  await expect(splitter(ui, "a")).toBeFocused();

  await splitter(ui, "a").click();
  await expect(page.getByRole("menu")).toBeVisible();
  await ui.keys(null, "ArrowDown");
  await size(ui, "a").toBe(76);
  await expect(page.getByRole("menu")).toHaveCount(0);

  await splitter(ui, "a").evaluate((element) => element.click());
  await expect(ui.entry("Larger")).toBeFocused();
});

test.describe("touch", () => {
  test.use({ hasTouch: true });

  test("a swipe that starts beside the grip scrolls", async ({ ui, page }) => {
    await ui.lab(sidebar("#root { padding-bottom: 900px }"));
    const { send, slide } = await ui.touchscreen();
    const box = await splitter(ui, "c").boundingBox();
    const at = { x: box.x + 20, y: middle(box).y };
    await send("touchStart", at);
    await slide(at, -160);
    await send("touchEnd");
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
    await stored(ui, "c", "size").toBeUndefined();
    const grip = ui.row("c").locator("[data-sortable-grip]");
    await expect(grip).toHaveCSS("background-image", /gradient/);
  });

  for (const wobble of [3, 8]) {
    test(`a tap that wobbles by ${wobble} px resizes nothing`, async ({ ui, page }) => {
      await ui.lab(SIDEBAR);
      const { send, slide } = await ui.touchscreen();
      const at = middle(await splitter(ui, "a").boundingBox());
      await send("touchStart", at);
      await slide(at, wobble);
      await send("touchEnd");
      await expect(page.getByRole("menu")).toBeVisible();
      expect((await pane(ui, "a").boundingBox()).height).toBe(60);
      await stored(ui, "a", "size").toBeUndefined();
    });
  }
});

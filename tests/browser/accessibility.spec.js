import { expectNoViolations } from "./support/axe.js";
import { SCENES, expect, test } from "./support/test.js";

for (const scene of SCENES) {
  for (const colorScheme of ["light", "dark"]) {
    test(`axe finds nothing in the ${scene} scene (${colorScheme})`, async ({ ui, page }) => {
      await page.emulateMedia({ colorScheme });
      await ui.scene(scene, scene === "board" ? "" : "&rows=30");
      await expectNoViolations(ui, "at rest");

      const id = await page
        .locator("[data-sortable-item]")
        .nth(scene === "board" ? 3 : 1)
        .getAttribute("data-id");
      await ui.hold(id, 150, 50);
      await expectNoViolations(ui, "mid-drag");
      await ui.keys(null, "Escape");
      await ui.release();
      await ui.keys(id, "Space ArrowDown ArrowRight");
      await expectNoViolations(ui, "held by key");
      await ui.keys(null, "Escape");

      if (await ui.trigger(id).count()) {
        await ui.trigger(id).click();
        await expectNoViolations(ui, "menu open");
      }
    });
  }
}

test("rows keep list semantics, and targets are 24 px without the theme", async ({ ui, page }) => {
  await ui.lab({
    label: "Letters",
    css: "#root button { width: auto; height: auto; padding: 0; border: 0 }",
  });
  await expect(page.getByRole("list", { name: "Letters" }).getByRole("listitem")).toHaveCount(5);
  for (const control of [ui.handle("a"), ui.trigger("a")]) {
    const { width, height } = await control.boundingBox();
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
  }
});

test("in forced colours the handle, the focus and the slot can be seen", async ({ ui, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await ui.scene("sidebar");
  expect(
    await ui.handle("inbox").evaluate((handle) => getComputedStyle(handle, "::before").content),
  ).toBe('"≡"');
  await ui.keys("inbox", "Space ArrowRight");
  await expect(ui.handle("inbox")).toHaveCSS("outline-style", "solid");
  await expect(page.locator("[data-sortable-placeholder]")).toHaveCSS("outline-style", "dashed");
  await ui.scene("tree");
  await ui.keys("start", "Space ArrowDown");
  await expect(page.locator("[data-drop]")).toHaveCSS("outline-style", "dashed");
});

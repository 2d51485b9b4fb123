// scripts/test builds these apps from the README's example, outside the checkout.
import { expect, test } from "./support/test.js";

for (const source of ["package", "git"]) {
  test(`the README's example works when installed from ${source}`, async ({ ui, page, site }) => {
    await page.goto(`${site}/builds/from-${source}/`);
    await expect(ui.row("inbox")).toHaveCSS("border-radius", "8px");
    await ui.expectKeysChanged(["inbox"], () => ui.dragOver("inbox", "deals"), "sidebar");
    await ui.reload();
    await ui.expectOrder("notes deals inbox");
  });
}

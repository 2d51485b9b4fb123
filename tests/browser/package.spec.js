// scripts/test builds these apps from the README's example, outside the checkout.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SCENES, builds, expect, test } from "./support/test.js";

for (const [how, build] of [
  ["when installed from a package", "from-package"],
  ["when installed from git", "from-git"],
  ["as a release build", "size/first"],
]) {
  test(`the README's example works ${how}`, async ({ ui, page, site }) => {
    await page.goto(`${site}/builds/${build}/`);
    await expect(ui.row("inbox")).toHaveCSS("border-radius", "8px");
    await ui.expectKeysChanged(["inbox"], () => ui.dragOver("inbox", "deals"), "sidebar");
    await ui.reload();
    await ui.expectOrder("notes deals inbox");
  });
}

test("the README's example is reordered, given a new item, and reloaded", async ({
  ui,
  page,
  site,
}) => {
  await page.goto(`${site}/builds/from-package/`);
  await ui.expectOrder("inbox notes deals");
  expect(await ui.storedText("sidebar")).toBeNull();
  await ui.expectKeysChanged(["deals"], () => ui.dragOver("deals", "inbox"), "sidebar");
  const text = await ui.storedText("sidebar");
  await page.goto(`${site}/builds/with-new-item/`);
  await ui.expectOrder("deals inbox notes tasks");
  await ui.reload();
  await ui.expectOrder("deals inbox notes tasks");
  expect(await ui.storedText("sidebar")).toBe(text);
});

for (const scene of SCENES) {
  test(`the source that ${scene} shows is its file, and works as a new app`, async ({
    ui,
    page,
    site,
  }) => {
    await ui.scene(scene);
    await page.getByText("Source of this scene").click();
    const file = readFileSync(`demo/src/scenes/${scene.replace("virtual", "plain")}.rs`, "utf8");
    expect(await page.getByRole("region", { name: "Source" }).textContent()).toContain(file);

    await page.goto(`${site}/builds/pasted-${scene}/pasted.html`);
    const list = page.locator(scene === "board" ? ".columns" : "[data-sortable]").first();
    await list.locator("[data-sortable-item]").first().waitFor();
    const [first, second] = await ui.ids(list);
    // The explorer sorts by name, so there the second folder goes into the first.
    const isSorted = scene === "explorer";
    await ui.keys(second, isSorted ? "Space ArrowRight Space" : "Space Home Space");
    await ui.reload();
    await expect
      .poll(async () => (await ui.ids(list)).slice(0, 2))
      .toEqual(isSorted ? [first, "Projects/"] : [second, first]);
  });
}

test("the style sheets in the wasm have the same rules as their files", async ({ page, site }) => {
  await page.goto(`${site}/builds/from-package/`);
  await page.locator("[data-sortable-item]").first().waitFor();
  const files = ["style/sortable.css", "src/dom/style/base.css"].map((path) =>
    readFileSync(path, "utf8"),
  );
  const { linked, read } = await page.evaluate((files) => {
    const parse = (text) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      return sheet;
    };
    // A value with a variable in it is kept as it was written.
    const rules = (sheet) =>
      [...sheet.cssRules].map((rule) => rule.cssText.replaceAll(/,\s+/g, ","));
    return {
      linked: [...document.styleSheets, ...document.adoptedStyleSheets].map(rules),
      read: files.map(parse).map(rules),
    };
  }, files);
  expect(linked).toEqual(read);
});

test("only the languages that an app names are in its wasm", () => {
  const wasm = readFileSync(join(builds, "shapes/shapes_bg.wasm"));
  const words = [
    "Aumentar sangría",
    "Aumentar recuo",
    "Einrücken",
    "Dupliquer",
    "貼り付け",
    "粘贴",
    "إزالة",
  ];
  expect(words.filter((word) => wasm.includes(word))).toEqual(words.slice(0, 2));
});

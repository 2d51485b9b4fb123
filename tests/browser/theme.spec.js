// The theme, after the tools that an app's stylesheets go through.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "lightningcss";
import { builds, expect, test } from "./support/test.js";

const THEME = readFileSync("style/sortable.css");
const COLOURS = "surface text muted border hover accent danger".split(" ");

// cargo-leptos compiles for browsers that have no light-dark(), such as this one.
const targets = { chrome: 109 << 16 };
const TOOLS = {
  "Lightning CSS": () =>
    transform({ filename: "main.css", code: THEME, minify: true, targets }).code,
  Trunk: () => readFileSync(join(builds, "theme/sortable.css")),
};

async function colours(page, css, scheme) {
  const samples = COLOURS.map((name) => `<p style="color: var(--sortable-${name})"></p>`);
  await page.setContent(`<style>${css}</style><main style="color-scheme: ${scheme}">${samples.join("")}
    <p style="color: red; box-shadow: var(--sortable-shadow)"></p></main>`);
  const read = (all) =>
    all.map(getComputedStyle).map((style) => `${style.color} ${style.boxShadow}`);
  return page.locator("p").evaluateAll(read);
}

for (const [tool, process] of Object.entries(TOOLS)) {
  test(`the theme keeps its colours through ${tool}`, async ({ page }) => {
    expect(process().length).toBeLessThan(THEME.length * 0.9);
    for (const [scheme, surface] of [
      ["light", "255, 255, 255"],
      ["dark", "30, 34, 43"],
    ]) {
      const original = await colours(page, THEME, scheme);
      expect(original[0]).toContain(surface);
      expect(await colours(page, process(), scheme)).toEqual(original);
    }
  });
}

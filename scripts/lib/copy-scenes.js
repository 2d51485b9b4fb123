// copy-scenes.js APP: copies the source that each scene shows into APP/src/bin, as a user would,
// and writes the dependencies that they ask for to APP/needs.toml.
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { SCENES } from "../../tests/browser/support/scenes.js";
import { serve } from "../../tests/browser/support/serve.js";

const app = process.argv[2];
const server = await serve([["/", "dist"]]);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
const needs = new Set();
await mkdir(join(app, "src/bin"));
for (const scene of SCENES) {
  await page.goto(`${server.url}/?scene=${scene}`);
  await page.getByText("Source of this scene").click();
  await page.locator(".listing").getByRole("button", { name: "Copy" }).click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  const source = await page.evaluate(() => navigator.clipboard.readText());
  await writeFile(join(app, `src/bin/pasted-${scene}.rs`), source);
  for (const [, line] of source.matchAll(/^\/\/ Add to Cargo.toml: (.*)/gm)) needs.add(line);
}
await writeFile(join(app, "needs.toml"), [...needs].map((line) => `${line}\n`).join(""));
await browser.close();
server.close();

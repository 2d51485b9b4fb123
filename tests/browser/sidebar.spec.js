import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { RIGHT, SCENES, expect, middle, test } from "./support/test.js";
import { Ui } from "./support/ui.js";

test("a dragged panel changes one key and is there after a reload", async ({ ui, page }) => {
  await ui.scene("sidebar");
  await ui.expectKeysChanged(["inbox"], () => ui.dragOver("inbox", "deals"));
  await ui.expectOrder("drafts deals inbox scratchpad timer");
  await expect(page.locator("output")).toContainText("item: inbox\nbefore: scratchpad");
  await expect(page.locator(".changed")).toHaveText(`inbox${(await ui.stored()).inbox.key}`);
  await ui.expectClean();

  const text = await ui.storedText();
  await ui.reload();
  await ui.expectOrder("drafts deals inbox scratchpad timer");
  expect(await ui.storedText()).toBe(text);
});

test("the order is there for a new browser process on the same profile", async ({ site }) => {
  const profile = await mkdtemp(join(tmpdir(), "sortable-profile-"));
  for (const visit of ["first", "second"]) {
    const browser = await chromium.launchPersistentContext(profile, {
      executablePath: process.env.CHROMIUM,
    });
    const ui = new Ui(await browser.newPage(), site);
    await ui.scene("sidebar");
    if (visit === "first")
      await ui.expectKeysChanged(["timer"], () => ui.menu("timer", "Move to top"));
    await ui.expectOrder("timer inbox drafts deals scratchpad");
    await browser.close();
  }
  await rm(profile, { recursive: true });
});

test("panels that are switched off return to their places", async ({ ui, page }) => {
  await ui.scene("sidebar");
  await ui.menu("inbox", "Move to bottom");
  await page.getByLabel("Mail", { exact: true }).uncheck();
  await ui.expectOrder("deals scratchpad timer");
  await ui.menu("scratchpad", "Move up");
  await ui.expectKeysChanged([], () => page.getByLabel("Mail", { exact: true }).check());
  await ui.expectOrder("drafts scratchpad deals timer inbox");
});

test("a new panel joins its group and disturbs nothing", async ({ ui, page }) => {
  await ui.scene("sidebar");
  await ui.menu("deals", "Move to top");
  await page.getByLabel("Add the Starred panel").check();
  await ui.expectOrder("deals inbox starred drafts scratchpad timer");
  await ui.reload();
  await ui.expectOrder("deals inbox starred drafts scratchpad timer");
});

test("a panel keeps its frame and its typed text in the other sidebar", async ({ ui, page }) => {
  await ui.scene("sidebar");
  await expect(page.frameLocator("iframe").locator("time")).toBeVisible();
  await page.locator("iframe").evaluate((frame) => (frame.contentWindow.marker = 7));
  await page.getByLabel("Note", { exact: true }).fill("buy tea");

  await ui.expectKeysChanged(["timer"], async () => {
    await ui.press("timer");
    await ui.moveTo(middle(await page.locator(RIGHT).boundingBox()));
    await ui.release();
  });
  await ui.menu("scratchpad", "Move to Right sidebar");
  await ui.expectOrder("calls timer scratchpad", RIGHT);
  expect(await page.locator("iframe").evaluate((frame) => frame.contentWindow.marker)).toBe(7);
  await expect(page.getByLabel("Note", { exact: true })).toHaveValue("buy tea");
  await ui.reload();
  await ui.expectOrder("calls timer scratchpad", RIGHT);
});

for (const [scene, id, other] of [
  ["chips", "rust", "leptos"],
  ["grid", "visitors", "tickets"],
  ["table", "bundle", "format"],
]) {
  test(`the ${scene} scene saves a drag`, async ({ ui }) => {
    await ui.scene(scene);
    const index = (await ui.ids()).indexOf(other);
    await ui.holdOver(id, other);
    await ui.expectKeysChanged([id], () => ui.expectPreviewWasExact(id));
    await ui.reload();
    expect((await ui.ids())[index]).toBe(id);
  });
}

test("no scene is wider than a phone", async ({ ui, page }) => {
  await page.setViewportSize({ width: 360, height: 720 });
  for (const scene of SCENES) {
    await ui.scene(scene);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), scene).toBe(360);
  }
});

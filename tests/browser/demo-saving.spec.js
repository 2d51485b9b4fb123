// What the demo's scenes save by themselves, and the ways around the demo.

import { SCENES, expect, test } from "./support/test.js";

const BLOCKS = "hero features pricing questions";
const column = (name) => `[data-sortable][aria-label="${name}"]`;
const button = (ui, name) => ui.page.getByRole("button", { name, exact: true });
const titles = (ui) => ui.page.locator("[data-sortable-title]");

test("rows: one tab's new block and text outlast another's move", async ({ ui }) => {
  await ui.scene("rows");
  const other = await ui.newTab();
  await other.scene("rows");
  await button(ui, "Add a section").click();
  await ui.row("hero").getByLabel("Text").fill("Typed");
  await expect(other.row("hero").getByLabel("Text")).toHaveValue("Typed");
  await other.menu("questions", "Move to top");
  await expect(titles(ui).first()).toHaveText("Questions");
  await ui.reload();
  await expect(titles(ui)).toHaveText(["Questions", "Hero", "Features", "Pricing", "New section"]);
  await expect(ui.row("hero").getByLabel("Text")).toHaveValue("Typed");
});

test("board: a card that one tab binned stays away after another's move", async ({ ui }) => {
  await ui.scene("board");
  const other = await ui.newTab();
  await other.scene("board");
  await ui.menu("export", "Move to Bin");
  await expect(other.row("export")).toHaveCount(0);
  await other.menu("shortcuts", "Move to top");
  await other.reload();
  await other.expectOrder("shortcuts search offline", column("Backlog"));
});

test("rows: text that cannot be saved is said to be so", async ({ ui, page }) => {
  await ui.scene("rows");
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    window.makeRoom = () => (Storage.prototype.setItem = setItem);
    Storage.prototype.setItem = () => {
      throw new DOMException("no", "QuotaExceededError");
    };
  });
  const [text, alert] = [ui.row("hero").getByLabel("Text"), page.getByText("Not saved:")];
  await text.fill("One");
  await expect(alert).toBeVisible();
  await page.evaluate(() => void window.makeRoom());
  await text.fill("Two");
  await expect(alert).toHaveCount(0);
  await ui.reload();
  await expect(text).toHaveValue("Two");
});

test("rows: Reset brings back the first blocks in their order", async ({ ui }) => {
  await ui.scene("rows");
  await ui.menu("questions", "Move to top");
  await ui.menu("features", "Remove");
  await button(ui, "Add a section").click();
  await ui.reload();
  await button(ui, "Reset").click();
  await ui.expectOrder(BLOCKS);
  await ui.reload();
  await ui.expectOrder(BLOCKS);
});

test("board: Reset brings back columns and cards", async ({ ui }) => {
  const expectAsAtFirst = async () => {
    await ui.expectOrder("backlog doing review done", column("Columns"));
    await ui.expectOrder("search export offline shortcuts", column("Backlog"));
  };
  await ui.scene("board");
  await ui.menu("search", "Move to Done");
  await ui.menu("export", "Move to Bin");
  await ui.dragOver("backlog", "doing");
  await ui.reload();
  await button(ui, "Reset").click();
  await expectAsAtFirst();
  await ui.reload();
  await expectAsAtFirst();
});

test("a double click on Remove takes one block", async ({ ui }) => {
  await ui.scene("rows");
  await ui.row("features").getByRole("button", { name: "Remove" }).dblclick({ delay: 50 });
  await ui.settled();
  await ui.expectOrder("hero pricing questions");
});

test("each scene has a title of its own, and leads to the manual", async ({ ui, page }) => {
  const seen = new Set();
  for (const scene of SCENES) {
    await ui.scene(scene);
    seen.add(await page.title());
  }
  expect(seen.size).toBe(SCENES.length);

  await ui.scene("virtual");
  await expect(page.getByRole("navigation")).toHaveCount(0);
  await ui.scene("chips");
  for (const name of ["Virtual", "Manual", "Order and storage"]) {
    await page.getByRole("link", { name, exact: true }).last().click();
  }
  await expect(page.getByRole("heading", { name: "Moving items from code" })).toBeVisible();
});

test("rows: a tab does not write back what it has read from another", async ({ ui }) => {
  await ui.scene("rows");
  const other = await ui.newTab();
  await other.scene("rows");
  await other.page.evaluate(() => {
    window.writes = 0;
    Storage.prototype.setItem = () => window.writes++;
  });
  await ui.row("hero").getByLabel("Text").fill("A sentence");
  await expect(other.row("hero").getByLabel("Text")).toHaveValue("A sentence");
  await other.frames();
  expect(await other.page.evaluate(() => window.writes)).toBe(0);
});

test("rows: no letter of a sentence is lost while a slow tab follows", async ({ ui }) => {
  const sentence = "The quick brown fox jumps over the lazy dog.";
  await ui.scene("rows");
  const other = await ui.newTab();
  await other.scene("rows");
  const session = await other.page.context().newCDPSession(other.page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 8 });
  const field = (tab) => tab.row("hero").getByLabel("Text");
  await field(ui).clear();
  await field(ui).pressSequentially(sentence);
  for (const tab of [other, ui]) await expect(field(tab)).toHaveValue(sentence);
});

import { expectNoViolations } from "./support/axe.js";
import { fold, openCustomize, pane, pull, splitter } from "./support/panels.js";
import { RIGHT, SCENES, expect, test } from "./support/test.js";

const DEFAULT_ORDER = "inbox drafts deals scratchpad timer";

const content = (ui, id) => ui.row(id).locator("[data-sortable-content]");
const checkBox = (ui, name) => ui.page.getByRole("menuitemcheckbox", { name, exact: true });

async function paneHeight(ui, id) {
  await ui.settled();
  return Math.round((await pane(ui, id).boundingBox()).height);
}

/** Drags a panel's splitter down, and gives the height that its pane should then have. */
async function grow(ui, id, pixels) {
  const before = await paneHeight(ui, id);
  await pull(ui, id, 0, pixels, 4);
  await ui.page.mouse.up();
  return before + pixels;
}

/** A stored field is its time followed by its values, so a cleared one has no value. */
const expectStored = (ui, id, field, value) =>
  expect.poll(async () => (await ui.stored())[id][field]?.[1], `${field} of ${id}`).toBe(value);

/** Reloads, and expects that to leave the stored text as it is. */
async function reload(ui) {
  const text = await ui.storedText();
  await ui.reload();
  await ui.settled();
  expect(await ui.storedText()).toBe(text);
}

test("a folded panel stays folded, and no key changes", async ({ ui }) => {
  await ui.scene("sidebar");
  await ui.expectKeysChanged([], () => fold(ui, "deals").click());
  await expectStored(ui, "deals", "open", 0);
  await reload(ui);
  await expect(fold(ui, "deals")).toHaveAttribute("aria-expanded", "false");
  await expect(content(ui, "deals")).toBeHidden();
  await expect(content(ui, "inbox")).toBeVisible();

  await fold(ui, "deals").click();
  await expectStored(ui, "deals", "open", 1);
  await reload(ui);
  await expect(ui.row("deals").getByRole("img")).toBeVisible();
});

test("a hidden panel stays hidden, and Customize returns it to its place", async ({ ui }) => {
  await ui.scene("sidebar");
  await ui.menu("drafts", "Move down");
  await ui.menu("drafts", "Hide");
  await expectStored(ui, "drafts", "hidden", 1);
  await reload(ui);
  await ui.expectOrder("inbox deals scratchpad timer");

  await openCustomize(ui);
  await expect(checkBox(ui, "Inbox")).toBeChecked();
  await expect(checkBox(ui, "Drafts")).not.toBeChecked();
  await ui.expectKeysChanged([], () => checkBox(ui, "Drafts").click());
  await expect.poll(async () => (await ui.stored()).drafts.hidden?.[1]).toBeFalsy();
  await reload(ui);
  await ui.expectOrder("inbox deals drafts scratchpad timer");
});

test("the Calls panel cannot be hidden", async ({ ui }) => {
  await ui.scene("sidebar");
  await ui.trigger("calls").click();
  await expect(ui.entry("Hide")).toBeDisabled();
  await ui.keys(null, "Escape");
  await openCustomize(ui);
  await expect(checkBox(ui, "Calls")).toBeDisabled();
  await expect(checkBox(ui, "Calls")).toBeChecked();
});

test("a resized panel keeps its height until a double click", async ({ ui }) => {
  await ui.scene("sidebar");
  const natural = await paneHeight(ui, "inbox");
  const height = await grow(ui, "inbox", 60);
  await expectStored(ui, "inbox", "size", height);
  await reload(ui);
  expect(await paneHeight(ui, "inbox")).toBe(height);
  await expect(splitter(ui, "inbox")).toHaveAttribute("aria-valuenow", String(height));

  await splitter(ui, "inbox").dblclick();
  await expectStored(ui, "inbox", "size", undefined);
  await reload(ui);
  expect(await paneHeight(ui, "inbox")).toBe(natural);
});

test("a reset undoes a move, a fold, a hiding and a resize for good", async ({ ui }) => {
  await ui.scene("sidebar");
  const natural = await paneHeight(ui, "inbox");
  await grow(ui, "inbox", 40);
  await fold(ui, "deals").click();
  await ui.menu("drafts", "Hide");
  await ui.menu("timer", "Move to Right sidebar");
  await openCustomize(ui);
  await ui.page.getByRole("menuitem", { name: "Reset" }).click();
  await expectStored(ui, "inbox", "size", undefined);
  await expectStored(ui, "deals", "open", undefined);
  await expect.poll(async () => (await ui.stored()).drafts.hidden?.[1]).toBeFalsy();

  await reload(ui);
  await ui.expectOrder(DEFAULT_ORDER);
  await expect(content(ui, "deals")).toBeVisible();
  expect(await paneHeight(ui, "inbox")).toBe(natural);
});

test("the search field filters the inbox", async ({ ui, page }) => {
  await ui.scene("sidebar");
  await page.getByRole("searchbox").pressSequentially("release check");
  await expect(ui.row("inbox").locator(".facts span")).toHaveText(["Release checklist"]);
  await page.getByRole("searchbox").fill("tea");
  await expect(content(ui, "inbox")).toHaveText("Nothing matches.");
  await ui.expectOrder(DEFAULT_ORDER);
});

test("panels take their state with them to the other sidebar", async ({ ui }) => {
  await ui.scene("sidebars");
  const height = await grow(ui, "outline", 30);
  await fold(ui, "problems").click();
  await ui.menu("history", "Hide");
  await ui.menu("outline", "Move to Right sidebar");
  await ui.menu("problems", "Move to Left sidebar");
  await expectStored(ui, "outline", "size", height);
  await expectStored(ui, "problems", "open", 0);
  await expectStored(ui, "history", "hidden", 1);

  await reload(ui);
  await ui.expectOrder("files problems");
  await ui.expectOrder("builds outline", RIGHT);
  await expect(content(ui, "problems")).toBeHidden();
  expect(await paneHeight(ui, "outline")).toBe(height);
});

test("the tree remembers its branches, and loads one that was left open", async ({ ui }) => {
  await ui.scene("tree");
  await expect(ui.row("latest")).toHaveCount(0);
  await fold(ui, "saving").click();
  await fold(ui, "changes").click();
  await expect(ui.row("latest")).toBeVisible();
  await expectStored(ui, "saving", "open", 0);
  await expectStored(ui, "changes", "open", 1);

  await ui.reload();
  await expect(ui.row("latest")).toBeVisible();
  await expect(fold(ui, "saving")).toHaveAttribute("aria-expanded", "false");
  await expect(ui.row("database")).toHaveCount(0);
});

test("a reset of one branch leaves the rest of the tree alone", async ({ ui }) => {
  await ui.scene("tree");
  await ui.menu("first-list", "Move up");
  await ui.menu("database", "Move up");
  await fold(ui, "saving").click();
  await ui.menu("guides", "Reset this branch");
  await expectStored(ui, "saving", "open", undefined);
  await reload(ui);
  await expect(ui.row("database").locator("code")).toHaveText("2.1.2");
  await expect(ui.row("first-list").locator("code")).toHaveText("1.1");
});

for (const [scene, resized, folded, hidden] of [
  ["sidebar", "inbox", "deals", "drafts"],
  ["sidebars", "files", "problems", "history"],
  ["editor", "Explorer", "Variables", "Timeline"],
]) {
  for (const colorScheme of ["light", "dark"]) {
    test(`axe finds nothing in a customized ${scene} scene (${colorScheme})`, async ({ ui }) => {
      await ui.page.emulateMedia({ colorScheme });
      await ui.scene(scene);
      await splitter(ui, resized).press("Home");
      await fold(ui, folded).click();
      await ui.menu(hidden, "Hide");
      await expectNoViolations(ui);
      await splitter(ui, resized).click();
      await expect(ui.entry("Larger")).toBeVisible();
      await expectNoViolations(ui);
      await ui.keys(null, "Escape");
      await openCustomize(ui);
      await expect(ui.page.getByRole("menu")).toBeVisible();
      await expectNoViolations(ui);
    });
  }
}

test("a row that was moved out of the lazy branch is there on the next visit", async ({ ui }) => {
  await ui.scene("tree");
  await ui.keys("changes", "ArrowRight");
  await ui.expectKeysChanged(["latest"], () => ui.menu("latest", "Outdent"));
  await ui.keys("changes", "ArrowLeft");
  await expect.poll(async () => (await ui.stored()).changes.open[1]).toBe(0);
  await ui.reload();
  await ui.expectOrder("start guides reference changes latest");
});

test("the check boxes are remembered, and Undo keeps the focus", async ({ ui, page }) => {
  await ui.scene("sidebar");
  await page.getByLabel("CRM").uncheck();
  await page.getByLabel("Add the Starred panel").check();
  await ui.reload();
  await expect(page.getByLabel("CRM")).not.toBeChecked();
  await expect(ui.row("starred")).toBeVisible();
  await expect(ui.row("deals")).toHaveCount(0);

  await ui.menu("inbox", "Move down");
  const undo = page.getByRole("button", { name: "Undo" });
  await undo.press("Enter");
  await expect(undo).toBeDisabled();
  await ui.frames();
  await expect(undo).toBeFocused();
});

for (const width of [390, 790, 1100, 1280, 1600]) {
  test(`no scene is cut off at ${width} px`, async ({ ui, page }) => {
    await page.setViewportSize({ width, height: 800 });
    const overflow = (selector) =>
      page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
    const PARTS = { sidebars: ".editor pre", editor: ".ide pre", board: width > 390 && ".columns" };
    for (const scene of SCENES) {
      await ui.scene(scene);
      expect(await overflow("html"), scene).toBe(0);
      if (PARTS[scene]) expect(await overflow(PARTS[scene]), scene).toBe(0);
    }
  });
}

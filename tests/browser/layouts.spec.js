// Defaults, presets, backups and resets.
import { openSaved } from "./support/lab.js";
import { fold, openCustomize, pane, resetFromMenu, splitter } from "./support/panels.js";
import { idsInHtml, render, setServedHtml } from "./support/server-rendering.js";
import { RIGHT, expect, test } from "./support/test.js";

const layout = (items, rest) => ({ lists: [{ items: [...items] }], ...rest });
const press = (ui, name) => ui.page.getByRole("button", { name, exact: true }).click();

test("a user who has only looked gets the next version's order", async ({ ui }) => {
  await openSaved(ui, { items: "abc" });
  const viewed = await ui.storedText();
  await openSaved(ui, { items: "cab", defaults: {} });
  await ui.expectOrder("cab");
  await ui.command("defaults", layout("b"));
  await ui.expectOrder("bca");
  expect([await ui.storedText(), await ui.command("isArranged")]).toEqual([viewed, false]);

  await ui.dragOver("a", "c");
  await ui.expectOrder("bac");
  await openSaved(ui, { items: "abc", defaults: layout("c") });
  await ui.expectOrder("bac");
  await ui.command("reset");
  await ui.expectOrder("cab");
  await openSaved(ui, { items: "abc", defaults: layout("b") });
  await ui.expectOrder("bac");
  expect(await ui.command("isArranged")).toBe(false);
});

for (const store of ["local", "indexeddb"]) {
  test(`tabs with different defaults agree on a move (${store})`, async ({ ui }) => {
    const other = await ui.newTab();
    await openSaved(ui, { store, defaults: layout("edc") });
    await openSaved(other, { store, defaults: {} });
    await ui.menu("a", "Move to top");
    for (const tab of [ui, other]) await tab.expectOrder("aedcb");
    await other.command("reset");
    await ui.expectOrder("edcab");
    await other.expectOrder("abcde");
    for (const tab of [ui, other]) await tab.expectStatus().toBe("Saved");
  });
}

test("a panel starts hidden until the user shows it, and again after a reset", async ({ ui }) => {
  const options = { page: "sidebar", items: "abc", defaults: { hidden: ["b"], folded: ["c"] } };
  await openSaved(ui, options);
  await ui.expectOrder("ac");
  await expect(fold(ui, "c")).toHaveAttribute("aria-expanded", "false");
  expect(await ui.storedText()).toBeNull();
  await openCustomize(ui);
  await ui.page.getByRole("menuitemcheckbox", { checked: false }).click();
  await openSaved(ui, options);
  await ui.expectOrder("abc");
  await resetFromMenu(ui);
  await ui.expectOrder("ac");
});

test("the server renders the defaults, and hydration keeps them", async ({ ui, page }) => {
  const options = { items: [..."abc"], defaults: layout("cb", { hidden: ["a"] }) };
  const html = render(options, "");
  expect(idsInHtml(html)).toEqual([..."cb"]);
  await setServedHtml(page, html);
  await openSaved(ui, options);
  await ui.expectOrder("cb");
});

test("a saved text is restored, in the other tab too, and undo takes that back", async ({ ui }) => {
  const other = await openSaved(await ui.newTab());
  await openSaved(ui);
  await ui.menu("e", "Move to top");
  await other.expectOrder("eabcd");
  const backup = JSON.parse(await ui.storedText());
  await ui.menu("a", "Move to bottom");
  await ui.command("setHidden", ["c", true]);
  await ui.command("apply", backup);
  for (const tab of [ui, other]) await tab.expectOrder("eabcd");
  expect(await other.command("layout")).toEqual(layout("eabcd"));
  await ui.command("undo");
  for (const tab of [ui, other]) await tab.expectOrder("ebda");
});

test("the menu's reset leaves another list's absent items alone", async ({ ui }) => {
  const stored = { lists: [{ items: ["y", "x"].map((id) => ({ group: "other", id })) }] };
  await openSaved(ui, { page: "sidebar", items: ["own:a", "plugin:p", "plugin:q"] });
  await ui.command("apply", stored);
  await ui.menu("q", "Move to top");
  await ui.command("items", ["own:a"]);
  await resetFromMenu(ui);
  await ui.command("items", ["own:a", "plugin:p", "plugin:q", "other:x", "other:y"]);
  await expect.poll(async () => (await ui.ids()).join("")).toMatch(/^(?=.*apq)(?=.*yx)/);
});

test.describe("the demo's sidebar", () => {
  const DEFAULT_ORDER = "inbox drafts deals scratchpad timer";
  test.beforeEach(({ ui }) => ui.scene("sidebar"));

  test("undoing a reset brings back all of it, and each step is announced", async ({ ui }) => {
    await splitter(ui, "inbox").press("Home");
    await fold(ui, "deals").click();
    await ui.menu("drafts", "Hide");
    await ui.menu("timer", "Move to Right sidebar");
    await press(ui, "Reset");
    await ui.expectOrder(DEFAULT_ORDER);
    await expect(ui.announcer).toHaveText("The layout is reset.");
    await press(ui, "Undo");
    await expect(ui.announcer).toHaveText("Undone: reset the layout.");
    await ui.expectOrder("inbox deals scratchpad");
    await ui.expectOrder("calls timer", RIGHT);
    await expect(fold(ui, "deals")).toHaveAttribute("aria-expanded", "false");
    await expect(pane(ui, "inbox")).toHaveCSS("height", "32px");
    await press(ui, "Redo");
    await expect(ui.announcer).toHaveText("Redone: reset the layout.");
    await ui.reload();
    await ui.expectOrder(DEFAULT_ORDER);
  });

  test("a reset covers a plug-in that is switched off", async ({ ui, page }) => {
    await ui.menu("timer", "Move to top");
    await ui.menu("scratchpad", "Hide");
    await page.getByRole("checkbox", { name: "Notes" }).uncheck();
    await resetFromMenu(ui);
    await page.getByRole("checkbox", { name: "Notes" }).check();
    await ui.expectOrder(DEFAULT_ORDER);
  });

  test("each preset replaces the other, and is there after a reload", async ({ ui }) => {
    await press(ui, "Writing");
    await ui.expectOrder("drafts scratchpad inbox");
    await ui.expectOrder("timer calls", RIGHT);
    await press(ui, "Review");
    await ui.reload();
    await ui.expectOrder("inbox drafts");
    await ui.expectOrder("deals calls", RIGHT);
    await expect(fold(ui, "inbox")).toHaveAttribute("aria-expanded", "true");
  });
});

import { TWO_ROOTS } from "./support/lab.js";
import { expect, test } from "./support/test.js";

for (const store of ["local", "ignoring"]) {
  const name = store === "local" ? "with an order" : "without an order";
  const keys = (...ids) => (store === "local" ? ids : []);

  test(`the menu adds, duplicates, pastes and removes ${name}`, async ({ ui, page }) => {
    await ui.lab({ page: "kit", items: "abc", store });
    await ui.drag("a", 0, 40);
    await ui.trigger("a").click();
    await expect(ui.entry("Paste")).toBeDisabled();
    await ui.expectKeysChanged(keys("new1"), () => ui.entry("Add below").click());
    await expect(ui.handle("new1")).toBeFocused();
    await expect(ui.announcer).toHaveText("Added NEW1 at position 3 of 4.");
    await ui.expectKeysChanged(keys("b2"), () => ui.menu("b", "Duplicate"));
    await ui.menu("c", "Copy");
    await ui.menu("c", "Remove");
    await expect(ui.trigger("new1")).toBeFocused();
    await expect(ui.announcer).toHaveText("Removed C.");
    await ui.expectKeysChanged(keys("c3"), () => ui.menu("b", "Paste"));
    await page.getByRole("button", { name: "Add", exact: true }).click();
    await ui.expectOrder("b c3 b2 a new1 new4");
  });

  test(`the list hook works by id and by index ${name}`, async ({ ui }) => {
    await ui.lab({ page: "kit", items: "abc", store });
    for (const [command, argument, order] of [
      ["move", ["a", 99], "b c a"],
      ["moveIndex", [1, 0], "c b a"],
      ["addAt", ["x", 1], "c x b a"],
      ["duplicate", ["b"], "c x b b1 a"],
      ["remove", ["c"], "x b b1 a"],
    ]) {
      await ui.command(`list.${command}`, argument);
      await ui.expectOrder(order);
      expect(await ui.command("list.items")).toEqual(order.split(" "));
    }
    expect(await ui.command("list.indexOf", ["a"])).toBe(3);
    await expect(ui.command("list.remove", ["c"])).rejects.toThrow('there is no item "c"');
    await expect(ui.command("list.addAt", ["a", 0])).rejects.toThrow('two items have the id "a"');
    await ui.command("list.reset");
    await ui.expectOrder("abc");
  });
}

test("copy and paste work between lists of one type", async ({ ui }) => {
  const second = { page: "kit", items: ["x"], name: "second" };
  await ui.lab({
    page: "kit",
    items: "ab",
    around: TWO_ROOTS,
    second,
  });
  await ui.menu("b", "Copy");
  await ui.menu("x", "Paste");
  await ui.expectOrder("x b1", "#second [data-sortable]");
});

test("an emptied list shows its placeholder and keeps the focus", async ({ ui, page }) => {
  await ui.lab({ page: "kit", items: "a" });
  await ui.menu("a", "Remove");
  await expect(page.locator("[data-sortable-empty]")).toHaveText("Nothing here");
  await expect(page.locator("[data-sortable]")).toBeFocused();
  await page.getByRole("button", { name: "Add" }).click();
  await expect(page.locator("[data-sortable-empty]")).toHaveCount(0);
});

test("in the rows scene, typing does not rebuild a row, and edits are saved", async ({
  ui,
  page,
}) => {
  await ui.scene("rows");
  await expect(ui.row("pricing").getByLabel("Heading")).toBeHidden();
  await page.getByRole("button", { name: "Details of Pricing" }).click();
  await ui.row("pricing").evaluate((row) => (row.marker = true));
  await ui.row("pricing").getByLabel("Heading").press("End");
  await page.keyboard.type(" plans");
  await expect(ui.handle("pricing")).toHaveAccessibleName("Reorder Pricing plans");
  expect(await ui.row("pricing").evaluate((row) => row.marker)).toBe(true);

  await ui.row("pricing").getByRole("button", { name: "Duplicate" }).click();
  await ui.row("features").getByRole("button", { name: "Remove" }).click();
  await ui.menu("hero", "Clear text");
  await ui.menu("questions", "Move to top");
  await ui.reload();
  await expect(page.locator("[data-sortable-title]")).toHaveText([
    "Questions",
    "Hero",
    "Pricing plans",
    "Pricing plans (copy)",
  ]);
  await expect(ui.row("hero").getByLabel("Text")).toHaveValue("");
});

test("a controlled collapsible asks its app, and follows it", async ({ ui, page }) => {
  await ui.lab({ items: "a", folds: true });
  const trigger = page.getByRole("button", { name: "Details of A" });
  await trigger.click();
  expect(await ui.events("toggle")).toEqual([true]);
  await expect(page.getByText("Folded")).toBeHidden();
  await ui.command("open", true);
  await expect(page.getByText("Folded")).toBeVisible();
  await expect(trigger).toHaveAttribute("aria-expanded", "true");
});

test("a flat button is worded as the list is seen, and disables itself", async ({ ui }) => {
  const css = "#root { direction: rtl }";
  await ui.lab({ items: "ab", folds: true, orientation: "horizontal", css });
  const button = ui.row("b").getByRole("button", { name: "Move right" });
  await button.click();
  await ui.expectOrder("ba");
  await expect(button).toBeDisabled();
  await expect(button).toBeFocused();
});

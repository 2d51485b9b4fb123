// Each prop must work when it is the only one given.
import { expect, test } from "./support/test.js";

test("with no other prop, a change says all that it does with every prop", async ({ ui }) => {
  const heard = [];
  for (const only of [undefined, ""]) {
    await ui.lab({ only, name: `order ${only}`, items: "abcd" });
    await ui.drag("a", 0, 80);
    await ui.keys("d", "Space Home Space");
    await ui.menu("b", "Move to bottom");
    await ui.menu("a", "Move up");
    await ui.drag("d", 0, 10);
    await ui.expectOrder("dacb");
    heard.push(await ui.events("change"));
  }
  expect(heard[1]).toEqual(heard[0]);
  expect(heard[1]).toHaveLength(4);
});

test("locked rows keep their index", async ({ ui }) => {
  await ui.lab({ only: "locked" });
  await ui.command("locked", ["b"]);
  await ui.keys("a", "Space End Space");
  await ui.expectOrder("cbdea");
});

test("selected rows move together, and a row that goes leaves the selection", async ({ ui }) => {
  await ui.lab({ only: "selectable", signals: true });
  for (const id of "abc") await ui.handle(id).click({ modifiers: ["Control"] });
  await expect(ui.row("a").locator("[data-is-selected]")).toHaveCount(1);
  await ui.command("items", [..."acde"]);
  await ui.command("items", [..."abcde"]);
  await expect(ui.row("b").locator("[data-is-selected]")).toHaveCount(0);
  await ui.keys("a", "Space End Space");
  await ui.expectOrder("bdeac");
});

test("a control selects rows, and sees a drag that it had not asked about", async ({ ui }) => {
  await ui.lab({ only: "control" });
  await ui.command("select", ["a", "c"]);
  await ui.keys("a", "Space End");
  expect(await ui.command("sorting")).toBe(true);
  await ui.keys(null, "Space");
  expect(await ui.command("sorting")).toBe(false);
  await ui.expectOrder("bdeac");
});

test("a preview follows the pointer", async ({ ui, page }) => {
  await ui.lab({ only: "preview" });
  await ui.hold("a", 0, 40);
  await expect(page.locator("[data-sortable-preview]")).toHaveText("Moving a");
  await ui.release();
  await ui.expectOrder("bacde");
});

test("the end of a drag is heard", async ({ ui }) => {
  await ui.lab({ only: "end" });
  await ui.keys("a", "Space End Escape");
  expect(await ui.events("end")).toEqual([4]);
});

test("a row's signals follow a drag", async ({ ui }) => {
  await ui.lab({ only: "", signals: true });
  await ui.hold("a", 0, 44);
  const signals = (id) => ui.row(id).locator("[data-signals]");
  await expect(signals("a")).toHaveAttribute("data-signals", "0 true false true 44");
  await expect(signals("b")).toHaveAttribute("data-signals", "1 false true true -40");
});

test("the app's labels name the list and its rows, and follow a signal", async ({ ui, page }) => {
  await ui.lab({ only: "labels" });
  await expect(page.getByRole("list")).toHaveAccessibleName("Parts");
  await expect(ui.handle("a")).toHaveAccessibleName("Reorder part a");
  await expect(ui.trigger("a")).toHaveText("More");
  await ui.command("german", true);
  await expect(page.getByRole("list")).toHaveAccessibleName("Teile");
  await expect(ui.handle("a")).toHaveAccessibleName("Teil a verschieben");
});

test("a list shows all the items of a stored tree, and keeps their parents", async ({ ui }) => {
  const tree = { page: "tree", items: "abcd" };
  await ui.lab(tree);
  for (const id of "bcc") await ui.menu(id, "Indent");
  await expect.poll(async () => (await ui.stored()).c?.parent).toBe("b");
  await ui.lab({ only: "", items: "abcd" });
  await expect.poll(async () => (await ui.ids()).sort()).toEqual([..."abcd"]);
  await ui.expectKeysChanged(["d"], () => ui.menu("d", "Move to top"));
  await ui.command("undo");
  expect(await ui.ids()).toHaveLength(4);
  await ui.lab(tree);
  await ui.expectOrder("ad");
  await expect(ui.row("a").locator("[data-sortable-item]")).toHaveCount(2);
});

test("a list keeps an item that the app nests, and the order refuses a cycle", async ({ ui }) => {
  await ui.lab({ only: "", items: "abc" });
  await ui.expectKeysChanged(["a"], () => ui.command("moveUnder", ["a", "b"]));
  expect((await ui.ids()).sort()).toEqual([..."abc"]);
  await expect(ui.command("moveUnder", ["b", "a"])).rejects.toThrow("cannot move inside itself");
  await expect(ui.command("moveUnder", ["b", "x"])).rejects.toThrow('there is no item "x"');
});

test("a handle that the app swaps for a menu, and back, is only ever one of them", async ({
  ui,
}) => {
  await ui.lab({ only: "swap" });
  const button = ui.row("a").getByRole("button");
  await ui.command("open", true);
  await expect(button).toHaveAccessibleName("Actions for Text");
  await expect(ui.handle("a")).toHaveCount(0);
  await ui.command("open", false);
  await expect(button).toHaveAccessibleName("Reorder Text");
  await expect(ui.trigger("a")).toHaveCount(0);
});

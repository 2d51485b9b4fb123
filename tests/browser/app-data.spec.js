// The order beside the app's own data: docs/your-data.md.
import { openSaved } from "./support/lab.js";
import { expect, test } from "./support/test.js";

const OWNED = {
  page: "board",
  lists: ["one", "two"],
  items: ["a@one", "b@one", "c@one", "d@two", "e@two"],
  appOwnsLists: true,
  keepsChanges: true,
};
/** The app's data once `b` is in the second list. */
const B_IN_TWO = ["a@one", "c@one", "d@two", "e@two", "b@two"];

async function expectLists(ui, one, two) {
  await ui.expectOrder(one, "#one");
  await ui.expectOrder(two, "#two");
}

test.describe("lists that the app owns", () => {
  test("a drop that the app applies keeps its slot, also on the next visit", async ({ ui }) => {
    await openSaved(ui, OWNED);
    await ui.expectKeysChanged(["b"], () => ui.dragOver("b", "e"));
    await expectLists(ui, "ac", "dbe");
    await ui.lab({ ...OWNED, items: B_IN_TWO });
    await expectLists(ui, "ac", "dbe");
  });

  for (const defaults of [undefined, {}]) {
    test(`a drop goes back until the app applies it, ${defaults ? "with" : "without"} defaults`, async ({
      ui,
    }) => {
      await openSaved(ui, { ...OWNED, ignoresChanges: true, defaults });
      await ui.expectKeysChanged(["b"], () => ui.dragOver("b", "e"));
      await expectLists(ui, "abc", "de");
      await ui.expectClean();
      expect(await ui.events("change")).toMatchObject([{ item: "b", toList: "two" }]);
      await ui.reload();
      await expectLists(ui, "abc", "de");
      await ui.command("items", B_IN_TWO);
      await expectLists(ui, "ac", "dbe");
      await expect
        .poll(async () => (await ui.stored()).b)
        .toMatchObject({ list: "two", moved: expect.any(Number) });
    });
  }

  test("a card follows its status, now and between visits", async ({ ui }) => {
    await openSaved(ui, OWNED);
    await ui.dragOver("c", "a");
    await ui.command("items", B_IN_TWO);
    await expectLists(ui, "ca", "deb");
    await ui.reload();
    await expectLists(ui, "cab", "de");
  });

  test("a tab with older data keeps the row where it is, and does not answer", async ({ ui }) => {
    await openSaved(ui, OWNED);
    const stale = await openSaved(await ui.newTab(), OWNED);
    const writes = await stale.countWrites();
    await ui.page.bringToFront();
    await ui.dragOver("b", "d");
    await ui.menu("e", "Move to top");
    await expectLists(stale, "abc", "ed");
    expect(await writes()).toBe(0);
    await stale.command("items", B_IN_TWO);
    await expectLists(stale, "ac", "ebd");
  });

  test("a tree's item is under the parent that the app names", async ({ ui }) => {
    await openSaved(ui, { page: "tree", items: ["a", "x@a", "y@a", "b"], appOwnsLists: true });
    await ui.menu("b", "Indent");
    await ui.menu("b", "Move up");
    await ui.command("rename", ["a", "n", ["n", "x@n", "y@n", "b@n"]]);
    await expect.poll(() => ui.allIds()).toEqual([..."nxby"]);
    await ui.command("items", ["n", "x", "y@n", "b@n"]);
    await ui.expectOrder("nx");
    await ui.lab({ page: "tree", items: ["n", "x", "y@n", "b@n"], appOwnsLists: true });
    await expect.poll(() => ui.allIds()).toEqual([..."nbyx"]);
  });
});

test("a flat list's saved items are shown on a board whose columns share the order", async ({
  ui,
}) => {
  await openSaved(ui, { items: "abc" });
  await ui.lab({ page: "columns", lists: ["one", "two"], items: ["a@one", "b@two", "c@one"] });
  await expectLists(ui, "ac", "b");
  await ui.expectKeysChanged(["c"], () => ui.menu("c", "Move to top"));
  await ui.reload();
  await expectLists(ui, "ca", "b");
});

test("a row keeps its place when the server names it, and another tab keeps its own", async ({
  ui,
}) => {
  await openSaved(ui, { items: "abt" });
  const stale = await openSaved(await ui.newTab(), { items: "abt" });
  await ui.page.bringToFront();
  await ui.dragOver("t", "a");
  await ui.command("rename", ["t", "n", [..."abn"]]);
  await ui.menu("b", "Move up");
  await ui.expectOrder("nba");
  await stale.expectOrder("tba");
  await stale.menu("t", "Move to bottom");
  await ui.expectOrder("ban");
  await ui.lab({ items: "abn" });
  await ui.expectOrder("ban");
});

test.describe("reverting a move", () => {
  for (const setup of [{}, { store: "controlled" }, { page: "kit", store: "ignoring" }]) {
    test(`takes back only that one, and says so (${setup.store ?? "saved"})`, async ({ ui }) => {
      await ui.lab({ ...setup, keepsChanges: true });
      await ui.dragOver("b", "e");
      await ui.dragOver("c", "a");
      await ui.expectOrder("cadeb");
      expect(await ui.command("revert", [0, true])).toBe(true);
      await ui.expectOrder("cabde");
      await expect(ui.announcer).toContainText("The move of B is taken back.");
      expect([await ui.command("revert", [0]), (await ui.events("change")).length]).toEqual([
        false,
        2,
      ]);
    });

    test(`does nothing once the item has moved again, even the same way (${setup.store ?? "saved"})`, async ({
      ui,
    }) => {
      await ui.lab({ ...setup, keepsChanges: true });
      for (const entry of ["Move down", "Move up", "Move down"]) await ui.menu("a", entry);
      expect(await ui.command("revert", [0])).toBe(false);
      await ui.expectOrder("bacde");
    });
  }

  test("is saved and leaves no step, even after the list has unmounted", async ({ ui }) => {
    await openSaved(ui, { keepsChanges: true });
    await ui.dragOver("a", "c");
    await ui.command("mounted", false);
    await expect(ui.row("a")).toHaveCount(0);
    // The move had pinned the list, so all its keys go.
    await ui.expectKeysChanged([..."abcde"], () => ui.command("revert", [0]));
    expect(await ui.command("history")).toEqual([false, false]);
    await ui.reload();
    await ui.expectOrder("abcde");
  });

  test("brings a card back to its slot in the app's old list", async ({ ui }) => {
    await openSaved(ui, OWNED);
    await ui.dragOver("c", "a");
    await ui.dragOver("c", "d");
    await expectLists(ui, "ab", "cde");
    await ui.command("revert", [1]);
    await expectLists(ui, "cab", "de");
  });
});

test("lists whose items read the order follow it, and then rest", async ({ ui, page }) => {
  await openSaved(ui, { page: "by-fold", items: "abc" });
  const folded = page.locator("[data-sortable]").nth(1);
  await ui.command("fold", ["a", true]);
  await ui.expectOrder("a", folded);
  await ui.dragOver("c", "b");
  await ui.command("fold", ["c", true]);
  await ui.command("fold", ["a", false]);
  await ui.expectOrder("c", folded);
  await ui.expectOrder("ab");
  await ui.expectStatus().toBe("Saved");
  const writes = await ui.countWrites();
  await ui.frames(5);
  expect(await writes()).toBe(0);
});

test("items that never come to rest give an error, and no endless loop", async ({ ui }) => {
  await ui.lab({ page: "restless", items: "ab" });
  await expect(ui.row("a")).toBeVisible();
  await ui.expectStatus().toBe("Saved");
  await ui.frames(3);
  expect([...new Set(ui.faults.splice(0))]).toEqual([
    expect.stringContaining("`items` reads the order"),
  ]);
});

test("a tree from use_list stays whole while it is unmounted", async ({ ui }) => {
  await openSaved(ui, { page: "owned-tree", items: ["a", "x@a", "b"] });
  await ui.command("mounted", false);
  await expect(ui.row("a")).toHaveCount(0);
  await ui.command("list.set", ["a", "x@a", "y@a", "b"]);
  await ui.command("list.addAt", ["z@a", 1]);
  await ui.command("list.update", ["b"]);
  expect(await ui.events("count")).toEqual([5]);
  await ui.command("mounted", true);
  await expect.poll(() => ui.allIds()).toEqual([..."axzyb"]);
  await ui.expectOrder("ab");
  await expect.poll(async () => (await ui.stored()).y?.parent).toBe("a");
});

// The order stores what the user did, and follows the app in all else.
import { openSaved } from "./support/lab.js";
import { resetFromMenu } from "./support/panels.js";
import { expect, test } from "./support/test.js";

const storedKeys = async (ui) => Object.values(await ui.stored()).filter((entry) => entry.key);

async function expectFault(ui, words) {
  await expect.poll(() => ui.faults).toEqual([expect.stringMatching(words)]);
  ui.faults.length = 0;
}

test("an appended item goes last and a prepended one first, and neither is stored", async ({
  ui,
}) => {
  await openSaved(ui, { items: "abc" });
  await ui.expectKeysChanged(["c"], () => ui.dragOver("c", "a"));
  const text = await ui.storedText();
  await ui.command("items", [..."yabcz"]);
  await ui.expectOrder("ycabz");
  await openSaved(ui, { items: "yabcz" });
  await ui.expectOrder("ycabz");
  expect(await ui.storedText()).toBe(text);
});

test("a list that was only viewed stores nothing, and follows the next version", async ({ ui }) => {
  await openSaved(ui, { items: "abc" });
  await openSaved(ui, { items: "cab" });
  await ui.expectOrder("cab");
  await ui.command("items", [..."bca"]);
  await ui.expectOrder("bca");
  expect(await ui.page.evaluate(() => localStorage.length)).toBe(0);
});

test("an undo of the first move hands the list back to the app", async ({ ui }) => {
  await openSaved(ui, { items: "abc" });
  await ui.expectKeysChanged(["c"], () => ui.dragOver("c", "a"));
  await ui.command("undo");
  await expect.poll(() => storedKeys(ui)).toEqual([]);
  await openSaved(ui, { items: "bac" });
  await ui.expectOrder("bac");
});

test("a feed leaves memory flat and storage empty", async ({ ui, page }) => {
  await openSaved(ui, { animation: 0 });
  const allocatedAfter = (from, to) =>
    page.evaluate(
      async ([from, to]) => {
        for (let step = from; step < to; step++) {
          const ids = Array.from({ length: 50 }, (_, index) => `${step}-${index}`);
          window.lab.command("items", ids);
          await new Promise((resolve) => setTimeout(resolve));
        }
        return window.lab.command("allocated");
      },
      [from, to],
    );
  const warm = await allocatedAfter(100, 150);
  const later = await allocatedAfter(150, 400);
  await expect(ui.row("399-0")).toBeVisible();
  expect(later).toBeLessThan(warm * 1.05);
  expect(await ui.storedText()).toBeNull();
});

test("a card follows its status, unless the user has moved it since", async ({ ui }) => {
  const board = { page: "board", lists: ["one", "two", "three"] };
  await openSaved(ui, { ...board, items: ["a@one", "b@one", "c@one", "d@two"] });
  await ui.dragOver("c", "a");
  await ui.dragOver("a", "d");
  const items = ["a@one", "c@one", "d@two", "b@two"];
  await ui.command("items", items);
  await ui.expectOrder("adb", "#two");
  await openSaved(ui, { ...board, items });
  await ui.expectOrder("adb", "#two");
  await ui.command("items", ["a@three", ...items.slice(1)]);
  await ui.expectOrder("a", "#three");
  await ui.expectOrder("c", "#one");
});

for (const [name, options] of Object.entries({
  "no option": {},
  defaults: { defaults: {} },
  app_owns_lists: { appOwnsLists: true },
  both: { defaults: {}, appOwnsLists: true },
})) {
  test(`a row is moved among those of a lost list, with ${name}`, async ({ ui }) => {
    const items = [0, 1, 2, 3, 4, 5, 6].map((id) => `${id}@c${id % 3}`);
    const board = { page: "board", lists: ["c0", "c1", "c2"], items, ...options };
    const other = await openSaved(await ui.newTab(), { ...board, lists: ["c1", "c2"] });
    await ui.page.bringToFront();
    await openSaved(ui, board);
    await ui.command("lists", ["c1", "c2"]);
    await ui.expectOrder("01346", "#c1");
    await ui.menu("6", "Move up");
    for (const tab of [ui, other]) await tab.expectOrder("01364", "#c1");
    await other.reload();
    await other.expectOrder("01364", "#c1");
  });
}

test("a duplicate is second in both tabs, though one is idle", async ({ ui }) => {
  await ui.scene("rows");
  const idle = await ui.newTab();
  await idle.scene("rows");
  await ui.page.bringToFront();
  await ui.row("hero").getByRole("button", { name: "Duplicate" }).click();
  const expectSecond = (tab) =>
    expect(tab.page.locator("[data-sortable-title]")).toHaveText([
      "Hero",
      "Hero (copy)",
      "Features",
      "Pricing",
      "Questions",
    ]);
  for (const tab of [idle, ui]) await expectSecond(tab);
  await idle.reload();
  for (const tab of [idle, ui]) await expectSecond(tab);
});

test("a row that was moved out of a lazy branch is there after a reload", async ({ ui, page }) => {
  await page.addInitScript(() => (window.remote = { children: async () => "x@a y@a" }));
  await openSaved(ui, { page: "tree", items: "ab", lazy: ["a"] });
  await ui.keys("a", "ArrowRight");
  await ui.expectKeysChanged(["x"], () => ui.menu("x", "Outdent"));
  await ui.reload();
  await ui.expectOrder("axb");
  await expect(ui.row("y")).toHaveCount(0);
});

test("a reset leaves alone an unmounted list that shares the order", async ({ ui }) => {
  await openSaved(ui, { page: "two-lists", items: "abc", lists: [..."xy"] });
  await ui.command("open", true);
  await ui.menu("c", "Move to top");
  await ui.expectKeysChanged(["y"], () => ui.menu("y", "Move to top"));
  await ui.reload();
  await resetFromMenu(ui);
  await ui.expectOrder("abc");
  await ui.command("open", true);
  await ui.expectOrder("yx", "#others");
});

test("a plug-in that is off during a reset comes back to its first place", async ({ ui, page }) => {
  await ui.scene("sidebar");
  const first = await ui.ids();
  await ui.menu("timer", "Move to top");
  await page.getByRole("checkbox", { name: "Mail" }).uncheck();
  await page.getByRole("button", { name: "Reset", exact: true }).click();
  await page.getByRole("checkbox", { name: "Mail" }).check();
  await ui.expectOrder(first.join(" "));
});

test.describe("a console error names", () => {
  test("an id in two lists that share an order, and the cure", async ({ ui }) => {
    await openSaved(ui, { page: "two-lists", items: "abc", lists: [..."xb"] });
    await ui.command("open", true);
    await expectFault(ui, /"b".*ItemId::grouped/);
  });

  test("the limit on a tree's depth", async ({ ui }) => {
    const items = Array.from({ length: 33 }, (_, at) => (at ? `n${at}@n${at - 1}` : "n0"));
    await openSaved(ui, { page: "tree", items });
    await expectFault(ui, /32 levels.*"n32"/);
  });

  test("`remember_open` without an order", async ({ ui }) => {
    await ui.lab({ page: "tree", store: "controlled", rememberOpen: true });
    await expectFault(ui, /`remember_open` needs .*`order`/);
  });
});

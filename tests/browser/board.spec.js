import { expect, middle, test } from "./support/test.js";

const BOARD = {
  page: "board",
  lists: ["one", "two", "three"],
  items: ["a@one", "b@one", "c@one", "d@two", "e@two"],
};

async function expectLists(ui, ...orders) {
  for (const [at, order] of orders.entries()) await ui.expectOrder(order, `#${BOARD.lists[at]}`);
}

const moveOnto = async (ui, selector) =>
  ui.moveTo(middle(await ui.page.locator(selector).boundingBox()));

for (const store of ["local", "controlled"]) {
  test(`a move between lists is one change to one item (${store})`, async ({ ui }) => {
    await ui.lab({ ...BOARD, store });
    const writes = await ui.countWrites();
    await ui.holdOver("a", "e");
    await ui.expectKeysChanged(store === "local" ? ["a"] : [], () => ui.expectPreviewWasExact("a"));
    expect(await ui.events("change")).toEqual([
      { item: "a", before: "e", after: "d", from: 0, to: 1, fromList: "one", toList: "two" },
    ]);
    expect(await writes()).toBe(store === "local" ? 1 : 0);
    await ui.press("b");
    await moveOnto(ui, "#three");
    await ui.release();
    if (store === "local") await ui.reload();
    await expectLists(ui, "c", "dae", "b");
    await ui.expectClean();
  });
}

test("a cancel, or coming back, restores everything", async ({ ui }) => {
  await ui.lab(BOARD);
  const [rest, text] = [await ui.boxes(), await ui.storedText()];
  await ui.holdOver("b", "d");
  await ui.keys(null, "Escape");
  await ui.release();
  await ui.hold("b", 220, 0);
  await ui.moveBy(-220, 0);
  await ui.release();
  expect([await ui.boxes(), await ui.storedText(), await ui.events("change")]).toEqual([
    rest,
    text,
    [],
  ]);
});

test("stacked lists do not flicker at their border", async ({ ui }) => {
  await ui.lab({
    ...BOARD,
    css: ".columns { flex-direction: column; gap: 0 } .columns > * { min-height: 0 }",
  });
  await ui.hold("a", 0, 90);
  await ui.moveBy(0, 30, 30);
  for (const by of [1, -1, 1, -1, -1, 1]) await ui.moveBy(0, by, 1);
  expect((await ui.events("over")).map((over) => `${over.list}${over.to}`).join(" ")).toMatch(
    /^one1 one2 two[01]$/,
  );
});

test("a refusal shows before the drop, and other kinds are ignored", async ({ ui, page }) => {
  await ui.lab({ ...BOARD, specialList: "three" });
  await ui.command("full", ["two"]);
  await ui.holdOver("a", "d");
  await expect(page.locator("#two")).toHaveAttribute("data-refused");
  await expect(ui.announcer).toHaveText("A cannot go in TWO.");
  await ui.release();
  await ui.hold("a", 440, 0);
  await expect(page.locator("#three")).not.toHaveAttribute("data-over");
  await ui.release();
  await ui.drag("d", 0, 40);
  await expectLists(ui, "abc", "ed", "");
  await ui.trigger("a").click();
  await expect(ui.entry("Move to TWO")).toBeDisabled();
  await expect(ui.entry("Move to THREE")).toHaveCount(0);
});

test("the clipped part of a list takes no drop", async ({ ui, page }) => {
  await ui.lab({ ...BOARD, css: "#root { width: 430px; overflow: hidden }" });
  await ui.hold("a", 0, 10);
  await ui.moveTo({ x: 640 }, 1);
  await expect(page.locator("#one")).toHaveAttribute("data-over");
});

test("arrows cross lists, and the menu and clicks do too", async ({ ui, page }) => {
  await ui.lab(BOARD);
  await ui.keys("c", "Space ArrowRight ArrowUp");
  await expect(ui.announcer).toHaveText("Moved C to position 2 of 3 in TWO.");
  await ui.expectPreviewWasExact("c", () => ui.keys(null, "Space"));
  await expect(ui.handle("c")).toBeFocused();
  await ui.keys("d", "Space ArrowRight ArrowRight Space");
  await ui.menu("a", "Move to THREE");
  await expect(ui.trigger("a")).toBeFocused();
  await expect(ui.announcer).toHaveText("Dropped A at position 2 of 2 in THREE.");
  await expectLists(ui, "b", "ce", "da");
  await ui.handle("b").click();
  await ui.handle("e").click();
  await ui.handle("a").click();
  await page.locator("#one").click();
  await expectLists(ui, "a", "cbe", "d");
});

test("the items of a list that goes stay reachable, even mid-drag", async ({ ui }) => {
  await ui.lab(BOARD);
  await ui.holdOver("a", "d");
  await ui.command("lists", ["one", "three"]);
  await ui.keys(null, "Escape");
  await ui.release();
  expect((await ui.ids("#one")).sort()).toEqual([..."abcde"]);
  await ui.command("lists", BOARD.lists);
  await expectLists(ui, "abc", "de", "");
});

test("a palette copies by pointer, key and menu, and takes nothing in", async ({ ui }) => {
  await ui.lab({ ...BOARD, lists: ["palette", "one"], items: ["p@palette", "q@palette", "a@one"] });
  const rest = await ui.box("q");
  await ui.holdOver("p", "a");
  expect(await ui.box("q")).toEqual(rest);
  await ui.expectKeysChanged(["p3"], () => ui.release());
  await ui.keys("q", "Space ArrowRight Space");
  await ui.menu("p", "Move to ONE");
  await ui.expectOrder("p3 q4 a p5", "#one");
  await ui.drag("p", 0, 40);
  await ui.dragOver("a", "p");
  await ui.expectOrder("pq", "#palette");
  await ui.expectClean();
});

test("a drop zone takes items by pointer, key and menu", async ({ ui, page }) => {
  await ui.lab(BOARD);
  await ui.press("a");
  await moveOnto(ui, "[data-sortable-zone]");
  await expect(page.locator("[data-sortable-zone]")).toHaveAttribute("data-over");
  await ui.moveBy(0, 200);
  await ui.release();
  await expectLists(ui, "bca");
  await ui.press("a");
  await moveOnto(ui, "[data-sortable-zone]");
  await ui.release();
  await ui.keys("b", "Space End ArrowDown Space");
  await expect(ui.announcer).toHaveText("Dropped B on Bin.");
  await expect(ui.handle("c")).toBeFocused();
  await ui.menu("d", "Move to Bin");
  await expectLists(ui, "c", "e");
});

test("selected rows land side by side in their old order, as one undo step", async ({
  ui,
  page,
}) => {
  await ui.lab({ ...BOARD, selectable: true });
  for (const id of "eca") await ui.row(id).click({ modifiers: ["ControlOrMeta"] });
  await expect(ui.announcer).toHaveText("3 selected.");
  await ui.press("c");
  await moveOnto(ui, "#three");
  await expect(page.locator("[data-carried]")).toHaveCount(2);
  await ui.expectKeysChanged([..."ace"], () => ui.release());
  await expectLists(ui, "b", "d", "ace");
  await ui.command("undo");
  await expectLists(ui, "abc", "de", "");
  await ui.row("b").click();
  expect(await ui.command("selection")).toEqual([]);
});

test("Shift and the keyboard select, and keys and menu move the selection", async ({ ui }) => {
  await ui.lab({ selectable: true, store: "controlled", items: "abcdef" });
  await ui.keys("a", "Shift+ArrowDown Shift+ArrowDown Shift+ArrowUp");
  await ui.keys("d", "Control+Space Space End Space");
  await ui.expectOrder("cefabd");
  await ui.keys(null, "Escape");
  await ui.row("e").click();
  await ui.row("a").click({ modifiers: ["Shift"] });
  expect(await ui.command("selection")).toEqual([..."efa"]);
  await ui.menu("f", "Move down (3 items)");
  await ui.expectOrder("cbefad");
  await ui.menu("a", "Move up (3 items)");
  await ui.expectOrder("cefabd");
});

test("in the board scene, columns and cards both move and are saved", async ({ ui, page }) => {
  const column = (name) => `[data-sortable][aria-label="${name}"]`;
  await ui.scene("board");
  await ui.expectKeysChanged(["backlog"], () => ui.dragOver("backlog", "doing"));
  await ui.press("search");
  await moveOnto(ui, column("Done"));
  await ui.release();
  await ui.press("new-bug");
  await moveOnto(ui, column("Review"));
  await ui.release();
  await ui.holdOver("themes", "billing");
  await expect(page.locator(column("Review"))).toHaveAttribute("data-refused");
  await ui.release();
  await ui.menu("export", "Move to Bin");

  await ui.reload();
  await ui.expectOrder("doing backlog review done", column("Columns"));
  await ui.expectOrder("search ", column("Done"));
  await ui.expectOrder("offline shortcuts", column("Backlog"));
  await expect(page.locator(`${column("Review")} .task`)).toHaveText(["Yearly billing", "New bug"]);
});

test("a selection that would overfill a column is refused", async ({ ui, page }) => {
  await ui.lab({ ...BOARD, selectable: true });
  await ui.command("full", ["two=3"]);
  await ui.command("select", [..."ab"]);
  await ui.holdOver("a", "d");
  await expect(page.locator("#two")).toHaveAttribute("data-refused");
  await ui.release();
  await ui.menu("c", "Move to TWO");
  await expectLists(ui, "ab", "dec");
});

test("an empty list shows that it would take a drop in drop-line mode", async ({ ui, page }) => {
  await ui.lab({ ...BOARD, dropLine: true });
  await ui.hold("a", 440, 0);
  await expect(page.locator("#three")).toHaveAttribute("data-drop", "inside");
  await ui.release();
  await expectLists(ui, "bc", "de", "a");
});

test("a board can unmount mid-drag, after its columns' signals have gone", async ({ ui }) => {
  await ui.lab(BOARD);
  await ui.holdOver("a", "d");
  await ui.command("mounted", false);
  await ui.expectClean();
  expect(await ui.events("end")).toEqual([{ item: "a", outcome: "Cancelled" }]);
});

test("a board can have a list under one of its items", async ({ ui }) => {
  await ui.lab({
    page: "board",
    lists: ["one", "under-a"],
    items: ["a@one", "b@one", "c@under-a"],
  });
  await ui.expectOrder("c", "#under-a");
  await ui.expectKeysChanged(["b"], () => ui.keys("b", "Space ArrowRight Space"));
  await ui.expectOrder("cb", "#under-a");
  expect((await ui.stored()).b.parent).toBe("a");
});

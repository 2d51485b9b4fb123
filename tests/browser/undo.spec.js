// Undo takes back the last thing that the user did: docs/undo.md.
import { openSaved } from "./support/lab.js";
import { pull } from "./support/panels.js";
import { SCENES } from "./support/scenes.js";
import { expect, test } from "./support/test.js";

const BOARD = { page: "board", lists: ["one", "two"], items: ["a@one", "b@one", "c@one", "d@two"] };
const undo = (ui) => ui.command("control.undo");
const redo = (ui) => ui.command("control.redo");
const button = (ui, name) => ui.page.getByRole("button", { name, exact: true });
const column = (label) => `[data-sortable][aria-label="${label}"]`;

async function expectLists(ui, one, two) {
  await ui.expectOrder(one, "#one");
  await ui.expectOrder(two, "#two");
}

for (const store of ["local", "controlled"]) {
  test.describe(`a ${store} list`, () => {
    for (const [id, entry, after, deed] of [
      ["c", "Remove", "a b d e", "removed C"],
      ["a", "Remove", "b c d e", "removed A"],
      ["e", "Remove", "a b c d", "removed E"],
      ["c", "Duplicate", "a b c c1 d e", "added C1"],
      ["c", "Add below", "a b c new1 d e", "added NEW1"],
      ["c", "Move to top", "c a b d e", "moved C"],
    ]) {
      test(`${entry} on ${id} is undone, redone and named`, async ({ ui }) => {
        await ui.lab({ page: "kit", store });
        expect(await ui.command("history")).toEqual([false, false]);
        await ui.menu(id, entry);
        await ui.expectOrder(after);
        await undo(ui);
        await ui.expectOrder("abcde");
        await expect(ui.announcer).toHaveText(`Undone: ${deed}.`);
        expect(await ui.command("history")).toEqual([false, true]);
        await redo(ui);
        await ui.expectOrder(after);
        await expect(ui.announcer).toHaveText(`Redone: ${deed}.`);
      });
    }

    test("a paste is one step, after which a new action leaves nothing to redo", async ({ ui }) => {
      await ui.lab({ page: "kit", store });
      await ui.menu("a", "Copy");
      await ui.menu("d", "Paste");
      await ui.expectOrder("a b c d a1 e");
      await undo(ui);
      await ui.expectOrder("abcde");
      await ui.dragOver("a", "b");
      expect(await ui.command("history")).toEqual([true, false]);
    });

    test("on_change hears of the way back, and of the way there again", async ({ ui }) => {
      await ui.lab({ store });
      await ui.dragOver("b", "d");
      await undo(ui);
      await ui.expectOrder("abcde");
      await redo(ui);
      await ui.expectOrder("acdbe");
      const there = { item: "b", after: "d", before: "e", from: 1, to: 3 };
      const back = { item: "b", after: "a", before: "c", from: 3, to: 1 };
      expect(await ui.events("change")).toMatchObject([there, back, there]);
    });

    test("several rows go back as one step", async ({ ui }) => {
      await ui.lab({ store, selectable: true });
      await ui.command("select", ["a", "c"]);
      await ui.dragOver("c", "e");
      await ui.expectOrder("bdeac");
      await undo(ui);
      await ui.expectOrder("abcde");
      await expect(ui.announcer).toHaveText("Undone: moved A and 1 more.");
    });

    test("a move whose card was binned since is passed over", async ({ ui }) => {
      await ui.lab({ ...BOARD, store });
      await ui.menu("c", "Move to top");
      await ui.menu("a", "Move to TWO");
      await ui.menu("a", "Move to Bin");
      await undo(ui);
      await expectLists(ui, "bc", "d");
      await expect(ui.announcer).toHaveText("Undone: moved C.");
      expect(await ui.command("history")).toEqual([false, true]);
    });

    test("what a zone's on_drop records is undone, and then the move before it", async ({ ui }) => {
      await ui.lab({ ...BOARD, store, recordsBin: true });
      await ui.menu("a", "Move to TWO");
      await ui.menu("a", "Move to Bin");
      await expectLists(ui, "bc", "d");
      await undo(ui);
      await expectLists(ui, "bc", "da");
      await expect(ui.announcer).toHaveText("Undone: moved A.");
      await undo(ui);
      await expectLists(ui, "abc", "d");
      await redo(ui);
      await redo(ui);
      await expectLists(ui, "bc", "d");
    });

    test("the row is brought into view, in a closed branch too", async ({ ui }) => {
      const items = ["p", "x@p", "y@p", ...Array.from({ length: 40 }, (_, at) => `r${at}`)];
      await ui.lab({ page: "tree", store, items });
      await ui.menu("y", "Move up");
      await ui.command("setOpen", ["p", false]);
      await ui.row("r39").scrollIntoViewIfNeeded();
      await undo(ui);
      await expect(ui.row("y")).toBeInViewport();
      expect((await ui.allIds()).slice(0, 3)).toEqual(["p", "x", "y"]);
    });

    test("an undo during a drag, or after the unmount, does no harm", async ({ ui }) => {
      await ui.lab({ store });
      await ui.dragOver("a", "c");
      await ui.holdOver("e", "d");
      await undo(ui);
      await ui.release();
      await ui.expectOrder("abced");
      await ui.command("mounted", false);
      await undo(ui);
      await ui.command("mounted", true);
      await ui.expectOrder("abced");
      expect(await ui.events("change")).toHaveLength(3);
    });
  });
}

test("a drop into another list that the app owns goes back to its slot", async ({ ui }) => {
  await openSaved(ui, { ...BOARD, appOwnsLists: true });
  await ui.menu("c", "Move up");
  await ui.dragOver("c", "d");
  await ui.expectOrder("ab", "#one");
  await undo(ui);
  await expectLists(ui, "acb", "d");
  expect((await ui.events("change")).at(-1)).toMatchObject({ toList: "one", before: "b" });
  await ui.reload();
  await expectLists(ui, "acb", "d");
});

test("another tab's later move is spared", async ({ ui }) => {
  const other = await openSaved(await ui.newTab());
  await openSaved(ui);
  await ui.menu("e", "Move to top");
  await ui.menu("b", "Move to bottom");
  await other.expectOrder("eacdb");
  await other.menu("b", "Move up");
  await ui.expectOrder("eacbd");
  await undo(ui);
  for (const tab of [ui, other]) await tab.expectOrder("acbde");
  await expect(ui.announcer).toHaveText("Undone: moved E.");
});

test.describe("a hidden row", () => {
  const html = { b: '<input aria-label="Note"><div id="box"><p style="height: 900px"></p></div>' };
  const css = "#box { height: 50px; overflow: auto }";
  const ways = {
    "its menu": (ui) => ui.menu("b", "Hide"),
    "the app": (ui) => ui.command("setHidden", ["b", true]),
    "a preset": (ui) => ui.command("apply", { hidden: [{ id: "b" }] }),
  };
  for (const [way, hide] of Object.entries(ways)) {
    test(`keeps its text and its scroll when ${way} hides it`, async ({ ui, page }) => {
      await ui.lab({ page: "sidebar", items: "abc", html, css });
      await page.getByLabel("Note").fill("typed");
      await page.locator("#box").evaluate((box) => (box.scrollTop = 70));
      await hide(ui);
      await ui.expectOrder("ac");
      await expect(page.getByLabel("Note")).toHaveCount(0);
      await undo(ui);
      await ui.expectOrder("abc");
      await expect(page.getByLabel("Note")).toHaveValue("typed");
      expect(await ui.scrollTop("#box")).toBe(70);
      await ui.dragOver("b", "a");
      await ui.expectOrder("bac");
    });
  }

  test("is a step of its own, after a move", async ({ ui }) => {
    await ui.lab({ page: "sidebar", items: "abc" });
    await ui.menu("c", "Move to top");
    await ui.menu("a", "Hide");
    await undo(ui);
    await ui.expectOrder("cab");
    await expect(ui.announcer).toHaveText("Undone: hid A.");
  });

  test("is not built if it starts hidden, and built once after that", async ({ ui }) => {
    const defaults = { hidden: [{ id: "b" }] };
    await ui.lab({ page: "sidebar", items: "ab", lazyContent: true, defaults });
    expect(await ui.events("built")).toEqual(["a"]);
    for (const isHidden of [false, true, false]) {
      await ui.command("setHidden", ["b", isHidden]);
      await ui.expectOrder(isHidden ? "a" : "ab");
    }
    expect(await ui.events("built")).toEqual(["a", "b"]);
  });

  test("drops a child that goes meanwhile", async ({ ui }) => {
    await ui.lab({ page: "tree", items: ["p", "x@p", "y@p", "q"] });
    const child = await ui.row("x").elementHandle();
    await ui.command("setHidden", ["p", true]);
    await ui.expectOrder("q");
    await ui.command("items", ["p", "y@p", "q"]);
    await expect.poll(() => child.evaluate((row) => row.parentNode === null)).toBe(true);
    await undo(ui);
    await expect.poll(() => ui.allIds()).toEqual(["p", "y", "q"]);
  });

  test("is dropped with its item", async ({ ui, page }) => {
    await ui.lab({ page: "sidebar", items: "abc", html });
    await page.getByLabel("Note").fill("typed");
    await ui.menu("b", "Hide");
    await ui.command("items", ["a", "c"]);
    await ui.frames();
    await ui.command("items", ["a", "b", "c"]);
    await ui.command("setHidden", ["b", false]);
    await expect(page.getByLabel("Note")).toHaveValue("");
  });
});

test.describe("in the demo", () => {
  for (const scene of SCENES.filter((name) => !["explorer", "plain", "virtual"].includes(name))) {
    test(`${scene} undoes and redoes by keys`, async ({ ui, page }) => {
      await ui.scene(scene);
      const first = await ui.allIds();
      await ui.keys(scene === "board" ? "search" : first[0], "Space End Space");
      await expect.poll(() => ui.allIds()).not.toEqual(first);
      const moved = await ui.allIds();
      await page.keyboard.press("Control+z");
      await expect.poll(() => ui.allIds()).toEqual(first);
      await page.keyboard.press("Control+Shift+Z");
      await expect.poll(() => ui.allIds()).toEqual(moved);
    });
  }

  test("a field keeps Ctrl+Z for its text", async ({ ui, page }) => {
    await ui.scene("rows");
    await ui.menu("pricing", "Move up");
    await ui.row("hero").getByLabel("Heading").pressSequentially("!");
    await page.keyboard.press("Control+z");
    await expect(ui.row("hero").getByLabel("Heading")).toHaveValue("Hero");
    await ui.expectOrder("hero pricing features questions");
  });

  test("rows: undoing a reset brings back what was added, removed and typed", async ({ ui }) => {
    await ui.scene("rows");
    await ui.row("hero").getByLabel("Text").fill("typed");
    await ui.menu("features", "Remove");
    await ui.menu("questions", "Move to top");
    await ui.menu("hero", "Add below");
    await expect.poll(() => ui.ids()).toHaveLength(4);
    const before = await ui.ids();
    await button(ui, "Reset").click();
    await ui.expectOrder("hero features pricing questions");
    await button(ui, "Undo").click();
    await expect(ui.announcer).toHaveText("Undone: reset the layout.");
    for (const step of [() => {}, () => ui.reload()]) {
      await step();
      await ui.expectOrder(before.join(" "));
      await expect(ui.row("hero").getByLabel("Text")).toHaveValue("typed");
    }
  });

  test("board: one history has the palette, the bin, the columns and a reset", async ({ ui }) => {
    await ui.scene("board");
    const states = [await ui.allIds()];
    for (const act of [
      () => ui.dragOver("new-bug", "invites"),
      () => ui.menu("export", "Move to Bin"),
      () => ui.dragOver("backlog", "doing"),
      () => ui.menu("search", "Move to Done"),
      () => button(ui, "Reset").click(),
    ]) {
      await act();
      await expect.poll(() => ui.allIds()).not.toEqual(states.at(-1));
      states.push(await ui.allIds());
    }
    for (const state of states.toReversed().slice(1)) {
      await button(ui, "Undo").click();
      await expect.poll(() => ui.allIds()).toEqual(state);
    }
    await expect(button(ui, "Undo")).toBeDisabled();
    for (const state of states.slice(1)) {
      await button(ui, "Redo").click();
      await expect.poll(() => ui.allIds()).toEqual(state);
    }
    await ui.expectOrder("backlog doing review done", column("Columns"));
  });

  test("editor: a pane that goes back has its old height", async ({ ui, page }) => {
    await ui.scene("editor");
    const resize = async (id, y) => {
      await pull(ui, id, 0, y);
      await page.mouse.up();
    };
    const heights = async () => {
      const boxes = await ui.boxes();
      return [boxes.Explorer, boxes.Outline].map((box) => Math.round(box.height));
    };
    await resize("Explorer", 120);
    const before = await heights();
    await ui.keys("Explorer", "Space ArrowRight Home Space");
    await ui.expectOrder("Outline Timeline");
    await resize("Explorer", -90);
    await button(ui, "Undo").click();
    await ui.expectOrder("Explorer Outline Timeline");
    await expect.poll(heights).toEqual(before);
  });

  test("tree: a reset that changes nothing is neither announced nor a step", async ({ ui }) => {
    await ui.scene("tree");
    for (const id of ["reference", "guides"]) await ui.menu(id, "Reset this branch");
    await ui.menu("styling", "Move up");
    await expect(ui.announcer).toContainText("Styling");
    await ui.menu("reference", "Reset this branch");
    await ui.frames();
    await expect(ui.announcer).toContainText("Styling");
    await button(ui, "Undo").click();
    await expect(button(ui, "Undo")).toBeDisabled();
  });
});

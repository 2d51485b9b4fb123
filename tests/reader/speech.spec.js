// What Orca says. In browse mode it keeps the arrows for itself; in focus mode the page gets them.
import { expect, test } from "./orca.js";

const INSTRUCTIONS = "Press Space to pick up";
const BOARD = { page: "board", lists: ["one", "two"], items: ["a@one", "b@one", "c@two", "d@two"] };

for (const mode of ["browse", "focus"]) {
  test.describe(`${mode} mode`, () => {
    /** Moves the focus. Orca then goes back to browse mode, so focus mode is asked for each time. */
    const go = async (reader, key, ...phrases) => {
      await reader.press(key, ...phrases);
      if (mode === "focus") await reader.press("Insert+a", "Focus mode");
    };
    /** What the arrow that takes a held row to `other`'s place says. */
    const reaching = (other, moved) => (mode === "browse" ? `Reorder ${other}` : moved);

    test("a handle has a name, and instructions once", async ({ reader }) => {
      await reader.open({});
      await reader.press("Tab", "List with 5 items", "Reorder A push button", INSTRUCTIONS);
      expect((await reader.spoken()).split(INSTRUCTIONS)).toHaveLength(2);
      if (mode === "focus") await reader.press("Insert+a", "Focus mode");
      await reader.press("Down", "Reorder B push button", INSTRUCTIONS);
      expect((await reader.spoken()).split(INSTRUCTIONS)).toHaveLength(2);
    });

    test("lift, move and drop", async ({ reader, ui }) => {
      await reader.open({ label: "Letters" });
      await go(reader, "Tab", "Reorder A");
      await reader.press("space", "Picked up A, position 1 of 5 in Letters.");
      await reader.press("Down", reaching("B", "Moved A to position 2 of 5 in Letters."));
      await reader.press("Down", reaching("C", "Moved A to position 3 of 5 in Letters."));
      await reader.press("space", "Dropped A at position 3 of 5 in Letters.");
      await ui.expectOrder("bcade");
    });

    test("rows without a handle", async ({ reader, ui }) => {
      await reader.open({ noHandle: true, noMenu: true });
      await go(reader, "Tab", INSTRUCTIONS);
      await reader.press("space", "Picked up A, position 1 of 5.");
      await reader.press("Down", mode === "browse" ? "B" : "Moved A to position 2 of 5.");
      await reader.press("space", "Dropped A at position 2 of 5.");
      await ui.expectOrder("bacde");
    });

    test("cancel", async ({ reader, ui }) => {
      await reader.open({});
      await go(reader, "Tab", "Reorder A");
      await reader.press("Return", "Picked up A");
      await reader.press("Down", reaching("B", "Moved A to position 2"));
      await reader.press("Escape", "Cancelled. A is back at position 1 of 5.");
      await ui.expectOrder("abcde");
    });

    test("a refused drop", async ({ reader, ui }) => {
      await reader.open(BOARD);
      await ui.command("full", ["two"]);
      await go(reader, "Tab", "Reorder A");
      await reader.press("space", "Picked up A, position 1 of 2 in ONE.");
      if (mode === "browse") {
        await reader.press("Down", "Reorder B");
        await reader.press("Down", "Reorder C");
      }
      await reader.press(mode === "browse" ? "space" : "Right", "A cannot go in TWO.");
      await ui.expectOrder("cd", "#two");
    });

    test("the menu", async ({ reader, ui }) => {
      await reader.open({});
      await go(reader, "Tab", "Reorder A");
      await reader.press("Tab", "Actions for A collapsed push button", "opens menu");
      await reader.press("Return", "Actions for A menu", "Move down");
      await reader.press("Down", "Move to top", "grayed");
      await reader.press("Down", "Move to bottom");
      await reader.press("Return", "Actions for A", "Dropped A at position 5 of 5.");
      await ui.expectOrder("bcdea");
    });

    test("the context menu", async ({ reader, ui }) => {
      await reader.open({ contextMenu: true });
      await go(reader, "Tab", "Reorder A");
      await reader.press("shift+F10", "Actions for A menu", "Move down");
      await reader.press("Escape");
      await expect(ui.handle("a")).toBeFocused();
      await reader.press("Menu", "Actions for A menu", "Move down");
      await reader.press("Return", "Dropped A at position 2 of 5.");
      await ui.expectOrder("bacde");
    });

    for (const fill of [false, true]) {
      test(`a splitter${fill ? " between shares" : ""}`, async ({ reader, ui }) => {
        const css = "[data-sortable] { height: 400px } [data-sortable-header] { height: 100px }";
        await reader.open({
          page: "sidebar",
          items: "ab",
          fill,
          css: `${css} .body { height: 100px }`,
        });
        await reader.step("focus", () => ui.trigger("a").focus(), ["Actions for A"]);
        await reader.press("Tab", "horizontal splitter Size of A");
        await reader.press("Insert+a", "Focus mode");
        await reader.press("Down", "116 pixels");
        await reader.press("Home", "40 pixels");
      });
    }

    test("selection", async ({ reader }) => {
      await reader.open({ selectable: true });
      await go(reader, "Tab", "Reorder A");
      await reader.press("shift+space", "1 selected.");
      await go(reader, "Down", "Reorder B push button");
      await reader.press("shift+space", "2 selected.");
      await reader.press("Up", "Reorder A, selected");
      expect(await reader.spoken()).not.toContain("current");
      await reader.press("space", "Picked up A and 1 more");
    });

    test("an action on several rows", async ({ reader, ui }) => {
      await reader.open({ page: "kit", selectable: true });
      await go(reader, "Tab", "Reorder A");
      await reader.press("shift+space", "1 selected.");
      await go(reader, "Down", "Reorder B push button");
      await reader.press("shift+space", "2 selected.");
      await reader.press("Tab", "Actions for B");
      await reader.press("Return", "Actions for B menu");
      await reader.press("End", "Remove (2 items)");
      await reader.press("Return", "Done: Remove (2 items).");
      await ui.expectOrder("cde");
    });

    test("Enter opens a row, and Space picks it up", async ({ reader, ui }) => {
      await reader.open({ onActivate: true });
      await go(reader, "Tab", "Reorder A", "Press Enter to open, Space to pick up");
      await reader.press("Return");
      await expect.poll(() => ui.events("activate")).toEqual(["a"]);
      await reader.press("space", "Picked up A, position 1 of 5.");
    });

    test("a tree", async ({ reader }) => {
      await reader.open({ page: "tree", items: ["a", "b@a", "c@a", "d"] });
      await go(reader, "Tab", "Reorder A");
      await go(reader, "Down", "Nesting level 1", "Reorder B");
      await reader.press("space", "Picked up B, position 1 of 2 in A.");
      await reader.press("Down", reaching("C", "Moved B to position 2 of 2 in A."));
      await reader.press("space", "Dropped B at position 2 of 2 in A.");
      if (mode === "focus") {
        await go(reader, "Left", "Reorder A");
        await reader.press("Left", "A is closed.");
      }
    });

    test("a list in a modal dialog", async ({ reader, page }) => {
      await reader.open({ inDialog: true });
      await go(reader, "Tab", "Reorder A");
      await reader.press("space", "Picked up A, position 1 of 5.");
      await reader.press("Down", reaching("B", "Moved A to position 2 of 5."));
      await reader.press("space", "Dropped A at position 2 of 5.");
      await reader.press("space", "Picked up A, position 2 of 5.");
      await reader.press("Escape", "Cancelled. A is back at position 2 of 5.");
      await expect(page.locator("dialog")).toBeVisible();
    });
  });
}

// Orca goes to focus mode by itself in a tree.
test.describe("a tree that is one tab stop", () => {
  const items = ["apple", "bean@apple", "berry@apple", "seed@berry", "cherry"];
  const tree = { page: "tree", items, closed: ["berry"], singleTabStop: true };

  test("its items say their level, position and state", async ({ reader }) => {
    await reader.open({ ...tree, noHandle: true });
    await reader.press("Tab", "APPLE. expanded. 1 of 2 tree level 1");
    await reader.press("Down", "BEAN. 1 of 2 tree level 2");
    await reader.press("Down", "BERRY. collapsed. 2 of 2");
    await reader.press("Right", "BERRY is open.");
    await reader.press("Left", "BERRY is closed.");
    await reader.press("c", "CHERRY. 2 of 2 tree level 1");
  });

  test("so do its handles", async ({ reader }) => {
    await reader.open(tree);
    await reader.press("Tab", "Reorder APPLE expanded", "Level 1, 1 of 2.");
    await reader.press("Left", "APPLE is closed.");
    await reader.press("Right", "APPLE is open.");
    await reader.press("Down", "Reorder BEAN", "Level 2, 1 of 2.");
  });
});

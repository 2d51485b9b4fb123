// A tree as a file explorer: presorted, keeping the user's place, and the demo's scene.
import { expectNoViolations } from "./support/axe.js";
import { fold } from "./support/panels.js";
import { expect, test } from "./support/test.js";
import { answer, deferChildren, expectRows, holdAt, line } from "./support/trees.js";

const FILES = { page: "tree", folders: true, items: ["f1", "f2@f1", "b@f1", "f3", "a", "c"] };

for (const store of ["local", "controlled"]) {
  test(`in a presorted tree a drop chooses only the parent (${store})`, async ({ ui, page }) => {
    await ui.lab({ ...FILES, store });
    await holdAt(ui, "c", "a", 0.1);
    await expect(page.locator("[data-drop]")).toHaveCount(0);
    await ui.release();
    expect(await ui.events("change")).toEqual([]);

    // Over a file it is that file's folder, and a folder has no edges.
    for (const [id, over, fraction, folder] of [
      ["c", "b", 0.1, "f1"],
      ["a", "f3", 0.1, "f3"],
    ]) {
      await holdAt(ui, id, over, fraction);
      await expect(page.locator("[data-drop]")).toHaveAttribute("data-drop", "inside");
      await expect(ui.row(folder).and(page.locator("[data-drop], :has([data-drop])"))).toHaveCount(
        1,
      );
      await ui.release();
    }
    await expectRows(ui, "f1 f2 b c f3 a");
    await ui.keys("a", "Space ArrowUp");
    await expect(ui.announcer).toContainText("F2");
    await ui.keys(null, "ArrowUp Space");
    await expect.poll(async () => (await ui.events("change")).at(-1).toList).toBe("f1");
    if (store === "local") {
      await ui.reload();
      await expectRows(ui, "f1 f2 b a c f3");
    }
    await ui.menu("b", "Outdent");
    await expect.poll(() => ui.ids()).toContain("b");
    await ui.trigger("b").click();
    await expect(ui.entry("Move up")).toHaveCount(0);
  });
}

test("what a drag opened closes again, but for the target", async ({ ui }) => {
  const items = ["a", "b@a", "c", "d@c", "e"];
  await ui.lab({ page: "tree", items, closed: [..."ac"], rememberOpen: true });
  const restOn = async (id, child) => {
    const box = await line(ui, id).boundingBox();
    await ui.moveTo({ y: box.y + box.height / 2 });
    await expect(ui.row(child)).toBeVisible();
    await ui.settled();
  };
  await ui.hold("e", 60, -6);
  await restOn("a", "b");
  await ui.keys(null, "Escape");
  await ui.release();
  await expectRows(ui, "a c e");
  await ui.reload();
  await expectRows(ui, "a c e");

  await ui.hold("e", 60, -6);
  await restOn("a", "b");
  await restOn("c", "d");
  await ui.release();
  await expectRows(ui, "a c e d");
  await ui.reload();
  await expectRows(ui, "a c e d");
});

test("a folder that matches a search opens to its children", async ({ ui }) => {
  await ui.lab(FILES);
  await ui.command("search", "f1");
  await expectRows(ui, "f1");
  await fold(ui, "f1").click();
  await expectRows(ui, "f1 f2 b");
});

test("a row that was selected or moved during a search is in view after it", async ({ ui }) => {
  const filler = Array.from({ length: 60 }, (_, at) => `r${at}`);
  const items = [...filler, "p", "x1@p", "q", "x2@q", "x3@q", "s", "x4@s"];
  await ui.lab({ page: "tree", items, closed: [..."pqs"], selectable: true });
  await ui.command("search", "x");
  await ui.keys("x1", "Shift+Space");
  await ui.keys("x3", "Space ArrowUp Space");
  await ui.command("search", null);
  await expect(ui.row("x3")).toBeInViewport();
  expect((await ui.allIds()).slice(60).join(" ")).toBe("p x1 q x3 x2 s");
  expect(await ui.command("selection")).toEqual(["x1"]);
});

test("a renamed folder stays open and selected", async ({ ui }) => {
  await ui.lab({ page: "tree", items: ["a", "b@a"], closed: ["a", "z"], selectable: true });
  await fold(ui, "a").click();
  await ui.command("select", ["a"]);
  await ui.command("rename", ["a", "z", ["z", "b@z"]]);
  await expectRows(ui, "z b");
  await expect(ui.row("z")).toHaveAttribute("data-selected");
});

test("reveal waits for a branch that is loading, and for lazy content", async ({ ui, page }) => {
  await deferChildren(page);
  await ui.lab({ page: "tree", items: "ab", lazy: ["a"], css: "#root { margin-top: 2000px }" });
  await ui.command("setOpen", ["a", true]);
  await ui.command("focus", ["y"]);
  await answer(page, "resolve", "x@a y@a");
  await expect(ui.handle("y")).toBeFocused();
  await expect(ui.row("y")).toBeInViewport();

  const board = { page: "columns", lists: ["one", "two"], items: ["a@one", "x@two"] };
  await ui.lab({ ...board, lazyContent: true, name: "columns" });
  await ui.command("fold", ["two", true]);
  await ui.expectStatus().toBe("Saved");
  await ui.reload();
  await expect(ui.row("x")).toHaveCount(0);
  await ui.command("focus", ["x"]);
  await ui.command("fold", ["two", false]);
  await expect(ui.handle("x")).toBeFocused();
});

test("the focus stays in a lazy folder that turns out to be empty", async ({ ui, page }) => {
  await deferChildren(page);
  await ui.lab({ page: "tree", items: "ab", lazy: ["a"] });
  await fold(ui, "a").press("Enter");
  await answer(page, "resolve", "");
  await expect(fold(ui, "a")).toBeDisabled();
  await expect(ui.handle("a")).toBeFocused();
});

test("the explorer scene opens, renames, moves, removes and searches", async ({ ui, page }) => {
  await ui.scene("explorer");
  const name = (text) => page.locator("[data-sortable-title]").getByText(text, { exact: true });
  const names = () => expect(page.locator(".explorer [data-sortable-title]"));
  await name("Budget.csv").click();
  await expect(page.getByText("Budget.csv is open.")).toBeVisible();
  await name("Notes").click();
  await ui.keys("Photos/", "Enter");
  await names().toHaveText(["Notes", "Photos", "Projects", "Budget.csv", "Readme.md"]);

  await name("Readme.md").click({ button: "right" });
  await ui.entry("Rename").click();
  await expect(page.getByLabel("Name", { exact: true })).toBeFocused();
  await expectNoViolations(ui, "renaming");
  await page.keyboard.type("About me");
  await ui.keys(null, "Enter");
  await names().toHaveText(["Notes", "Photos", "Projects", "About me", "Budget.csv"]);
  await expect(ui.row("Readme.md")).toBeFocused();

  await ui.keys(null, "Shift+ArrowDown");
  await expectNoViolations(ui, "two selected");
  await ui.dragOver("Budget.csv", "Projects/");
  await expect(ui.row("Projects/").locator("[data-sortable-item]")).toHaveCount(2);
  await ui.menu("Budget.csv", "Remove (2 items)");
  await names().toHaveText(["Notes", "Photos", "Projects"]);
  await page.getByRole("searchbox").fill("monday");
  await names().toHaveText(["Notes", "Journal", "Monday.md"]);
});

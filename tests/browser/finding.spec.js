// Getting to a row: `reveal` and `focus`, a tree's search, and its keys.
import { expectNoViolations } from "./support/axe.js";
import { fold } from "./support/panels.js";
import { expect, test } from "./support/test.js";
import { expectRows } from "./support/trees.js";

const TREE = { page: "tree", items: ["a", "b@a", "c@b", "d@a", "e", "f@e"] };
const many = (count) => Array.from({ length: count }, (_, index) => `r${index}`);

for (const [virtualRows, css] of Object.entries({
  none: "",
  fixed: "[data-sortable] { height: 400px }",
  measured: "[data-sortable] { height: 400px } [data-id$='3'], [data-id$='6'] { height: 150px }",
  custom: ".scroller { height: 400px; overflow: auto }",
})) {
  test(`reveal and focus reach any row, with virtual rows: ${virtualRows}`, async ({ ui }) => {
    const options = virtualRows === "none" ? {} : { virtualRows };
    await ui.lab({ count: 600, css: `#root { margin-top: 800px } ${css}`, ...options });
    for (const id of ["r433", "r599", "r207", "r0", "r306"]) {
      await ui.command("reveal", [id]);
      await expect(ui.row(id)).toBeInViewport({ ratio: 0.98 });
      await ui.frames(4);
      await expect(ui.row(id)).toBeInViewport({ ratio: 0.98 });
    }
    await expect(ui.page.locator(":focus")).toHaveCount(0);
    await ui.command("focus", ["unknown"]);
    await ui.command("focus", ["new", [...many(600), "new"]]);
    await expect(ui.handle("new")).toBeFocused();
    await expect(ui.row("new")).toBeInViewport({ ratio: 0.98 });
  });
}

test("reveal opens the branches above an item, and no others", async ({ ui }) => {
  for (const rememberOpen of [false, true]) {
    await ui.lab({ ...TREE, closed: [..."abe"], rememberOpen, name: `${rememberOpen}` });
    await ui.command("focus", ["x", [...TREE.items, "x@c"]]);
    await expectRows(ui, "a b c x d e");
    await expect(ui.handle("x")).toBeFocused();
  }
});

test("a control opens and closes all branches, in one save", async ({ ui }) => {
  await ui.lab({ ...TREE, closed: [..."abe"], rememberOpen: true });
  const writes = await ui.countWrites();
  await ui.command("openAll");
  await expectRows(ui, "a b c d e f");
  await expect.poll(writes).toBe(1);
  await ui.handle("c").focus();
  await ui.command("closeAll");
  await expectRows(ui, "a e");
  await expect(ui.handle("a")).toBeFocused();
  await ui.keys(null, "ArrowRight");
  await expectRows(ui, "a b d e");
});

test.describe("a search", () => {
  test("shows matches with their ancestors, and leaves the folds alone", async ({ ui, page }) => {
    await ui.lab({ ...TREE, rememberOpen: true });
    for (const id of "ba") await fold(ui, id).click();
    await expect.poll(async () => (await ui.stored()).a.open).toBeDefined();
    const text = await ui.storedText();
    await ui.command("search", "c");
    await expectRows(ui, "a b c");
    await expect(page.locator("[data-match]")).toHaveAttribute("data-id", "c");
    await expect(fold(ui, "b")).toHaveAttribute("aria-expanded", "true");

    await fold(ui, "a").click();
    await expectRows(ui, "a");
    await ui.command("search", "d");
    await expectRows(ui, "a d");
    await ui.command("search", "nothing");
    await expectRows(ui, "");
    await ui.command("search", null);
    await expectRows(ui, "a e f");
    await expect(page.locator("[data-match]")).toHaveCount(0);
    expect(await ui.storedText()).toBe(text);
  });

  test("finds nothing under an item that is filtered out", async ({ ui }) => {
    await ui.lab(TREE);
    await ui.command("hidden", ["b"]);
    await ui.command("search", "c");
    await expectRows(ui, "");
  });

  test("takes moves beside the rows seen, which stay in view after it", async ({ ui }) => {
    const items = ["p", "x1@p", "a@p", "b@p", "x2@p", "c@p", "q", "x3@q", "d@q"];
    await ui.lab({ page: "tree", items, closed: ["p", "q"], rememberOpen: true });
    await ui.command("search", "x");
    await ui.expectKeysChanged(["x1"], () => ui.menu("x1", "Move down"));
    expect((await ui.command("model")).join(" ")).toBe("p a b x2 x1 c q x3 d");
    await ui.hold("x3", 0, -135);
    await ui.release();
    await expectRows(ui, "p x3 x2 x1");
    expect((await ui.command("model")).join(" ")).toBe("p a b x3 x2 x1 c q d");
    await ui.command("search", null);
    await expectRows(ui, "p a b x3 x2 x1 c q");
  });

  test("loads no lazy branch until the user opens a match", async ({ ui, page }) => {
    await page.addInitScript(
      () => (window.remote = { children: async () => ((window.loaded = true), []) }),
    );
    await ui.lab({ page: "tree", items: ["a", "x@a", "xb"], lazy: ["a", "x", "xb"] });
    await ui.command("setOpen", ["x", true]);
    await ui.command("search", "x");
    await expectRows(ui, "a x xb");
    await ui.frames();
    expect(await page.evaluate(() => window.loaded)).toBeUndefined();
    await ui.keys("xb", "ArrowRight");
    await page.waitForFunction(() => window.loaded);
  });

  test("is in the demo", async ({ ui, page }) => {
    await ui.scene("tree");
    await page.getByRole("button", { name: "Close all" }).click();
    await page.getByRole("searchbox").fill("DATA");
    await expectRows(ui, "guides saving database");
    await expectNoViolations(ui);
    await page.getByRole("searchbox").fill("");
    await expectRows(ui, "start guides reference changes");
    await page.getByRole("searchbox").fill("release");
    await expectRows(ui, "changes latest earlier");
  });
});

for (const options of [{}, { noHandle: true }, { singleTabStop: true }]) {
  test(`folding by key is told, with ${JSON.stringify(options)}`, async ({ ui, page }) => {
    await ui.lab({ ...TREE, ...options });
    await page
      .locator("[data-id=a] :is([data-sortable-handle]), [data-id=a][tabindex]")
      .first()
      .focus();
    await ui.keys(null, "ArrowLeft");
    await expect(ui.announcer).toHaveText("A is closed.");
    await ui.keys(null, "ArrowRight");
    await expect(ui.announcer).toHaveText("A is open.");
  });
}

test.describe("a tree that is one tab stop", () => {
  const items = ["apple", "bean@apple", "berry", "beet@berry", "äpfel", "cherry", "date@cherry"];
  const options = { page: "tree", items, closed: ["berry", "cherry"], singleTabStop: true };

  test("has the roles and states of a tree", async ({ ui, page }) => {
    const around = '<main><h1>Fruit</h1><div id="root"></div></main>';
    await ui.lab({ ...options, around });
    await ui.keys("cherry", "ArrowRight");
    await expect(page.getByRole("tree")).toMatchAriaSnapshot(`
      - treeitem "APPLE" [expanded]:
        - group:
          - treeitem "BEAN"
      - treeitem "BERRY" [expanded=false]
      - treeitem "ÄPFEL"
      - treeitem "CHERRY" [expanded]:
        - group:
          - treeitem "DATE"`);
    await expect(ui.handle("date")).toHaveAccessibleDescription(/^Level 2, 1 of 1\./);
    await expect(ui.row("äpfel")).not.toHaveAttribute("aria-expanded");
    // With a branch open, axe takes its children's text for a label that the name lacks.
    await ui.command("closeAll");
    await expectNoViolations(ui);
    await ui.menu("äpfel", "Indent");
    await expect(ui.row("berry")).toHaveAttribute("aria-expanded", "true");
    await expect(ui.handle("äpfel")).toHaveAccessibleDescription(/^Level 2, 2 of 2\./);
  });

  for (const [typed, id] of Object.entries({
    b: "bean",
    "b b": "berry",
    "b b b": "bean",
    "B e r": "berry",
    "c x": "cherry",
    d: "apple",
  })) {
    test(`typing ${typed} leads to ${id}`, async ({ ui, page }) => {
      await ui.lab(options);
      await ui.handle("apple").focus();
      await page.keyboard.type(typed.replaceAll(" ", ""));
      await expect(ui.handle(id)).toBeFocused();
    });
  }

  test("* opens a level, and only such a tree has these keys", async ({ ui }) => {
    await ui.lab(options);
    await ui.keys("äpfel", "*");
    await expectRows(ui, "apple bean berry beet äpfel cherry date");
    await expect(ui.announcer).toHaveText("All branches at this level are open.");
    await ui.lab({ ...options, singleTabStop: false });
    await ui.keys("apple", "* c");
    await expect(ui.handle("apple")).toBeFocused();
    await expect(ui.row("date")).toHaveCount(0);
  });
});

for (const [id, keys] of [
  ["row-1", "End"],
  ["row-0", "End"],
  ["row-9", "End Home End"],
]) {
  test(`${id} is the last virtual row in view after ${keys}`, async ({ ui, page }) => {
    await ui.scene("virtual", "&rows=200");
    await ui.keys(id, `Space ${keys}`);
    await ui.settled();
    const list = await page.locator("[data-sortable]").boundingBox();
    const bottom = async (id) => (await ui.boxes())[id].bottom;
    await expect.poll(() => bottom(id)).toBeCloseTo(list.y + list.height, 0);
    expect(await bottom("row-199")).toBeCloseTo(list.y + list.height - 40, 0);
  });
}

test("in a horizontal tree, right and left go along the list", async ({ ui }) => {
  await ui.lab({ page: "tree", items: ["a", "b", "c@a"], orientation: "horizontal" });
  await ui.keys("b", "ArrowLeft");
  await expect(ui.handle("c")).toBeFocused();
});

import { fold } from "./support/panels.js";
import { expect, test } from "./support/test.js";
import { holdAt } from "./support/trees.js";

const TREE = { page: "tree", items: ["a", "b@a", "c@b", "d@a", "e", "f"] };

/** The tree as text, such as `a(b(c)d)ef`. */
function expectTree(ui, expected) {
  const read = (root) => {
    const list = (parent) =>
      [...parent.children]
        .filter((row) => row.dataset.id)
        .map(row)
        .join("");
    const row = (element) =>
      element.dataset.id + `(${list(element.querySelector("[data-sortable]"))})`.replace("()", "");
    return list(root);
  };
  return expect
    .poll(() => ui.page.locator("[data-sortable]").first().evaluate(read))
    .toBe(expected);
}

for (const store of ["local", "controlled"]) {
  test(`a drop goes before, into or after a row, and moves a subtree by its root (${store})`, async ({
    ui,
  }) => {
    await ui.lab({ ...TREE, store });
    for (const [id, other, fraction, mark, expected] of [
      ["b", "e", 0.5, ["e", "inside"], "a(d)e(b(c))f"],
      ["f", "c", 0.1, ["c", "top"], "a(d)e(b(fc))"],
      ["d", "c", 0.9, ["c", "bottom"], "ae(b(fcd))"],
      ["f", "a", 0.1, ["a", "top"], "fae(b(cd))"],
    ]) {
      await holdAt(ui, id, other, fraction);
      await expect(ui.row(mark[0])).toHaveAttribute("data-drop", mark[1]);
      await ui.expectKeysChanged(store === "local" ? [id] : [], () => ui.release());
      await expectTree(ui, expected);
    }
    if (store === "local") await ui.reload();
    await expectTree(ui, "fae(b(cd))");
    await ui.expectClean();
  });
}

test("a row cannot be dropped into its own subtree, or where the app refuses", async ({ ui }) => {
  await ui.lab(TREE);
  await ui.command("full", ["e"]);
  await holdAt(ui, "a", "c", 0.5);
  await ui.release();
  await ui.keys("f", "Space ArrowRight Space");
  await ui.handle("a").click();
  await ui.handle("c").evaluate((handle) => handle.click());
  await ui.keys(null, "Escape");
  await expectTree(ui, "a(b(c)d)ef");
});

test("keys and menu indent and outdent", async ({ ui }) => {
  await ui.lab(TREE);
  await ui.keys("e", "Space ArrowRight ArrowRight");
  await expect(ui.announcer).toHaveText("Moved E to position 1 of 1 in D.");
  await ui.keys(null, "Space");
  await expectTree(ui, "a(b(c)d(e))f");
  await expect(ui.handle("e")).toBeFocused();
  await ui.keys("c", "Space ArrowLeft ArrowLeft ArrowDown Space");
  await expectTree(ui, "a(bd(e))fc");
  await ui.menu("d", "Outdent");
  await ui.menu("f", "Indent");
  await expectTree(ui, "a(b)d(ef)c");
  await expect(ui.trigger("f")).toBeFocused();
  await ui.trigger("a").click();
  await expect(ui.entry("Indent")).toBeDisabled();
  await expect(ui.entry("Outdent")).toBeDisabled();
});

test("branches fold, and open when a held row rests on them", async ({ ui }) => {
  await ui.lab({ ...TREE, closed: ["b"] });
  await expectTree(ui, "a(bd)ef");
  await fold(ui, "a").click();
  await expect(fold(ui, "a")).toHaveAttribute("aria-expanded", "false");
  await expectTree(ui, "aef");
  await holdAt(ui, "f", "a", 0.5);
  await expect(ui.row("d")).toBeVisible();
  await ui.settled();
  await ui.moveTo({ y: (await ui.box("d")).y + 2 });
  await ui.release();
  await ui.menu("f", "Indent");
  await expectTree(ui, "a(b(cf)d)e");
});

test("selected rows from several levels move together", async ({ ui }) => {
  await ui.lab({ ...TREE, selectable: true });
  await ui.command("select", [..."ecb"]);
  await holdAt(ui, "e", "f", 0.5);
  await ui.expectKeysChanged([..."be"], () => ui.release());
  await expectTree(ui, "a(d)f(b(c)e)");
});

test("two tabs that nest rows under each other lose nothing", async ({ ui }) => {
  const other = await ui.newTab();
  await other.page.addInitScript(() =>
    addEventListener("storage", (event) => window.listening || event.stopImmediatePropagation()),
  );
  await ui.lab({ page: "tree", items: "abc" });
  await other.lab({ page: "tree", items: "abc" });
  await ui.menu("b", "Indent");
  await expectTree(ui, "a(b)c");
  await other.keys("a", "Space ArrowDown ArrowRight Space");
  await expectTree(other, "b(a)c");
  await expectTree(ui, "b(a)c");
});

test("32 levels render, and a 33rd is refused", async ({ ui }) => {
  const items = Array.from({ length: 32 }, (_, depth) =>
    depth ? `n${depth}@n${depth - 1}` : "n0",
  );
  await ui.lab({ page: "tree", items: [...items, "last@n30"], css: "#root { width: 1000px }" });
  await ui.trigger("last").click();
  await expect(ui.entry("Indent")).toBeDisabled();
  await ui.entry("Move up").click();
  expect((await ui.command("model")).slice(-2)).toEqual(["last", "n31"]);
});

test("the tree scene renumbers and saves", async ({ ui }) => {
  await ui.scene("tree");
  await ui.menu("reference", "Indent");
  await ui.menu("reference", "Move to top");
  await ui.reload();
  await expect(ui.row("database").locator("code")).toHaveText("2.2.2");
});

test("a held row stays under the pointer while its parent slides", async ({ ui }) => {
  await ui.lab({ page: "tree", items: ["a", "b@a"], animation: 30_000 });
  await ui.hold("b", 0, 10);
  const { y } = await ui.box("b");
  await ui.command("items", ["new", "a", "b@a"]);
  await expect(ui.row("new")).toBeVisible();
  expect(await ui.row("a").evaluate((row) => row.getAnimations().length)).toBe(1);
  expect((await ui.box("b")).y).toBeCloseTo(y, 0);
});

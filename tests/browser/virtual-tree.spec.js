import { fold } from "./support/panels.js";
import { idsInHtml, render, setServedHtml } from "./support/server-rendering.js";
import { expect, middle, test } from "./support/test.js";
import { answer, deferChildren, holdAt, line } from "./support/trees.js";

const range = (count, make) => Array.from({ length: count }, (_, at) => make(at));
/** Three folders of 150 rows, and in the second a folder of 100. */
const ITEMS = [..."abc"].flatMap((top) => [top, ...range(150, (at) => `${top}${at}@${top}`)]);
ITEMS.push(...range(100, (at) => `n${at}@b70`));
const HEIGHT = "[data-sortable-virtual] { height: 400px }";
const CSS = {
  fixed: HEIGHT,
  measured: `${HEIGHT} [data-id$='3'] > [data-sortable-line] { height: 70px }`,
};

const scroller = (ui) => ui.page.locator("[data-sortable-virtual]");
const lastChange = async (ui) => (await ui.events("change")).at(-1);

/** Expects few rows to be in the page, and those in view to fill it, in the order of the model. */
async function expectSound(ui) {
  await ui.settled();
  const lines = await scroller(ui).evaluate((list) => {
    const view = list.getBoundingClientRect();
    return [...list.querySelectorAll("[data-sortable-line]")]
      .map((line) => ({ id: line.parentElement.dataset.id, box: line.getBoundingClientRect() }))
      .map(({ id, box }) => ({ id, top: box.top - view.top, bottom: box.bottom - view.top }));
  });
  expect(lines.length).toBeLessThan(40);
  const inView = lines.filter(({ top, bottom }) => bottom > 0 && top < 400);
  expect(inView[0].top).toBeLessThanOrEqual(1);
  expect(inView.at(-1).bottom).toBeGreaterThanOrEqual(399);
  const places = new Map((await ui.command("model")).map((id, at) => [id, at]));
  for (const [at, row] of inView.slice(1).entries()) {
    expect(row.top, row.id).toBeCloseTo(inView[at].bottom, 0);
    expect(places.get(row.id), row.id).toBeGreaterThan(places.get(inView[at].id));
  }
  return inView.map(({ id }) => id);
}

async function show(ui, id) {
  await ui.command("reveal", [id]);
  await expect(line(ui, id)).toBeInViewport({ ratio: 0.98 });
  await expectSound(ui);
}

for (const [virtualRows, css] of Object.entries(CSS)) {
  const TREE = { page: "tree", items: ITEMS, virtualRows, css, selectable: true };

  test.describe(`a tree of ${virtualRows} virtual rows`, () => {
    test("scrolls, reveals and folds", async ({ ui, page }) => {
      await ui.lab({ ...TREE, closed: ["b70"], singleTabStop: true, noHandle: true });
      for (const id of ["c149", "n50", "a", "b71"]) await show(ui, id);
      await expect(ui.row("b71")).toHaveAttribute("aria-posinset", "72");
      await expect(ui.row("b71")).toHaveAttribute("aria-setsize", "150");
      await expect(ui.row("b").getByRole("group").locator(ui.row("b71"))).toHaveCount(1);
      await page.mouse.move(200, 300);
      for (const distance of [-700, 3000, -90, -9000]) {
        const before = await ui.scrollTop("[data-sortable-virtual]");
        await page.mouse.wheel(0, distance);
        await expect.poll(() => ui.scrollTop("[data-sortable-virtual]")).not.toBe(before);
        await expectSound(ui);
      }

      await show(ui, "b70");
      const { y } = await line(ui, "b70").boundingBox();
      await fold(ui, "b70").click();
      await expect(ui.row("n0")).toHaveCount(0);
      await ui.command("setOpen", ["a", false]);
      await expectSound(ui);
      expect((await line(ui, "b70").boundingBox()).y).toBeCloseTo(y, 0);
    });

    test("a held row goes to another branch, far away", async ({ ui, page }) => {
      await ui.lab(TREE);
      await ui.hold("a1", 0, 100);
      await page.mouse.wheel(0, 6400);
      await expect(ui.announcer).toContainText(/in B\d*\./);
      await ui.settled();
      expect(await ui.held.count()).toBe(1);
      const near = await page.evaluate(
        ({ x, y }) =>
          document
            .elementsFromPoint(x + 60, y)
            .find((it) => it.matches(":not([data-dragging]) > [data-sortable-line]")).parentElement
            .dataset.id,
        ui.pointer,
      );
      await ui.moveTo({ y: (await line(ui, near).boundingBox()).y + 3 });
      await expect(ui.row(near)).toHaveAttribute("data-drop", "top");
      await ui.expectKeysChanged(["a1"], () => ui.release());
      expect(await lastChange(ui)).toMatchObject({ item: "a1", before: near });
      expect(await expectSound(ui)).toContain("a1");
      await ui.expectClean();
    });

    test("an open folder is carried closed, and a cancel opens it again", async ({ ui }) => {
      await ui.lab(TREE);
      await show(ui, "b70");
      await show(ui, "n4");
      await ui.hold("b70", 0, 20);
      await expect(ui.row("n0")).toHaveCount(0);
      expect(middle(await ui.handle("b70").boundingBox()).y).toBeCloseTo(ui.pointer.y, 0);
      await ui.keys(null, "Escape");
      await ui.release();
      expect(await expectSound(ui)).toContain("n0");
      await holdAt(ui, "b70", "b68", 0.1);
      await ui.release();
      expect(await lastChange(ui)).toMatchObject({ item: "b70", before: "b68" });
      expect(await expectSound(ui)).toContain("n0");
    });

    test("keys, the menu and a selection reach rows that are not in the page", async ({ ui }) => {
      await ui.lab(TREE);
      await ui.keys("a1", "Space End Space");
      expect(await lastChange(ui)).toMatchObject({ item: "a1", after: "a149" });
      await expect(ui.handle("a1")).toBeFocused();
      expect(await expectSound(ui)).toContain("a1");
      await ui.keys(null, "Space ArrowLeft ArrowDown ArrowRight Space");
      expect(await lastChange(ui)).toMatchObject({ item: "a1", after: "b149" });
      expect(await expectSound(ui)).toContain("a1");
      await ui.menu("a1", "Move to top");
      await expect(ui.trigger("a1")).toBeFocused();
      expect(await expectSound(ui)).toContain("a1");

      await ui.keys("a1", "Shift+Space End");
      await expect(ui.handle("c149")).toBeFocused();
      await ui
        .row("c149")
        .getByText("C149")
        .click({ modifiers: ["Shift"] });
      await expect(ui.announcer).toHaveText("402 selected.");
      await ui.keys("c149", "ArrowLeft");
      await expect(ui.handle("c")).toBeFocused();
      expect(await expectSound(ui)).toContain("c");
    });

    test("a search, and a lazy branch", async ({ ui, page }) => {
      await deferChildren(page);
      await ui.lab({ ...TREE, lazy: ["a2"] });
      await fold(ui, "a2").click();
      await answer(page, "resolve", range(300, (at) => `z${at}@a2`).join(" "));
      await show(ui, "z299");
      await ui.command("search", "n");
      await show(ui, "n60");
      await ui.keys("n60", "Shift+Space");
      await ui.command("search", null);
      await expect(ui.row("n61")).toBeAttached();
      expect(await expectSound(ui)).toContain("n60");
    });

    test("the server renders the first rows, and they hydrate", async ({ ui, page }) => {
      const html = render({ page: "tree", items: ITEMS, virtualRows });
      const served = idsInHtml(html);
      expect(served.slice(0, 3)).toEqual(["a", "a0", "a1"]);
      expect(served.length).toBeLessThan(60);
      await setServedHtml(page, html);
      await ui.lab(TREE);
      expect(await page.evaluate(() => window.servedRows[2].isConnected)).toBe(true);
      await show(ui, "n99");
    });
  });
}

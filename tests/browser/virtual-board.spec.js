// A board whose columns render only the rows in view.
import { expect, middle, test } from "./support/test.js";

const cards = (list, count) => Array.from({ length: count }, (_, at) => `${list}${at}@${list}`);
const HEIGHTS = {
  fixed: "",
  measured: "[data-id$='3'] { height: 90px } [data-id$='7'] { height: 55px }",
};
const indexIn = async (ui, list, id) => (await ui.command("model", list)).indexOf(id);
const scroll = (page, list, top) =>
  page.locator(`#${list}`).evaluate((it, top) => (it.scrollTop = top), top);

for (const [virtualRows, heights] of Object.entries(HEIGHTS)) {
  test.describe(`${virtualRows} virtual columns`, () => {
    test.beforeEach(({ ui }) =>
      ui.lab({
        page: "board",
        lists: ["a", "b", "c", "plain"],
        items: [...cards("a", 150), ...cards("b", 150), ...cards("plain", 2)],
        html: { a2: "<input aria-label=Note size=2>" },
        css: `#root .columns > * { height: 400px } .extra { display: inline } ${heights}`,
        selectable: true,
        virtualRows,
      }),
    );

    test("a card lands where it is shown in a scrolled column", async ({ ui, page }) => {
      await scroll(page, "b", 3000);
      await expect(ui.row("b0")).toHaveCount(0);
      await ui.hold("a4", 220, 0);
      await expect(ui.announcer).toContainText(/position \d\d of 151 in B/);
      const slot = (await ui.events("over")).at(-1).to;
      await ui.expectKeysChanged(["a4"], () => ui.release());
      expect(await indexIn(ui, "b", "a4")).toBe(slot);
      expect(Math.abs((await ui.boxes()).a4.y - ui.pointer.y)).toBeLessThan(70);
      expect(await page.locator("[data-sortable-item]").count()).toBeLessThan(70);
      await ui.expectClean();
    });

    test("the held card survives any scrolling, and reaches the very end", async ({ ui, page }) => {
      await page.getByLabel("Note", { exact: true }).fill("kept");
      await ui.hold("a2", 220, 200);
      await scroll(page, "a", 3000);
      await expect(ui.row("a3")).toHaveCount(0);
      await scroll(page, "b", 5000);
      await ui.moveTo({ y: 495 });
      await expect(ui.announcer).toContainText("position 151 of 151 in B");
      await ui.settled();
      expect(middle(await ui.handle("a2").boundingBox()).y).toBeCloseTo(ui.pointer.y, 0);
      await ui.release();
      expect(await indexIn(ui, "b", "a2")).toBe(150);
      await expect(ui.row("a2")).toBeInViewport();
      await expect(page.getByLabel("Note", { exact: true })).toHaveValue("kept");
    });

    test("keys cross columns, empty and plain ones too", async ({ ui, page }) => {
      const expectHeldIn = async (list) => {
        const { x, y, height } = await page.locator(`#${list}`).boundingBox();
        const isInside = async () => {
          const held = (await ui.boxes()).a1;
          return Math.abs(held.x - x) < 2 && held.top > y - 1 && held.bottom < y + height + 1;
        };
        await expect.poll(isInside).toBe(true);
      };
      await ui.keys("a1", "Space PageDown PageDown PageDown PageDown");
      for (const [key, list] of [
        ["ArrowRight", "b"],
        ["End", "b"],
        ["ArrowLeft", "a"],
        ["ArrowRight ArrowRight", "c"],
        ["ArrowRight", "plain"],
        ["ArrowLeft ArrowLeft End", "b"],
        ["ArrowUp", "b"],
      ]) {
        await ui.keys(null, key);
        await expectHeldIn(list);
      }
      await ui.keys(null, "Space");
      expect(await indexIn(ui, "b", "a1")).toBe(149);
      await expect(ui.handle("a1")).toBeFocused();
      await expectHeldIn("b");
    });

    test("the menu sends a card to a column's end, with its state", async ({ ui, page }) => {
      await page.getByLabel("Note", { exact: true }).fill("kept");
      await ui.menu("a2", "Move to B");
      expect(await indexIn(ui, "b", "a2")).toBe(150);
      await expect(ui.trigger("a2")).toBeFocused();
      await expect(ui.row("a2")).toBeInViewport();
      await expect(page.getByLabel("Note", { exact: true })).toHaveValue("kept");
      await ui.menu("plain0", "Move to A");
      await expect(page.locator("#a > [data-id=plain0]")).toBeInViewport();
    });

    test("a selection moves whole, with the cards that have no row", async ({ ui }) => {
      await ui.command("select", ["a1", "a120", "b140"]);
      await ui.hold("a1", 440, 0);
      await expect(ui.row("a1")).toHaveAttribute("data-carrying", "3");
      await ui.release();
      await ui.expectOrder("a1 a120 b140", "#c");
    });
  });
}

test("the demo's board of 20,000 cards renders few, and takes a drag", async ({ ui, page }) => {
  await ui.scene("board", "&rows=20000");
  await ui.drag("row-1", 960, 80);
  await expect(ui.row("row-1")).toHaveAttribute("aria-setsize", "1001");
  expect(await page.locator("[data-sortable-item]").count()).toBeLessThan(700);
});

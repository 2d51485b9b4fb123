import { expect, middle, test } from "./support/test.js";

const CSS = {
  fixed: "[data-sortable] { height: 400px }",
  measured:
    "[data-sortable] { height: 400px } [data-id$='3'] { height: 90px } [data-id$='7'] { height: 55px }",
  custom: ".scroller { height: 400px; overflow: auto }",
};
const rows = (page) => page.locator("[data-sortable-item]");
const indexOf = async (ui, id) => (await ui.command("model")).indexOf(id);

for (const [virtualRows, css] of Object.entries(CSS)) {
  test.describe(`${virtualRows} virtual rows`, () => {
    test.beforeEach(({ ui }) => ui.lab({ count: 1500, virtualRows, css }));

    test("the held row survives leaving the window, and lands where it is shown", async ({
      ui,
      page,
    }) => {
      await ui.hold("r1", 0, 140);
      await page.mouse.wheel(0, 20_000);
      await expect(ui.announcer).toContainText(/position \d{3} of 1500/);
      await ui.settled();
      expect(middle(await ui.handle("r1").boundingBox()).y).toBeCloseTo(ui.pointer.y, 0);
      expect(await rows(page).count()).toBeLessThan(30);
      const slot = (await ui.events("over")).at(-1).to;
      await ui.expectKeysChanged(["r1"], () => ui.release());
      expect(await indexOf(ui, "r1")).toBe(slot);
      await expect(ui.row("r1")).toHaveAttribute("aria-posinset", String(slot + 1));
      await expect(ui.row("r1")).toHaveAttribute("aria-setsize", "1500");
      const { top, bottom } = (await ui.boxes()).r1;
      expect(top - 50 < ui.pointer.y && ui.pointer.y < bottom + 50).toBe(true);
      await ui.expectClean();
    });

    test("auto-scroll goes on past the first window, and a cancel loses no row", async ({ ui }) => {
      await ui.hold("r1", 0, 380);
      await expect.poll(async () => (await ui.events("over")).at(-1).to).toBeGreaterThan(40);
      await ui.keys(null, "Escape");
      await ui.release();
      await expect(ui.handle("r1")).toBeFocused();
      const numbers = (await ui.ids()).map((id) => Number(id.slice(1))).filter((it) => it !== 1);
      expect(numbers).toEqual(numbers.map((_, at) => numbers[0] + at));
    });

    test("a row is kept while it has the focus, and typing scrolls back to it", async ({
      ui,
      page,
    }) => {
      await ui.lab({ count: 1500, virtualRows, css, html: { r2: "<input aria-label=Note>" } });
      const scrollAway = async () => {
        await page.mouse.move(300, 300);
        await page.mouse.wheel(0, 20_000);
        await expect(ui.row("r3")).toHaveCount(0);
      };
      const field = page.getByLabel("Note", { exact: true });
      await field.pressSequentially("kep");
      await scrollAway();
      await expect(field).toBeFocused();
      await expect(field).not.toBeInViewport();
      await page.keyboard.press("t");
      await expect(field).toHaveValue("kept");
      await expect(field).toBeInViewport();
      expect((await ui.ids()).join()).toContain("r2,r3,r4");
      await ui.expectClean();

      await scrollAway();
      await ui.command("hidden", ["r2"]);
      await expect(field).toHaveCount(0);
      await expect(page.locator("[data-sortable-handle]:focus")).toHaveCount(1);
    });

    test("keys and menu reach every slot and keep the focus", async ({ ui }) => {
      for (const [act, index, control] of [
        [() => ui.keys("r1", "Space End ArrowUp Space"), 1498, ui.handle("r1")],
        [() => ui.keys(null, "Space Home Escape"), 1498, ui.handle("r1")],
        [() => ui.keys(null, `Space ${"ArrowUp ".repeat(25)}Space`), 1473, ui.handle("r1")],
        [() => ui.menu("r1", "Move to top"), 0, ui.trigger("r1")],
        [() => ui.menu("r1", "Move to bottom"), 1499, ui.trigger("r1")],
      ]) {
        await act();
        await ui.settled();
        expect(await indexOf(ui, "r1")).toBe(index);
        await expect(control).toBeFocused();
        await expect(control).toBeInViewport();
      }
    });
  });
}

test("100,000 rows show few, and a drop among them is there after a reload", async ({ ui }) => {
  await ui.scene("virtual", "&rows=100000");
  expect(await rows(ui.page).count()).toBeLessThanOrEqual(30);
  await ui.drag("row-0", 0, 80);
  await ui.reload();
  await expect.poll(async () => (await ui.ids())[2]).toBe("row-0");
});

test("rows that are scrolled past leave no memory behind", async ({ ui, page }) => {
  await ui.lab({ count: 1500, virtualRows: "fixed", css: "[data-sortable] { height: 400px }" });
  const scrollToEndAndBack = async () => {
    const list = document.querySelector("[data-sortable]");
    for (let screen = 100; screen >= 0; screen--) {
      list.scrollTop = screen * 560;
      await new Promise(requestAnimationFrame);
    }
  };
  await page.evaluate(scrollToEndAndBack);
  const before = await ui.command("allocated");
  for (let round = 0; round < 2; round++) await page.evaluate(scrollToEndAndBack);
  // The owners of the 2,800 rows would take 200 KB.
  expect((await ui.command("allocated")) - before).toBeLessThan(60_000);
});

test("an order too large for localStorage is reported, and the drag still works", async ({
  ui,
  page,
}) => {
  await ui.scene("virtual", "&rows=200000");
  await ui.drag("row-0", 0, 80);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect((await ui.ids())[2]).toBe("row-0");
  expect(ui.faults.splice(0)).toEqual(["leptos-sortable: storage is full"]);
});

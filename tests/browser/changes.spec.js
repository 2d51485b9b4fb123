// A change to the items reaches only the rows that it changes, and keeps the user's place.
import { expect, test } from "./support/test.js";

const many = (count, stem = "r") => Array.from({ length: count }, (_, at) => `${stem}${at}`);

/** The rows whose closures have run for `act`. Each reads all the signals of its row. */
async function rowsTold(ui, act) {
  await ui.frames();
  const before = (await ui.events("told")).length;
  await act();
  await ui.frames();
  return [...new Set((await ui.events("told")).slice(before))].sort().join("");
}

for (const store of ["local", "controlled"]) {
  test(`only the rows that differ are told, in a ${store} list`, async ({ ui }) => {
    await ui.lab({ store, reportsRuns: true, selectable: true });
    const items = (text) => () => ui.command("items", text.split(" "));
    expect(await rowsTold(ui, items("a b c d e"))).toBe("");
    expect(await rowsTold(ui, items("a b@edited c d e"))).toBe("b");
    expect(await rowsTold(ui, items("a b@edited c d e f"))).toBe("f");
    expect(await rowsTold(ui, items("a b@edited c e f"))).toBe("ef");
    expect(await rowsTold(ui, () => ui.command("select", ["c"]))).toBe("c");
    expect(await rowsTold(ui, () => ui.menu("e", "Move down"))).toBe("ef");
    await ui.hold("a", 0, 8);
    expect(await rowsTold(ui, () => ui.moveBy(0, 4))).toBe("a");
    expect(await rowsTold(ui, () => ui.moveBy(0, 30))).toBe("ab");
  });
}

test("a row's index agrees with the items in the moment that they change", async ({ ui }) => {
  await ui.lab({ store: "controlled", reportsRuns: true });
  await ui.command("items", [..."ecb"]);
  await ui.expectOrder("ecb");
  expect(await ui.events("misplaced")).toEqual([]);
});

test("an edit names only its own row's controls again", async ({ ui, page }) => {
  await ui.lab({ items: many(50), followsEdits: true });
  await ui.frames();
  await page.evaluate(() => {
    const { querySelectorAll } = Element.prototype;
    window.named = new Set();
    Element.prototype.querySelectorAll = function (selector) {
      if (selector === "[data-sortable-named]") window.named.add(this.dataset.id);
      return querySelectorAll.call(this, selector);
    };
  });
  await ui.command("items", many(50).with(7, "r7@done"));
  await expect(ui.handle("r7")).toHaveAccessibleName(/r7 done/);
  expect(await page.evaluate(() => [...window.named])).toEqual(["r7"]);
});

test("row_attrs follows the item through use_item", async ({ ui }) => {
  await ui.lab({ items: ["a@open", "b@open"], followsEdits: true });
  await expect(ui.row("a")).toHaveClass("open");
  await ui.command("items", ["a@done", "b@open"]);
  await expect(ui.row("a")).toHaveClass("done");
  await expect(ui.row("b")).toHaveClass("open");
});

const SCROLLER = "[data-sortable] { height: 400px; overflow-y: auto }";
const LISTS = {
  "the page": { css: "" },
  "a plain list": { css: SCROLLER },
  "a virtual list": { css: SCROLLER, virtualRows: "fixed" },
  "a measured list": { css: SCROLLER, virtualRows: "measured" },
};
for (const [name, options] of Object.entries(LISTS)) {
  test.describe(`in ${name}, what the user is reading stays`, () => {
    const scroller = options.css ? "[data-sortable]" : "html";
    const scrollTo = async (ui, top) => {
      await ui.page.locator(scroller).evaluate((box, top) => (box.scrollTop = top), top);
      await ui.settled();
    };
    const rows = many(100);

    for (const [change, items] of Object.entries({
      "five rows arrive at the top": [...many(5, "new"), ...rows],
      "five rows leave the top": rows.slice(5),
      "five arrive at the top and five leave the end": [...many(5, "new"), ...rows.slice(0, -5)],
    })) {
      test(`when ${change}`, async ({ ui }) => {
        await ui.lab({ ...options, items: rows });
        await scrollTo(ui, 1210);
        const { y } = await ui.box("r33");
        await ui.command("items", items);
        await ui.settled();
        expect((await ui.box("r33")).y).toBeCloseTo(y, 0);
      });
    }

    test("when rows at the top of the view are moved far down", async ({ ui }) => {
      await ui.lab({ ...options, items: rows });
      await scrollTo(ui, 1210);
      const top = await ui.scrollTop(scroller);
      for (const id of ["r29", "r30", "r31"]) await ui.command("move", [id, 90]);
      await ui.settled();
      expect(Math.abs((await ui.scrollTop(scroller)) - top)).toBeLessThanOrEqual(3 * 40);
      await expect(ui.row("r35")).toBeInViewport();
    });

    test("but at the very top, new rows come into view", async ({ ui }) => {
      await ui.lab({ ...options, items: rows });
      await ui.command("items", ["new", ...rows]);
      await expect(ui.row("new")).toBeInViewport();
    });
  });
}

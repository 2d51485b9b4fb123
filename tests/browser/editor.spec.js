// The demo's editor, with real input, in each engine.
import { engineUi } from "./support/engine-ui.js";
import { inEachEngine } from "./support/engines.js";
import { handle, row } from "./support/selectors.js";
import { expect, test } from "./support/test.js";

inEachEngine((browser) => {
  const { until, keys, pointAt } = engineUi(browser);
  const splitter = (id) => `${row(id)} [data-sortable-splitter]`;
  const exists = (selector) => until((it) => document.querySelector(it) !== null, selector);
  /** The heights of a sidebar's rows, by id. */
  const read = (side) =>
    Object.fromEntries(
      [...document.querySelectorAll(`.ide > :${side}-child > [data-id]`)].map((it) => [
        it.dataset.id,
        Math.round(it.getBoundingClientRect().height),
      ]),
    );
  const near = (sizes) =>
    Object.fromEntries(Object.entries(sizes).map(([id, size]) => [id, expect.closeTo(size, -0.5)]));
  const click = async (selector) => {
    await until(() => document.getAnimations().length).toBe(0);
    await pointAt(selector);
    await browser.down();
    await browser.up();
  };
  const pull = async (selector, dx, dy) => {
    const [x, y] = await pointAt(selector);
    await browser.down();
    for (const part of [0.3, 0.6, 1]) await browser.move(x + dx * part, y + dy * part);
    await browser.up();
  };
  const load = async (site, query = "") => {
    await browser.goto(`${site}/lab/blank.html`);
    if (!query) await browser.evaluate(() => localStorage.clear());
    await browser.goto(`${site}/?scene=editor${query}`);
    await exists("[data-sortable-pane][id]").toBe(true);
    return browser.evaluate(read, "first");
  };

  test("panes share the window, trade space, and keep it", async ({ site }) => {
    const { Explorer, Outline, Timeline } = await load(site);
    const height = await browser.evaluate(() => innerHeight - 48);
    expect({ Outline, all: Explorer + Outline + Timeline }).toEqual(
      near({ Outline: Explorer, all: height }),
    );
    await pull(splitter("Explorer"), 0, 100);
    await keys(null, "ArrowDown");
    const resized = near({ Explorer: Explorer + 116, Outline: Outline - 116, Timeline });
    await until(read, "first").toEqual(resized);
    expect(await load(site, "&again")).toEqual(resized);

    await keys(splitter("Explorer"), "End");
    await until(read, "first").toMatchObject(near({ Outline: Timeline + 48 }));
    await click(splitter("Explorer"));
    await exists("[role=menu]").toBe(true);
    await click("[role=menuitem]:nth-child(2)");
    await until(read, "first").toMatchObject(near({ Outline: Timeline + 96 }));
  });

  test("a lazy pane opens, and a panel crosses over for a fair share", async ({ site }) => {
    await load(site);
    const third = (await browser.evaluate(() => innerHeight - 48)) / 3;
    await exists(`${row("Timeline")} li`).toBe(false);
    await click(`${row("Timeline")} [data-sortable-collapse]`);
    await until(read, "first").toEqual(near({ Explorer: third, Outline: third, Timeline: third }));
    await pull(splitter("Explorer"), 0, 80);
    await pull(handle("Explorer"), 950, 0);
    await until(read, "last").toEqual(
      near({ Explorer: third, Variables: third, "Call stack": third }),
    );
  });

  test("a link opens a folded pane", async ({ site }) => {
    await load(site);
    await browser.evaluate(() => (document.querySelector("[data-id=Outline] li").id = "there"));
    await click(`${row("Outline")} [data-sortable-collapse]`);
    await exists(`${row("Outline")} [hidden]`).toBe(true);
    await until(read, "first").toMatchObject({ Outline: 25 });
    await browser.evaluate(() => (location.hash = "there"));
    await exists(`${row("Outline")} [aria-expanded=true]`).toBe(true);
  });

  // Last, since WebKit's driver cannot let go of the right button.
  test("a right click on a header opens its menu", async ({ site }) => {
    await load(site);
    await pointAt(handle("Outline"));
    await browser.down("right");
    await exists("[role=menuitem]:focus").toBe(true);
    await keys(null, "Enter");
    await until(() => document.querySelector("[data-id]").dataset.id).toBe("Outline");
  });
});

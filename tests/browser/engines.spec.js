// The core flows, with real input, in each engine.
import { engineUi } from "./support/engine-ui.js";
import { inEachEngine } from "./support/engines.js";
import { handle, row, trigger } from "./support/selectors.js";
import { expect, test } from "./support/test.js";

inEachEngine((browser) => {
  const { until, spoken, keys, middleOf } = engineUi(browser);
  const expectOrder = (order, list = 0) =>
    until(
      (list) =>
        [...(document.querySelectorAll("[data-sortable]")[list]?.children ?? [])]
          .flatMap((row) => row.dataset.id ?? [])
          .join(" "),
      list,
    ).toBe(order);
  const expectFocus = (selector) =>
    until((selector) => document.activeElement.matches(selector), selector).toBe(true);
  const spot = async (selector) => {
    await until(
      (selector) =>
        document.getAnimations().length === 0 && document.querySelector(selector) !== null,
      selector,
    ).toBe(true);
    return middleOf(selector);
  };
  const click = async (selector) => {
    await browser.move(...(await spot(selector)));
    await browser.down();
    await browser.up();
  };
  const hold = async (id, dx, dy) => {
    const [x, y] = await spot(handle(id));
    await browser.move(x, y);
    await browser.down();
    for (let step = 1; step <= 5; step++)
      await browser.move(x + (dx * step) / 5, y + (dy * step) / 5);
    return [x + dx, y + dy];
  };
  const holdOver = async (id, other) => {
    const [from, to] = [await spot(row(id)), await spot(row(other))];
    return hold(id, to[0] - from[0], to[1] - from[1]);
  };
  const open = async (site, scene) => {
    await browser.goto(`${site}/lab/blank.html`);
    await browser.evaluate(() => localStorage.clear());
    await browser.goto(`${site}/?scene=${scene}`);
    await spot("[data-sortable-item]");
  };

  test("pointer, Escape and reload", async ({ site }) => {
    await open(site, "sidebar");
    const stored = () => browser.evaluate(() => JSON.parse(localStorage.sidebar).items);
    await holdOver("inbox", "deals");
    await browser.up();
    await expectOrder("drafts deals inbox scratchpad timer");
    expect((await stored()).filter((item) => item.moved).map((item) => item.id)).toEqual(["inbox"]);

    const pointer = await holdOver("drafts", "calls");
    const [x, y] = await spot(handle("drafts"));
    expect(Math.hypot(x - pointer[0], y - pointer[1])).toBeLessThan(2);
    await keys(null, "Escape");
    await browser.up();
    await until(
      () => document.querySelectorAll("[data-dragging], [popover], [data-id][style]").length,
    ).toBe(0);
    await browser.goto(`${site}/?scene=sidebar&again`);
    await expectOrder("drafts deals inbox scratchpad timer");
  });

  test("keyboard and menu", async ({ site }) => {
    await open(site, "sidebar");
    await keys(handle("inbox"), "Space ArrowDown Space Enter ArrowDown Enter");
    await expectOrder("drafts deals inbox scratchpad timer");
    await keys(null, "Space ArrowRight Space");
    await expectOrder("calls inbox", 1);
    await expectFocus(`${handle("inbox")}:not([aria-pressed])`);
    await click(trigger("drafts"));
    await click("[role=menuitem]:nth-of-type(4)");
    await expectOrder("deals scratchpad timer drafts");
    await expectFocus(trigger("drafts"));
    await keys(null, "Enter Enter");
    await expectOrder("deals scratchpad drafts timer");
  });

  test("row state", async ({ site }) => {
    await open(site, "sidebar");
    const frame = () => document.querySelector("iframe").contentWindow.marker === true;
    await until(
      () => document.querySelector("iframe").contentDocument.querySelector("time") !== null,
    ).toBe(true);
    await browser.evaluate(() => (document.querySelector("iframe").contentWindow.marker = true));
    await click("input[type=text]");
    await keys(null, "h Space i");
    await holdOver("scratchpad", "timer");
    await browser.up();
    await expectOrder("inbox drafts deals timer scratchpad");
    await expectFocus("input[type=text]");
    expect([
      await browser.evaluate(frame),
      await browser.evaluate(() => document.activeElement.value),
    ]).toEqual([true, "h i"]);

    await holdOver("timer", "deals");
    await browser.up();
    await expectOrder("inbox drafts timer deals scratchpad");
    expect(await browser.evaluate(frame)).toBe(
      await browser.evaluate(() => "moveBefore" in document.body),
    );
  });

  test("a table, a tree and auto-scroll in virtual rows", async ({ site }) => {
    await open(site, "table");
    await hold("checkout", 0, 400);
    await browser.up();
    await expectOrder("format lint unit bundle browser publish checkout");
    await open(site, "tree");
    await holdOver("changes", "reference");
    await browser.up();
    await until(
      (selector) => document.querySelector(selector).textContent,
      `${row("changes")} code`,
    ).toBe("3.1");
    await open(site, "virtual&rows=60");
    await hold("row-0", 0, 590);
    await spoken().toContain("position 60 of 60");
    await browser.up();
    await until((selector) => document.querySelector(selector)?.ariaPosInSet, row("row-0")).toBe(
      "60",
    );
  });
});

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

  test("a row goes to another component, to a zone, or back; and a file arrives", async ({
    site,
  }) => {
    await open(site, "explorer");
    const titles = (list) =>
      until(
        (list) =>
          [...document.querySelectorAll(`${list} [data-sortable-title]`)].map(
            (it) => it.textContent,
          ),
        list,
      );
    const carry = async (from, to) => {
      const [[x, y], [toX, toY]] = [await spot(from), await spot(to)];
      await browser.move(x, y);
      await browser.down();
      for (let step = 1; step <= 8; step++)
        await browser.move(x + ((toX - x) * step) / 8, y + ((toY - y) * step) / 8);
      await until(() => document.querySelectorAll("[data-leaving], [data-cancelling]").length).toBe(
        1,
      );
      await browser.up();
    };
    await carry(row("Budget.csv"), "[aria-label=Favourites]");
    await titles("aside").toEqual(["Budget.csv"]);
    await carry(row("favourite:Budget.csv"), row("Photos/Beach.jpg"));
    await until(() => document.body.textContent).toContain("Cancelled");
    await carry(row("Readme.md"), "[data-sortable-zone]");
    await titles(".explorer").not.toContain("Readme.md");

    // No driver can drag from the desktop in these browsers, so the events are made here.
    await browser.evaluate(
      ([clientX, clientY]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([""], "New.txt"));
        for (const name of ["dragenter", "dragover", "drop"]) {
          const event = new DragEvent(name, { clientX, clientY, bubbles: true, cancelable: true });
          Object.defineProperty(event, "dataTransfer", { value: dataTransfer });
          document.elementFromPoint(clientX, clientY).dispatchEvent(event);
        }
      },
      await spot(row("Photos/Beach.jpg")),
    );
    await titles(row("Photos/")).toEqual(["Photos", "Beach.jpg", "Hills.jpg", "New.txt"]);
  });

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

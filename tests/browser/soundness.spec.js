// Pages whose styles and attributes a drag must get along with, with real input, in each engine.
import { engineUi } from "./support/engine-ui.js";
import { inEachEngine } from "./support/engines.js";
import { build, dragSoundly } from "./support/sound.js";
import { expect, test } from "./support/test.js";

const ROWS = "#root [data-sortable-item]";
const row = (index) => `#root [data-id=r${index}]`;
const SCROLLS = "#root { height: 400px; overflow: auto }";
const TILES = `#root { width: 400px } ${ROWS} { width: auto }
  #root [data-sortable] { display: grid; grid: auto-flow 60px / repeat(4, 1fr) }`;
const grid = { orientation: "grid" };

/** A name, a page, a drag, and the indices that the first rows then have. */
const SOUND = [
  ["a row without a box", { css: `${row(3)} { display: none }` }, { row: 1, to: 2 }, "0 2 1 3 4"],
  [
    "a row without a box, by keyboard",
    { css: `${row(2)} { display: none }` },
    { row: 1, keys: ["ArrowDown"] },
    "0 2 3 1 4",
  ],
  [
    "a row that is stuck",
    { css: `${SCROLLS} ${row(0)} { position: sticky; top: 0 }`, count: 20, scroll: 300 },
    { row: 12, to: 10 },
    "0 1 2 3 4 5 6 7 8 9 12 10 11",
  ],
  [
    "an animation that sets translate",
    {
      css: `@keyframes in { from { translate: 0 20px } to { translate: 6px 3px } }
        ${ROWS} { animation: in .05s both }`,
    },
    { row: 0, to: 2 },
    "1 2 0 3",
  ],
  ["insets on static rows", { css: `${ROWS} { top: 30px }` }, { row: 0, to: 2 }, "1 2 0 3"],
  [
    "a tile that spans 2 by 2",
    { css: `${TILES} ${row(0)} { grid-area: span 2 / span 2 }`, count: 9, options: grid },
    { row: 0, to: 2 },
    "1 2 0 3",
  ],
  [
    "a row's own translate under a mirror",
    { css: `#root { scale: -1 1 } ${ROWS} { translate: 3% 4px }` },
    { row: 1, to: 3, detour: [400, 0] },
    "0 2 3 1 4",
  ],
  [
    "rows whose translate is what lets the list scroll to where it is",
    { css: `${SCROLLS} ${ROWS} { translate: 0 9px }`, count: 12, scroll: 500 },
    { row: 4, to: 6 },
    "0 1 2 3 5 6 4",
  ],
  [
    "a last row whose translate does so",
    { css: `${SCROLLS} ${ROWS} { translate: 0 9px }`, count: 12, scroll: 500 },
    { row: 11, keys: ["ArrowRight"] },
    "0 1 2 3 4 5 6 7 8 9 10 11",
  ],
  [
    "a tall tile that joins two lines",
    {
      css: `${TILES} ${row(0)} { grid-column: span 2 } ${row(1)} { grid-area: span 2 / span 2 }`,
      count: 4,
      options: grid,
    },
    { row: 0, to: 2, detour: [-200, 30] },
    "1 2",
  ],
  [
    "equal tiles with unequal margins",
    { css: `#root { width: 340px } ${row(1)} { margin: 9px 14px }`, options: grid },
    { row: 1, to: 4 },
    "0 2 3 4 1",
  ],
  [
    "two rows with margins of their own",
    { css: `${row(0)} { margin: 20px 0 } ${row(1)} { margin: 5px 0 }`, count: 2 },
    { row: 0, to: 1 },
    "1 0",
  ],
  [
    "a focused row that lands with its handle out of view",
    { css: `${SCROLLS} ${ROWS} { height: 80px }`, count: 30, scroll: 830 },
    { row: 12, to: 10 },
    "0 1 2 3 4 5 6 7 8 9 12 10 11",
  ],
  ...["rotate: 180deg", "rotate: 45deg", "scale: -1 1", "transform: skewY(20deg)"].map((turn) => [
    `an ancestor with ${turn}`,
    { css: `#root { margin: 200px; ${turn} }` },
    { row: 1, to: 3, detour: [400, 0] },
    "0 2 3 1 4",
  ]),
];

inEachEngine((browser) => {
  const { until, loadLab, keys, pointAt } = engineUi(browser);
  const count = (selector) =>
    until((selector) => document.querySelectorAll(selector).length, selector);
  const styles = (selector, name, pseudo = null) =>
    browser.evaluate(
      (selector, name, pseudo) =>
        [...document.querySelectorAll(selector)].map((one) => getComputedStyle(one, pseudo)[name]),
      selector,
      name,
      pseudo,
    );
  const open = async (site, page, setup = {}) => {
    await loadLab(site, setup);
    if (page) await browser.evaluate(build, { css: "", count: 6, ...page });
  };
  const hold = async (row, dx, dy) => {
    const [x, y] = await pointAt(`${row} [data-sortable-handle]`);
    await browser.down();
    for (const part of [0.5, 1]) await browser.move(x + dx * part, y + dy * part);
    await count("[data-dragging]").toBe(1);
  };
  const float = async (row) => {
    await hold(row, 400, 0);
    await count(":popover-open").toBeGreaterThan(0);
  };
  const release = async () => {
    await browser.up();
    await count("[data-dragging], [data-sortable-filler], :popover-open").toBe(0);
  };
  const expectOrder = (start) =>
    until(
      (rows) =>
        [...document.querySelectorAll(rows)].map((row) => row.dataset.id.slice(1)).join(" "),
      ROWS,
    ).toMatch(new RegExp(`^${start}\\b`));

  for (const [name, page, drag, order] of SOUND) {
    test(`a drag is sound with ${name}`, async ({ site }) => {
      await open(site, page);
      expect(await dragSoundly(browser, drag)).toEqual([]);
      await expectOrder(order);
    });
  }

  for (const [where, detour] of Object.entries({ inside: [0, 10], outside: [400, 0] })) {
    test(`a style that is rewritten ${where} the list holds, and so does the drag`, async ({
      site,
    }) => {
      await open(site, { css: "#root { color: blue }" });
      const write = (text) =>
        browser.evaluate(
          (rows, text) =>
            document.querySelectorAll(rows).forEach((row) => row.setAttribute("style", text)),
          ROWS,
          text,
        );
      const style = "color: green; background-color: red;";
      await write("opacity: 0.9; z-index: 3;");
      const rewrite = async () => {
        const before = await styles(ROWS, "translate");
        await write(style);
        expect(await styles(ROWS, "translate")).toEqual(before);
        expect(await styles(row(0), "color")).toEqual(["rgb(0, 128, 0)"]);
        expect(await styles(row(0), "backgroundColor")).toEqual(["rgb(255, 0, 0)"]);
      };
      expect(await dragSoundly(browser, { row: 0, to: 3, detour }, rewrite)).toEqual([]);
      await expectOrder("1 2 3 0");
      await count(`${ROWS}[style="${style}"]`).toBe(6);
    });
  }

  test("one part of a borrowed shorthand can be set meanwhile", async ({ site }) => {
    await open(site, {});
    await float(row(1));
    await browser.evaluate((row) => (document.querySelector(row).style.marginTop = "7px"), row(1));
    await release();
    await count(`${row(1)}[style="margin-top: 7px;"]`).toBe(1);
  });

  for (const options of [{}, { tag: "ul" }, { page: "table" }]) {
    test(`stripes stay while a row floats in ${JSON.stringify(options)}`, async ({ site }) => {
      await open(site, { css: `${ROWS}:nth-child(odd) { background: red }`, options });
      const before = await styles(ROWS, "backgroundColor");
      await float(row(1));
      expect(await styles(ROWS, "backgroundColor")).toEqual(before);
      await release();
    });
  }

  for (const padding of ["120px", "calc(10% + 50px)", "calc(50% - 235px)"]) {
    test(`scroll-padding of ${padding} is the edge for pointer and keys`, async ({ site }) => {
      const css = `:root { scroll-padding-top: ${padding} }
          body::before { content: ""; position: fixed; inset: 0 0 auto; height: 120px }`;
      await open(site, { css, count: 60, options: { autoScroll: [64, 1200] } });
      await browser.evaluate(() => scrollTo(0, 600));
      await hold(row(20), 0, -180);
      await until(() => scrollY).toBeLessThan(500);
      await release();

      await browser.evaluate((row) => {
        scrollTo(0, 1200);
        document.querySelector(`${row} [data-sortable-handle]`).focus({ preventScroll: true });
      }, row(32));
      for (const key of ["Space", ...Array(5).fill("ArrowUp")]) await browser.press(key);
      await until(() => scrollY).toBeLessThan(1080);
      await until(
        () => document.querySelector("[data-dragging]").getBoundingClientRect().top,
      ).toBeGreaterThanOrEqual(119);
    });
  }

  test("the app's backdrop is not shown for a row, a preview or a menu", async ({ site }) => {
    const css = "::backdrop { display: block; background: #0008 }";
    const backdrops = () => styles(":popover-open", "display", "::backdrop");
    await open(site, { css, options: { preview: true, noMenu: false } });
    await float(row(1));
    expect(await backdrops()).toEqual(["none", "none"]);
    await release();
    await pointAt(`${row(4)} [data-sortable-menu]`);
    await browser.down();
    await browser.up();
    await expect.poll(backdrops).toEqual(["none"]);
  });

  test("a palette's twin takes no part in the page's form", async ({ site }) => {
    await open(site, null, {
      page: "board",
      store: "controlled",
      lists: ["palette", "one"],
      items: ["a@palette", "b@one"],
      around: '<form><div id="root"></div></form>',
      html: { a: '<input type="radio" id="r" name="r" checked><input name="t" value="x">' },
    });
    const read = () =>
      browser.evaluate(() => {
        const form = document.querySelector("form");
        return [form.elements.length, [...new FormData(form)].join(), form.r.checked];
      });
    const before = await read();
    await hold("[data-id=a]", 0, 30);
    await count("[data-sortable-twin] :checked").toBe(1);
    await count("#r").toBe(1);
    expect(await read()).toEqual(before);
    await release();
    expect(await read()).toEqual(before);
  });

  for (const own of ["auto", "manual"]) {
    test(`a row gets its own popover=${own} back`, async ({ site }) => {
      await open(site, { css: `${ROWS} { display: block; position: static; width: auto }` });
      await browser.evaluate(
        (row, own) => {
          document.querySelector(row).popover = own;
          document.querySelector(`${row} [data-sortable-handle]`).ariaPressed = "false";
        },
        row(1),
        own,
      );
      await float(row(1));
      await release();
      await keys(`${row(1)} [data-sortable-handle]`, "Space Escape");
      await count(`${row(1)}[popover=${own}] [aria-pressed=false]`).toBe(1);
    });
  }
});

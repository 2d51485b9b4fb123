// Unusual input, the opt-in rules of a drag, and moving the focus by key, in each engine.
import { engineUi } from "./support/engine-ui.js";
import { inEachEngine } from "./support/engines.js";
import { handle, row } from "./support/selectors.js";
import { test } from "./support/test.js";

const BOARD = { page: "board", lists: ["one", "two"] };

inEachEngine((browser) => {
  const { until, openLab, command, focusOn, keys, pointAt } = engineUi(browser);
  const exists = (selector) => until((it) => document.querySelector(it) !== null, selector);
  /** Each list's ids, with a bar between lists. */
  const order = () =>
    until(() =>
      [...document.querySelectorAll("[data-sortable]")]
        .map((list) => [...list.children].map((row) => row.dataset.id ?? "").join(""))
        .join("|"),
    );
  const focus = () =>
    until(
      () => document.activeElement.closest("[data-id]")?.dataset.id ?? document.activeElement.id,
    );
  const expectWalk = async (from, walk) => {
    await focusOn(handle(from));
    for (const [key, id] of walk.split(" ").map((step) => step.split(":"))) {
      await browser.press(key);
      await focus().toBe(id);
    }
  };
  const hold = async (selector, dx, dy) => {
    const [x, y] = await pointAt(selector);
    await browser.down();
    for (const part of [0.3, 0.6, 1]) await browser.move(x + dx * part, y + dy * part);
    return [x, y];
  };
  const countClicks = () =>
    browser.evaluate(() => {
      window.clicks = 0;
      document.querySelector("#root").addEventListener("click", () => window.clicks++);
      // A native menu would take the input that follows.
      window.addEventListener("contextmenu", (event) => event.preventDefault());
    });

  test("a card with an autofocus field moves to the next list by key", async ({ site }) => {
    await openLab(site, { ...BOARD, items: ["a@one", "b@two"], html: { a: "<input autofocus>" } });
    await until(() => document.activeElement.tagName).toBe("INPUT");
    await keys(handle("a"), "Space ArrowRight Space");
    await order().toBe("|ab");
    await exists("input[autofocus]").toBe(true);
  });

  test("sliding off a button before the delay is over does not click it", async ({ site }) => {
    const html = { a: "<button id=delete>Delete</button>" };
    await openLab(site, { noHandle: true, mouseDelay: 60_000, html });
    await countClicks();
    await hold("#delete", 0, 300);
    await browser.up();
    await hold("#delete", 0, 0);
    await browser.up();
    await until(() => window.clicks).toBe(1);
  });

  test("a release far outside cancels, and that shows beforehand", async ({ site }) => {
    await openLab(site, { cancelOutside: 100 });
    const [x, y] = await hold(handle("a"), 500, 80);
    await exists(`${row("a")}[data-cancelling]`).toBe(true);
    await browser.move(x + 350, y + 80);
    await exists("[data-cancelling]").toBe(false);
    await browser.up();
    await order().toBe("bcade");
    await hold(handle("b"), 500, 80);
    await browser.up();
    await until(() => window.events.at(-1).value.outcome).toBe("Cancelled");
    await order().toBe("bcade");

    await openLab(site, { ...BOARD, items: ["a@one", "b@two"], cancelOutside: 100 });
    const start = await hold(handle("a"), 220, 0);
    await exists("[data-cancelling]").toBe(false);
    await browser.move(start[0] + 700, start[1]);
    await exists("[data-cancelling]").toBe(true);
    await browser.up();
    await exists("[data-dragging]").toBe(false);
    await order().toBe("a|b");
  });

  test("a row that cannot be dragged makes way for others", async ({ site }) => {
    await openLab(site, { undraggable: ["b"] });
    await hold(handle("b"), 0, 80);
    await browser.up();
    await keys(handle("b"), "Space ArrowDown Space");
    await hold(handle("a"), 0, 80);
    await browser.up();
    await order().toBe("bcade");
    await exists(`${row("b")}[data-disabled]:not([data-locked])`).toBe(true);
  });

  test("a presorted list takes drops, and keeps the app's order", async ({ site }) => {
    await openLab(site, {
      ...BOARD,
      presorted: ["two"],
      items: ["a@two", "b@one", "c@two", "d@one"],
    });
    await hold(handle("b"), 220, 120);
    await browser.up();
    await order().toBe("d|abc");
    await hold(handle("a"), 0, 80);
    await browser.up();
    await keys(handle("c"), "Space ArrowLeft Home Space");
    await order().toBe("cd|ab");
    await browser.goto(await browser.evaluate(() => location.href));
    await order().toBe("cd|ab");
  });

  test("arrows, Home and End move the focus over rows that have a box", async ({ site }) => {
    await openLab(site, { css: "[data-id=c] { display: none }" });
    await expectWalk("a", "ArrowUp:a ArrowDown:b ArrowDown:d End:e ArrowUp:d Home:a");
    await openLab(site, { orientation: "grid", css: "#root { direction: rtl }" });
    await expectWalk("a", "ArrowLeft:b ArrowDown:e ArrowRight:d ArrowUp:a");
    await openLab(site, {
      count: 1000,
      virtualRows: "fixed",
      css: "[data-sortable] { height: 200px }",
    });
    await expectWalk("r0", "End:r999 ArrowUp:r998 Home:r0");
  });

  test("in a tree, Right and Left open, enter, leave and close", async ({ site }) => {
    await openLab(site, { page: "tree", items: ["a", "b@a", "c"], closed: ["a"] });
    await expectWalk("a", "ArrowDown:c ArrowUp:a ArrowRight:a ArrowRight:b ArrowDown:c ArrowUp:b");
    await expectWalk("b", "ArrowLeft:a ArrowLeft:a ArrowDown:c");
    await exists(row("b")).toBe(false);
  });

  test("a list can be one tab stop, which follows the focus", async ({ site }) => {
    const around = '<input id="before"><div id="root"></div><input id="after">';
    await openLab(site, { singleTabStop: true, around });
    for (const [first, next] of ["ab", "bc"]) {
      await focusOn("#before");
      for (const [key, id] of [
        ["Tab", first],
        ["ArrowDown", next],
        ["Tab", "after"],
      ]) {
        await browser.press(key);
        await focus().toBe(id);
      }
    }
    await command("items", ["a", "b"]);
    await exists(`${handle("a")}[tabindex="0"]`).toBe(true);
  });

  test("Page Down and Page Up move a held row by a screen", async ({ site }) => {
    const css = "[data-sortable] { height: 400px; overflow: auto }";
    for (const virtualRows of [undefined, "fixed"]) {
      await openLab(site, { count: 200, css, virtualRows });
      await keys(handle("r0"), "Space PageDown PageDown PageDown PageUp Space");
      await until(() => window.lab.command("model", "").indexOf("r0")).toBe(18);
    }
  });

  // Last, since WebKit's driver never lets go of the right button afterwards.
  test("releasing the left button ends a drag while the right is down", async ({ site }) => {
    await openLab(site, {});
    await countClicks();
    await hold(handle("a"), 0, 40);
    await browser.down("right");
    await browser.up();
    await order().toBe("bacde");
    await browser.up("right");
    await exists("[data-dragging]").toBe(false);
    await until(() => window.clicks).toBe(0);
  });
});

test("the menu's moves pass over rows without a box", async ({ ui }) => {
  await ui.lab({ css: "[data-id=b] { display: none }" });
  await ui.menu("a", "Move down");
  await ui.expectOrder("bcade");
});

test("in a list that is one tab stop, keys open the row's menu", async ({ ui }) => {
  await ui.lab({ singleTabStop: true });
  for (const key of ["Shift+F10", "Alt+ArrowDown"]) {
    await ui.keys("a", key);
    await ui.entry("Move down").press("Enter");
  }
  await ui.expectOrder("bcade");
});

import { expect, middle, test } from "./support/test.js";

const SCROLLER = { count: 200, css: "[data-sortable] { height: 400px; overflow: auto }" };

/** Pixels a second over a number of frames, leaving out the time of frames that ran late. */
function speed(page, selector = "[data-sortable]") {
  return page.locator(selector).evaluate(async (box) => {
    const frame = () =>
      new Promise((resolve) => requestAnimationFrame(() => resolve([Date.now(), box.scrollTop])));
    let [seconds, [then, start]] = [0, await frame()];
    for (let count = 0; count < 20; count++) {
      const [now] = await frame();
      [seconds, then] = [seconds + Math.min(now - then, 100) / 1000, now];
    }
    return (box.scrollTop - start) / seconds;
  });
}

test("the innermost scroller goes first and the window last", async ({ ui, page }) => {
  const css =
    "#outer { margin-top: 420px; height: 300px; overflow: auto } #root { margin: 0 100px 300px } [data-sortable] { height: 300px; overflow: auto } body { height: 2000px }";
  await ui.lab({ count: 15, around: '<div id="outer"><div id="root"></div></div>', css });
  await page.evaluate(() => {
    window.scrolled = new Set();
    addEventListener(
      "scroll",
      ({ target }) => window.scrolled.add(target === document ? "window" : target.id || "list"),
      true,
    );
  });
  await ui.hold("r0", 0, 282);
  await expect
    .poll(() => page.evaluate(() => [...window.scrolled]))
    .toEqual(["list", "outer", "window"]);
  expect([await ui.scrollTop(), await ui.scrollTop("#outer")]).toEqual([300, 300]);
});

test("it is faster nearer the edge, and goes by time when frames are slow", async ({
  ui,
  page,
}) => {
  await ui.lab({ ...SCROLLER, count: 500 });
  await ui.hold("r1", 0, 100);
  await ui.moveTo({ y: 468 });
  expect(Math.abs((await speed(page)) / 300 - 1)).toBeLessThan(0.35);
  await ui.moveTo({ y: 520 });
  await page.evaluate(() => {
    const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
    const pending = new Map();
    window.requestAnimationFrame = (callback) => {
      const id = request(() =>
        pending.set(
          id,
          request(() => pending.set(id, request(callback))),
        ),
      );
      return id;
    };
    window.cancelAnimationFrame = (id) => [id, pending.get(id) ?? id].forEach((id) => cancel(id));
  });
  expect(Math.abs((await speed(page)) / 1200 - 1)).toBeLessThan(0.35);
});

test("it reaches the end on either axis, and stops there", async ({ ui }) => {
  await ui.lab({ ...SCROLLER, count: 25 });
  await ui.hold("r0", 0, 450);
  await expect(ui.announcer).toContainText("position 25 of 25");
  await expect.poll(() => ui.scrollTop()).toBe(600);
  await ui.release();
  await ui.lab({
    count: 9,
    name: "wide",
    orientation: "horizontal",
    css: "[data-sortable] { overflow: auto; direction: rtl }",
  });
  await ui.hold("r0", -330, 0);
  await expect(ui.announcer).toContainText("position 9 of 9");
  await ui.release();
  expect((await ui.ids()).at(-1)).toBe("r0");
});

test("a row grabbed at an edge does not scroll towards it unasked, and OFF never scrolls", async ({
  ui,
}) => {
  await ui.lab(SCROLLER);
  await ui.hold("r9", 0, -8);
  await ui.frames(6);
  expect(await ui.scrollTop()).toBe(0);
  await ui.release();
  await ui.lab({ ...SCROLLER, autoScroll: [0, 0] });
  await ui.hold("r1", 0, 400);
  await ui.frames(6);
  expect(await ui.scrollTop()).toBe(0);
});

for (const [name, css] of [
  ["the list", SCROLLER.css],
  ["the page", ""],
]) {
  test(`a wheel on ${name} keeps the row under the pointer, and the slot follows`, async ({
    ui,
    page,
  }) => {
    await ui.lab({ count: 200, css });
    await ui.hold("r1", 0, 120);
    await page.mouse.wheel(0, 2000);
    await expect(ui.announcer).toContainText("position 55 of 200");
    expect(middle(await ui.handle("r1").boundingBox()).y).toBeCloseTo(ui.pointer.y, 0);
    const above = (await ui.boxes()).r54;
    await ui.release();
    expect((await ui.ids())[54]).toBe("r1");
    expect((await ui.boxes()).r54.y).toBeCloseTo(above.y, 0);
  });
}

test("smooth scrolling and snapping do not slow it, and come back afterwards", async ({
  ui,
  page,
}) => {
  const css =
    "[data-sortable] { scroll-behavior: smooth; scroll-snap-type: y mandatory } [data-sortable-item] { scroll-snap-align: start }";
  await ui.lab({ ...SCROLLER, css: SCROLLER.css + css, autoScroll: [64, 400] });
  await ui.hold("r1", 0, 370);
  expect(Math.abs((await speed(page)) / 400 - 1)).toBeLessThan(0.35);
  await ui.release();
  await expect(page.locator("[data-sortable]")).toHaveCSS("scroll-snap-type", "y mandatory");
  await expect(page.locator("[data-sortable]")).not.toHaveAttribute("style");
});

test("only the visible part of a half-clipped list takes drops", async ({ ui }) => {
  await ui.lab({ items: "abcdefgh", css: "#root { height: 160px; overflow: hidden }" });
  await ui.drag("a", 0, 280);
  await ui.expectOrder("bcdaefgh");
});

test("rows that overflow their list inside another scroller can all be reached", async ({ ui }) => {
  await ui.lab({ count: 9, orientation: "horizontal", css: "#root { overflow: auto }" });
  await ui.hold("r0", 330, 0);
  await expect(ui.announcer).toContainText("position 9 of 9");
  await ui.release();
  expect((await ui.ids()).at(-1)).toBe("r0");
});

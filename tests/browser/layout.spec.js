import { expect, middle, test } from "./support/test.js";

const sized = (side, sizes) =>
  Object.entries(sizes)
    .map(([id, size]) => `#root [data-id=${id}] { ${side}: ${size}px; min-height: 0 }`)
    .join("");
const isOnTop = (row) => {
  const box = row.getBoundingClientRect();
  return row.contains(
    row.getRootNode().elementFromPoint(box.x + box.width / 2, box.y + box.height / 2),
  );
};

for (const heights of [
  { a: 30, b: 200, c: 60 },
  { a: 400, b: 30 },
]) {
  test(`every slot can be reached among rows of ${Object.values(heights)} px`, async ({
    ui,
    page,
  }) => {
    const ids = Object.keys(heights);
    await ui.lab({
      items: ids,
      store: "ignoring",
      keepInside: true,
      css: sized("height", heights),
    });
    for (const id of ids) {
      await page.evaluate(() => (window.events = []));
      await ui.hold(id, 0, 5);
      for (const y of [5, 700, 5]) await ui.moveTo({ y }, 35);
      expect(new Set((await ui.events("over")).map((over) => over.to)).size).toBe(ids.length);
      await ui.expectPreviewWasExact(id, async () => {});
      expect((await ui.box(id)).height).toBe(heights[id]);
      await ui.release();
    }
  });
}

const SPACINGS = {
  "a flex gap": "[data-sortable] { display: flex; flex-direction: column; gap: 13px }",
  "collapsing margins": "[data-sortable-item] { margin: 10px 0 16px }",
  "uneven margins":
    "[data-sortable-item] { margin: 4px 0 } [data-id=a], [data-id=c] { margin: 25px 0 12px }",
  "margins between siblings only": "[data-sortable] > * + * { margin-top: 12px }",
  "a transition on every row":
    "[data-sortable-item] { transition: all .3s } [data-dragging] { transform: scale(1) }",
};
for (const [name, css] of Object.entries(SPACINGS)) {
  test(`the preview is the final layout with ${name}`, async ({ ui }) => {
    await ui.lab({ css: css + sized("height", { a: 70, c: 30 }) });
    await ui.holdOver("a", "d");
    await ui.expectPreviewWasExact("a");
    await ui.expectOrder("bcdae");
    await ui.hold("e", 0, -330);
    await ui.expectPreviewWasExact("e");
    await ui.expectOrder("ebcda");
    await ui.hold("e", 0, 400);
    await ui.expectPreviewWasExact("e");
    await ui.expectClean();
  });
}

for (const [orientation, flow] of [
  ["grid", "gap: 6px"],
  ["horizontal", "flex-wrap: wrap; gap: 6px; justify-content: center"],
]) {
  test(`chips of mixed width wrap in the preview as they will (${flow})`, async ({ ui, page }) => {
    const widths = { a: 170, b: 70, c: 90, d: 110, e: 70, f: 200, g: 80 };
    await ui.lab({
      orientation,
      items: "abcdefg",
      noMenu: true,
      css: `[data-sortable] { ${flow} }${sized("width", widths)}`,
    });
    await ui.holdOver("a", "f");
    const overs = (await ui.events("over")).length;
    for (const by of [1, -1, 1, -1]) await ui.moveBy(by, 0, 1);
    expect(await ui.events("over")).toHaveLength(overs);
    await ui.expectPreviewWasExact("a");
    expect((await ui.ids()).indexOf("a")).toBeGreaterThan(3);

    await ui.keys("g", "Space Home ArrowRight");
    await ui.settled();
    const room = await page.locator("[data-sortable-placeholder]").boundingBox();
    expect(await ui.box("g")).toEqual(room);
    await ui.expectPreviewWasExact("g", () => ui.keys(null, "Space"));
    expect((await ui.ids())[1]).toBe("g");
  });
}

test("when panels collapse at the start, the handle stays under the pointer", async ({ ui }) => {
  const html = Object.fromEntries([..."abcd"].map((id) => [id, "body"]));
  await ui.lab({
    items: "abcd",
    html,
    css: ".extra { height: 90px; overflow: hidden; transition: height 60ms } [data-sorting] .extra { height: 0 }",
  });
  await ui.hold("c", 0, -10);
  await ui.settled();
  await expect
    .poll(async () => middle(await ui.handle("c").boundingBox()).y)
    .toBeCloseTo(ui.pointer.y, 0);
  await ui.moveTo({ y: 100 + 40 + 14 });
  await ui.release();
  await ui.expectOrder("acbd");
});

for (const [css, scale] of [
  ["translate: 60px 40px", 1],
  ["transform: scale(.5)", 0.5],
  ["zoom: 1.5", 1.5],
  ["zoom: .8; scale: 1.25 .75", 0.6],
]) {
  test(`under an ancestor with ${css} the row moves exactly with the pointer`, async ({
    ui,
    page,
  }) => {
    await ui.lab({ css: `#root { ${css} }`, lockAxis: false, animation: 60_000 });
    const rest = await ui.box("a");
    const expectAt = async (x, y) => {
      const box = await ui.box("a");
      for (const off of [
        box.x - rest.x - x,
        box.y - rest.y - y,
        box.width - rest.width,
        box.height - rest.height,
      ]) {
        expect(Math.abs(off)).toBeLessThanOrEqual(1);
      }
    };
    await ui.hold("a", 0, 90 * scale);
    await expectAt(0, 90 * scale);
    await ui.moveBy(400, 0);
    await expectAt(400, 90 * scale);
    await ui.release();
    await page.evaluate(() =>
      document.getAnimations().forEach((slide) => (slide.pause(), (slide.currentTime = 0))),
    );
    await expectAt(400, 90 * scale);
    await page.evaluate(() => document.getAnimations().forEach((slide) => slide.finish()));
    await expectAt(0, 80 * scale);
    await ui.expectOrder("bcade");
  });
}

for (const [name, setup] of Object.entries({
  "an overflow: hidden ancestor": {
    css: "#root { overflow: hidden; translate: 1px } p { position: fixed; inset: 320px 0 0; z-index: 99999; background: red }",
    around: '<div id="root"></div><p></p>',
  },
  "a modal dialog": {
    around: '<dialog><div id="root"></div></dialog>',
    css: "#root { margin: 0 }",
  },
  "a shadow root": { shadow: true, css: "#root { overflow: hidden }" },
})) {
  test(`the held row stays visible and on top outside ${name}`, async ({ ui }) => {
    await ui.lab(setup);
    await ui.hold("c", 0, 200);
    expect(await ui.row("c").evaluate(isOnTop)).toBe(true);
    await expect(ui.row("c")).toHaveCSS("background-color", "rgb(238, 238, 238)");
    await ui.expectPreviewWasExact("c");
    await ui.expectOrder("abdec");
  });
}

for (const [orientation, css, key, x, y] of [
  ["horizontal", "#root { direction: rtl; width: 600px }", "ArrowLeft", -200, 0],
  [
    "horizontal",
    "#root { width: 600px } [data-sortable] { flex-direction: row-reverse }",
    "ArrowLeft",
    -200,
    0,
  ],
  [
    "vertical",
    "[data-sortable] { display: flex; flex-direction: column-reverse }",
    "ArrowUp",
    0,
    -80,
  ],
  ["grid", "#root { direction: rtl }", "ArrowLeft", -200, 0],
]) {
  test(`pointer and arrows follow what is seen in a ${orientation} list with ${css}`, async ({
    ui,
  }) => {
    await ui.lab({ orientation, css });
    await ui.hold("a", x, y);
    await ui.expectPreviewWasExact("a");
    await ui.expectOrder("bcade");
    await ui.keys("b", `Space ${key} Space`);
    await ui.expectOrder("cbade");
  });
}

for (const css of [
  "table { border-collapse: collapse } td { border: 1px solid; padding: 4px }",
  "table { border-spacing: 6px }",
]) {
  test(`table cells hold their widths, and the markup stays valid (${css})`, async ({
    ui,
    page,
  }) => {
    await ui.lab({ page: "table", html: { b: "much the widest cell" }, css });
    const cells = (id) =>
      ui
        .row(id)
        .evaluate((row) =>
          [...row.cells].flatMap((cell) => [
            cell.getBoundingClientRect().x,
            cell.getBoundingClientRect().width,
          ]),
        );
    const rest = await cells("a");
    await ui.hold("b", 0, 300);
    await expect(page.locator("tr[data-sortable-placeholder]")).toHaveCount(1);
    for (const id of "ab")
      (await cells(id)).forEach((value, at) =>
        expect(Math.abs(value - rest[at])).toBeLessThanOrEqual(1),
      );
    await expect(page.locator("tbody > :not(tr), tr > :not(td)")).toHaveCount(0);
    await ui.release();
    await ui.expectOrder("acdeb");
    await ui.expectClean();
  });
}

test("a list in a shadow root takes keys, menus and scrolling", async ({ ui, page }) => {
  await ui.lab({ shadow: true, count: 20, css: "#root { height: 300px; overflow: auto }" });
  await ui.keys("r0", "Space ArrowDown Space");
  await ui.handle("r2").click();
  await ui.handle("r1").click();
  await ui.menu("r3", "Move up");
  expect((await ui.ids()).slice(0, 4)).toEqual(["r2", "r1", "r3", "r0"]);
  await expect(ui.handle("r0")).toHaveCSS("touch-action", "none");
  await ui.hold("r2", 0, 80);
  await page.mouse.wheel(0, 200);
  await expect(ui.announcer).toContainText("position 8 of 20");
});

test("ul gives li rows, and a strict style policy is not violated", async ({ ui, page }) => {
  await ui.lab({ tag: "ul" }, "csp&");
  await page.evaluate(() =>
    addEventListener("securitypolicyviolation", (event) => console.error(event.violatedDirective)),
  );
  await ui.hold("a", 0, 400);
  await expect(page.locator("ul > li")).toHaveCount(6);
  await ui.release();
  await ui.menu("a", "Move up");
  await ui.expectOrder("bcdae");
  await ui.scene("sidebar", "&csp");
  await ui.dragOver("inbox", "calls");
  await ui.expectOrder("drafts deals scratchpad timer");
});

test("the row and the slot follow when the page shifts at the start of a drag", async ({ ui }) => {
  await ui.lab({ css: "#root:has([data-sorting]) { padding-top: 80px }" });
  await ui.hold("d", 0, 10);
  await expect.poll(async () => middle(await ui.handle("d").boundingBox()).y).toBe(ui.pointer.y);
  await ui.release();
  await ui.expectOrder("adbce");
});

test("a drag leaves the app's inline styles as they were", async ({ ui, page }) => {
  await ui.lab();
  const rows = page.locator("[data-sortable-item]");
  const styles = () =>
    rows.evaluateAll((rows) =>
      rows.map((row) =>
        [row.style.paddingLeft, row.style.transitionDelay, row.style.background].join(),
      ),
    );
  await rows.evaluateAll((rows) =>
    rows.forEach(
      (row) => (row.style = "padding-left: 9px; transition-delay: 1ms; background: var(--x, red)"),
    ),
  );
  const before = await styles();
  await ui.drag("a", 0, 400);
  expect(await styles()).toEqual(before);
});

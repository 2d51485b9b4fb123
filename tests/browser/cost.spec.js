// Guards the causes of speed by count; scripts/bench measures the time.
import { expect, test } from "./support/test.js";

/** Counts every call that makes the browser work out style or layout, and each change to the DOM. */
function spy() {
  window.cost = { reads: 0, touched: new Set(), nodes: 0 };
  const count = (original) =>
    function (...args) {
      window.cost.reads++;
      return original.apply(this, args);
    };
  for (const prototype of [Element.prototype, HTMLElement.prototype]) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!/^(offset|client|scroll(Top|Left|Width|Height)|get.*ClientRect)/.test(name)) continue;
      const part = property.get ? "get" : "value";
      Object.defineProperty(prototype, name, { ...property, [part]: count(property[part]) });
    }
  }
  window.getComputedStyle = count(window.getComputedStyle);
  const note = (record) => {
    if (record.type !== "attributes") window.cost.nodes++;
    else if (record.target.dataset.id) window.cost.touched.add(record.target.dataset.id);
  };
  for (const list of document.querySelectorAll("[data-sortable]")) {
    new MutationObserver((records) => records.forEach(note)).observe(list, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
}
const cost = (page) =>
  page.evaluate(() => ({ ...window.cost, touched: [...window.cost.touched].sort() }));

for (const [scene, query, id] of [
  ["plain", "&rows=1000", "row-1"],
  ["virtual", "&rows=1000", "row-1"],
  ["board", "", "export"],
  ["tree", "", "install"],
]) {
  test(`a move that changes no slot reads no layout and touches only the held row (${scene})`, async ({
    ui,
    page,
  }) => {
    await ui.scene(scene, query);
    await ui.hold(id, 0, 44);
    await ui.moveBy(0, 5);
    await ui.moveBy(0, -5);
    await ui.settled();
    await page.evaluate(spy);
    await ui.moveBy(0, 4, 4);
    await ui.frames();
    expect(await cost(page)).toEqual({ reads: 0, touched: [id], nodes: 0 });
  });
}

test("a change of slot reads no layout and touches only the rows passed", async ({ ui, page }) => {
  await ui.scene("plain", "&rows=1000");
  await ui.hold("row-1", 0, 10);
  await ui.settled();
  await page.evaluate(spy);
  await ui.moveBy(0, 70);
  expect(await cost(page)).toEqual({ reads: 0, touched: ["row-1", "row-2", "row-3"], nodes: 0 });
});

test("a long jump shifts only rows that can be seen", async ({ ui, page }) => {
  await ui.scene("plain", "&rows=1000");
  await ui.keys("row-1", "Space End");
  expect(await page.locator("[data-sortable-item][style]").count()).toBeLessThan(60);
});

test("a lift and a drop read about as much of a long list as of a short one", async ({
  ui,
  page,
}) => {
  const reads = [];
  for (const rows of [100, 5000]) {
    await ui.scene("plain", `&rows=${rows}`);
    await page.evaluate(spy);
    await ui.drag(rows === 100 ? "row-1" : "row-2", 0, 90);
    reads.push((await cost(page)).reads);
  }
  expect(reads[1]).toBeLessThan(reads[0] * 1.5);
});

test("a slide is stopped once it has arrived, and no sooner on a busy page", async ({
  ui,
  page,
}) => {
  await ui.lab({ animation: 300 });
  await ui.hold("a", 0, 50);
  await page.evaluate(() => {
    const { cancel } = Animation.prototype;
    Animation.prototype.cancel = function () {
      window.stoppedAt = this.currentTime;
      cancel.call(this);
    };
    const stall = () => {
      for (const start = Date.now(); Date.now() < start + 200;);
    };
    addEventListener("pointerup", stall);
  });
  await ui.release();
  await ui.settled();
  // On a very slow machine the slide ends before the timer comes, and needs no stopping.
  expect(await page.evaluate(() => window.stoppedAt ?? 300)).toBeGreaterThanOrEqual(299);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("a mount asks few selectors of a row, and is not told of the rows that it inserts", async ({
  ui,
  page,
}) => {
  await page.addInitScript(() => {
    window.mount = { selectors: 0, records: 0 };
    for (const name of ["matches", "closest", "querySelector", "querySelectorAll"]) {
      const original = Element.prototype[name];
      Element.prototype[name] = function (...args) {
        window.mount.selectors++;
        return original.apply(this, args);
      };
    }
    window.MutationObserver = class extends MutationObserver {
      constructor(report) {
        super((records, observer) => {
          window.mount.records += records.length;
          report(records, observer);
        });
      }
    };
  });
  await ui.scene("plain", "&rows=1000");
  await ui.frames();
  const { selectors, records } = await page.evaluate(() => window.mount);
  expect([Math.round(selectors / 1000), records]).toEqual([7, 0]);
});

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { builds, expect, test } from "./support/test.js";

const render = (options) =>
  execFileSync(join(builds, "lab-server"), [JSON.stringify(options)], { encoding: "utf8" });
const shown = (page) =>
  page
    .locator("[data-sortable-item]")
    .evaluateAll((rows) => rows.map((row) => row.dataset.id).join(""));

/** Opens a page that has the server's HTML for `options`, and hydrates it. */
async function hydrate(ui, options, more) {
  await ui.page.addInitScript((html) => (window.served = html), render(options));
  await ui.lab({ ...options, ...more });
}

/** Notes what happens to storage, and any animation, from the start of the page. */
function watch() {
  window.calls = [];
  for (const [prototype, name] of [
    [Storage.prototype, "getItem"],
    [Storage.prototype, "setItem"],
    [Element.prototype, "animate"],
  ]) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      window.calls.push(name);
      return original.apply(this, args);
    };
  }
}

const PAGES = {
  list: [{ items: [..."abc"], signals: true }, "Space End Space", "bca"],
  "list of grouped items without handles": [
    { items: ["g:a", "g:b", "h:c"], noHandle: true, tag: "ol" },
    "Space End Space",
    "bca",
  ],
  table: [{ page: "table", items: [..."abc"] }, "Space End Space", "bca"],
  "row kit": [{ page: "kit", items: [..."abc"] }, "Space End Space", "bca"],
  board: [
    { page: "board", lists: ["one", "two"], items: ["a@one", "b@one", "c@one"] },
    "Space ArrowRight Space",
    "bca",
  ],
  tree: [{ page: "tree", items: ["a", "b", "c@b"] }, "Space End ArrowRight Space", "bca"],
  "virtual list": [{ items: [..."abc"], virtualRows: "fixed" }, "Space End Space", "bca"],
};

for (const [name, [options, keys, order]] of Object.entries(PAGES)) {
  test(`a ${name} hydrates, and then restores its order quietly`, async ({ ui, page }) => {
    const html = render(options);
    expect([...html.matchAll(/data-id="(\w)"/g)].map((match) => match[1]).join("")).toBe("abc");
    expect([html.includes("style="), render(options)]).toEqual([false, html]);

    await page.addInitScript(watch);
    await hydrate(ui, options, { css: "[data-sortable-virtual] { height: 300px }" });
    await expect
      .poll(() => page.evaluate(() => window.calls.slice(0, 2)))
      .toEqual(["getItem", "setItem"]);
    await ui.keys("a", keys);
    await expect.poll(() => shown(page)).toBe(order);

    await ui.reload();
    await expect.poll(() => shown(page)).toBe(order);
    await ui.frames();
    expect(await page.evaluate(() => [...new Set(window.calls)])).toEqual(["getItem"]);
    expect(await page.evaluate(() => window.servedRows.every((row) => row.isConnected))).toBe(true);
    await ui.drag("c", 0, -60);
    expect(await shown(page)).not.toBe(order);
  });
}

test("an empty list's placeholder hydrates, and gives way to a row", async ({ ui, page }) => {
  await hydrate(ui, { page: "kit", items: [] });
  await expect(page.locator("[data-sortable-empty]")).toHaveCount(1);
  await page.getByRole("button", { name: "Add" }).click();
  await expect(page.locator("[data-sortable] > *")).toHaveText("NEW1");
});

test("the client's items may differ from the server's, and ids stay text", async ({ ui }) => {
  await hydrate(ui, { items: ["a", '"><b>', "c"] }, { items: ["c", "d", '"><b>'] });
  expect(await ui.ids()).toEqual(["c", "d", '"><b>']);
});

test("a preloaded order is in the server's HTML, and no row moves on hydration", async ({
  ui,
  page,
}) => {
  const items = [..."cab"].map((id, at) => ({ id, key: `${at + 1}` }));
  const preloaded = JSON.stringify({ version: 1, clock: 1, items });
  const options = { items: [..."abc"], store: "async", preloaded, localCopy: "copy" };
  expect([...render(options).matchAll(/data-id="(\w)"/g)].map((match) => match[1]).join("")).toBe(
    "cab",
  );
  await page.addInitScript((text) => (window.remote = { get: () => text }), preloaded);
  await page.addInitScript(watch);
  await hydrate(ui, options);
  await expect.poll(() => ui.storedText("copy")).toContain('"id":"c"');
  expect([await shown(page), await ui.command("status")]).toEqual(["cab", "Saved"]);
  expect(await page.evaluate(() => window.calls)).not.toContain("animate");
});

import { PAGE_KINDS, idsInHtml, render, setServedHtml } from "./support/server-rendering.js";
import { document1 } from "./support/stored-text.js";
import { expect, test } from "./support/test.js";

const shown = async (ui) => (await ui.allIds()).join("");

/** Opens a page that has the server's HTML for `options`, and hydrates it. */
async function hydrate(ui, options, more) {
  await setServedHtml(ui.page, render(options));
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

const { list, table, ...otherKinds } = PAGE_KINDS;
const PAGES = {
  list: [{ ...list[0], signals: true }, list[1]],
  "list of grouped items without handles": [
    { items: ["g:a", "g:b", "h:c"], noHandle: true, tag: "ol" },
    "Space End Space",
  ],
  table,
  "row kit": [{ page: "kit", items: [..."abc"] }, "Space End Space"],
  ...otherKinds,
};

for (const [name, [options, keys]] of Object.entries(PAGES)) {
  test(`a ${name} hydrates, and then restores its order quietly`, async ({ ui, page }) => {
    const order = "bca";
    const html = render(options);
    expect(idsInHtml(html).join("")).toBe("abc");
    expect([html.includes("style="), render(options)]).toEqual([false, html]);

    await page.addInitScript(watch);
    await hydrate(ui, options, { css: "[data-sortable-virtual] { height: 300px }" });
    await expect.poll(() => page.evaluate(() => window.calls[0])).toBe("getItem");
    await ui.keys("a", keys);
    await expect.poll(() => shown(ui)).toBe(order);

    await ui.reload();
    await expect.poll(() => shown(ui)).toBe(order);
    await ui.frames();
    expect(await page.evaluate(() => [...new Set(window.calls)])).toEqual(["getItem"]);
    expect(await page.evaluate(() => window.servedRows.every((row) => row.isConnected))).toBe(true);
    await ui.drag("c", 0, -60);
    expect(await shown(ui)).not.toBe(order);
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
  const preloaded = document1({ c: "1", a: "2", b: "3" });
  const options = { items: [..."abc"], store: "async", preloaded, localCopy: "copy" };
  expect(idsInHtml(render(options)).join("")).toBe("cab");
  await page.addInitScript((text) => (window.remote = { get: () => text }), preloaded);
  await page.addInitScript(watch);
  await hydrate(ui, options);
  await expect.poll(() => ui.storedText("copy")).toContain('"id":"c"');
  expect([await shown(ui), await ui.command("status")]).toEqual(["cab", "Saved"]);
  expect(await page.evaluate(() => window.calls)).not.toContain("animate");
});

test("a hydrated row's name follows its title", async ({ ui }) => {
  await hydrate(ui, { items: [..."abc"] });
  await ui
    .row("a")
    .locator("span")
    .evaluate((title) => (title.firstChild.data = "Renamed"));
  await expect(ui.handle("a")).toHaveAccessibleName("Reorder Renamed");
});

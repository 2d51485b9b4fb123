// The app's own markup reads an order while the page is hydrated: see tests/shapes/src/hydrating.rs.
import { deflateSync, inflateSync } from "node:zlib";
import { hydrated, press, said, test } from "./support/shapes.js";
import { document1, idsIn } from "./support/stored-text.js";
import { expect } from "./support/test.js";

const arranged = (ids) =>
  document1(Object.fromEntries([...ids].map((id, index) => [id, `${index + 1}`])));
const cookie = (name, ids) => ({
  name: `sortable-${name}`,
  value: deflateSync(arranged(ids)).toString("base64url"),
});

/** Gives the browser these orders, by name, both in localStorage and in cookies. */
async function store(page, url, orders) {
  for (const [name, ids] of Object.entries(orders)) {
    await page.context().addCookies([{ ...cookie(name, ids), url }]);
    await page.addInitScript(
      ([name, text]) => localStorage.getItem(name) ?? localStorage.setItem(name, text),
      [name, arranged(ids)],
    );
  }
}

/** The page comes from a cache, as it was rendered for these cookies. */
async function cache(page, url, orders) {
  const pairs = Object.entries(orders).map((order) => Object.values(cookie(...order)).join("="));
  const body = await (await fetch(url, { headers: { cookie: pairs.join("; ") } })).text();
  await page.route(url, (route) => route.fulfill({ body, contentType: "text/html" }));
}

async function expectFollowed(ui, orders) {
  for (const [id, ids] of Object.entries(orders)) {
    await ui.expectOrder(ids, `#${id} [data-sortable]`);
    const text = `loaded${ids}${ids[0] === "c" ? "c first" : "as given"}`;
    await expect(ui.page.locator(`#${id}`)).toHaveText(text);
  }
}

/** Opens the page with the lazy route, which loads when the returned function is called. */
async function openLazy(page, url) {
  await page.addInitScript(() => {
    window.loadRoute = () => new Promise((resolve) => (window.finishRoute = resolve));
  });
  await page.goto(url);
  await page.waitForFunction(() => window.finishRoute);
  return () => page.evaluate(() => window.finishRoute());
}

test("a lazy route is hydrated before the root's orders follow their stores", async ({
  ui,
  page,
  shapes,
}) => {
  const url = `${shapes}/hydrating/lazy`;
  const orders = { root: "bca", local: "cab", cookie: "cba", slow: "cab", copied: "cab" };
  await store(page, shapes, { ...orders, copy: "cab" });
  await cache(page, url, {});
  const finishRoute = await openLazy(page, url);
  await page.evaluate(() =>
    ["online", "visibilitychange"].map((it) => dispatchEvent(new Event(it))),
  );
  await ui.frames();
  await expect(page.locator("#root")).toHaveText("loadingabcas given");
  await finishRoute();
  await expectFollowed(ui, orders);
});

test("no row can be moved until the lazy route has loaded", async ({ ui, page, shapes }) => {
  const finishRoute = await openLazy(page, `${shapes}/hydrating/lazy`);
  const moveToTop = async () => {
    await page.locator("#root [data-id=c] [data-sortable-handle]").focus();
    for (const key of ["Space", "Home", "Space"]) await page.keyboard.press(key);
  };
  await moveToTop();
  await finishRoute();
  await expectFollowed(ui, { root: "abc" });
  await moveToTop();
  await expectFollowed(ui, { root: "cab" });
  await expect.poll(async () => idsIn(await ui.storedText("root")).join("")).toBe("cab");
});

for (const [name, served, own] of [
  ["from before the first move", null, "cab"],
  ["from before the last move", "cab", "bca"],
  ["whose cookie has gone", "cab", null],
  ["that is as new as the cookie", "cab", "cab"],
]) {
  test(`HTML ${name} is hydrated, and none of it is stored`, async ({ ui, page, shapes }) => {
    const url = `${shapes}/hydrating/cookie`;
    await store(page, shapes, own ? { cookie: own } : {});
    await cache(page, url, served ? { cookie: served } : {});
    await page.goto(url);
    await hydrated(page);
    await expectFollowed(ui, { cookie: own ?? "abc" });
    const values = async () => (await page.context().cookies()).map(({ value }) => value);
    expect(await values()).toEqual(own ? [cookie("cookie", own).value] : []);

    await ui.keys("a", "Space ArrowDown Space");
    const moved = { cab: "cba", bca: "bca", abc: "bac" }[own ?? "abc"];
    await ui.expectOrder(moved);
    const stored = async () =>
      (await values()).map((it) => idsIn(inflateSync(Buffer.from(it, "base64url"))).join(""));
    await expect.poll(stored).toEqual([moved]);
  });
}

test("parts that are streamed out of order each hydrate from their own cookie", async ({
  ui,
  page,
  shapes,
}) => {
  const url = `${shapes}/hydrating/streamed`;
  const orders = { first: "bca", second: "cab", local: "cba" };
  await store(page, shapes, orders);
  await page.goto(url);
  await expectFollowed(ui, orders);
  await cache(page, url, { first: "cab", second: "bca" });
  await page.reload();
  await expectFollowed(ui, orders);
});

test("an island hydrates from old HTML, and its child from the order that they share", async ({
  ui,
  page,
  islands,
}) => {
  const url = `${islands}/?nested`;
  const orders = { cookie: "cab", local: "cba" };
  await store(page, islands, orders);
  await cache(page, url, { cookie: "bac" });
  await page.goto(url);
  await expectFollowed(ui, orders);
});

test("an order that an island makes later is read at once", async ({ ui, page, islands }) => {
  await store(page, islands, { local: "cab" });
  await page.goto(`${islands}/?closed`);
  await hydrated(page);
  await press(page, "Toggle");
  await expect(said(page)).toHaveText("Saved");
  await expectFollowed(ui, { local: "cab" });
});

test("one under an island's open Show is hydrated, and read at once the next time", async ({
  ui,
  page,
  islands,
}) => {
  await store(page, islands, { local: "cab" });
  await page.goto(`${islands}/?open`);
  await expect(said(page)).toHaveText("Loading");
  await expectFollowed(ui, { local: "cab" });
  await press(page, "Toggle");
  await press(page, "Toggle");
  await expect(said(page)).toHaveText("Saved");
});

import { dropWrites, openSaved } from "./support/lab.js";
import { document1, idsIn } from "./support/stored-text.js";
import { expect, test } from "./support/test.js";

/** Each call waits in `remote.calls` until the test answers it. */
const install = (text) => {
  const wait = (name, done) =>
    new Promise((resolve, reject) =>
      window.remote.calls.push({ name, reject, answer: () => resolve(done()) }),
    );
  window.remote = {
    text,
    calls: [],
    get: () => wait("get", () => window.remote.text),
    set: (text) => wait("set", () => (window.remote.text = text)),
  };
};
const answer = async (page, name, fails) => {
  await expect
    .poll(() => page.evaluate(() => window.remote.calls.map((call) => call.name)))
    .toEqual([name]);
  await page.evaluate(
    (fails) =>
      fails ? window.remote.calls.shift().reject("offline") : window.remote.calls.shift().answer(),
    fails,
  );
};
const orderOf = (text) => idsIn(text).join("");
const remoteOrder = async (page) => orderOf(await page.evaluate(() => window.remote.text));

test("a slow store keeps moves made before it loads, and coalesces those made while it saves", async ({
  ui,
  page,
}) => {
  await page.addInitScript(install, document1({ e: "1", d: "2", c: "3", b: "4", a: "5" }));
  await ui.lab({ store: "async" });
  await ui.expectStatus().toBe("Loading");
  await ui.drag("a", 0, 40);
  await answer(page, "get");
  await ui.expectOrder("edacb");

  await ui.menu("b", "Move to top");
  await ui.menu("c", "Move to top");
  await page.evaluate(() =>
    new MutationObserver(() => console.error("the order flashed")).observe(
      document.querySelector("[data-sortable]"),
      { childList: true },
    ),
  );
  await answer(page, "set");
  await ui.expectStatus().toBe("Saving");
  await answer(page, "get");
  await answer(page, "set");
  await ui.expectStatus().toBe("Saving");
  await answer(page, "get");
  await ui.expectStatus().toBe("Saved");
  expect([await remoteOrder(page), await page.evaluate(() => window.remote.calls)]).toEqual([
    "cbeda",
    [],
  ]);
  await ui.expectOrder("cbeda");
});

test("a slow store hands over a damaged text even if the write that replaces it fails", async ({
  ui,
  page,
}) => {
  await page.addInitScript(install, "junk");
  await ui.lab({ store: "async" });
  await answer(page, "get");
  await answer(page, "set", true);
  await expect
    .poll(() => ui.events("error"))
    .toEqual([expect.stringContaining('original: "junk"'), 'Store(Other("offline"))']);
});

test("a slow store is retried a bounded number of times, and again on request", async ({
  ui,
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(install, null);
  await ui.lab({ store: "async" });
  for (let attempt = 0; attempt < 5; attempt++) {
    await answer(page, "get");
    await answer(page, "set", true);
    await page.clock.fastForward(10_000);
  }
  expect([await page.evaluate(() => window.remote.calls), await ui.events("error")]).toEqual([
    [],
    ['Store(Other("offline"))'],
  ]);
  await ui.command("sync");
  await answer(page, "get");
  await ui.command("dispose");
  await answer(page, "set");
  expect(await remoteOrder(page)).toBe("abcde");
});

/** Lets `window.remote` of every page reach `server`, unless `server.offline`. */
async function connect(context, server) {
  const call = (act) => async (text) => {
    await server.gate?.();
    if (server.offline) throw new Error("offline");
    return act(text);
  };
  await context.exposeFunction(
    "serverGet",
    call(() => server.text),
  );
  await context.exposeFunction(
    "serverSet",
    call((text) => void (server.text = text)),
  );
  await context.addInitScript(
    () => (window.remote = { get: window.serverGet, set: window.serverSet }),
  );
}

test("two devices that write at one moment keep both moves", async ({ ui, context }) => {
  const server = { text: null };
  await connect(context, server);
  const tabs = [ui, await ui.newTab()];
  for (const tab of tabs) await openSaved(tab, { store: "async", items: "abcdef" });
  // The two reads go through together, and then the two writes.
  const pairs = [{}, {}];
  for (const pair of pairs) pair.promise = new Promise((resolve) => (pair.resolve = resolve));
  let calls = 0;
  server.gate = () => {
    const pair = pairs[calls >> 1];
    if (calls++ % 2) pair?.resolve();
    return pair?.promise;
  };
  await tabs[0].command("move", ["f", 0]);
  await tabs[1].command("move", ["a", 5]);
  await expect.poll(() => calls).toBeGreaterThan(4);
  for (const tab of tabs) await tab.expectStatus().toBe("Saved");
  expect(orderOf(server.text)).toBe("fbcdea");
});

test("a write that the store drops is not called saved", async ({ ui, page }) => {
  await dropWrites(page);
  await ui.lab({ store: "async" });
  await ui.expectStatus().toBe("Failed(Store(Dropped))");
});

test("a local copy shows at once, and its offline moves arrive on the next visit", async ({
  ui,
  context,
}) => {
  const server = { text: document1({ e: "1", d: "2", c: "3", b: "4", a: "5" }) };
  await connect(context, server);
  const ann = { store: "async", localCopy: "ann" };
  await ui.lab(ann);
  await ui.expectOrder("edcba");

  server.offline = true;
  await ui.lab(ann);
  expect((await ui.ids()).join("")).toBe("edcba");
  await ui.menu("a", "Move to top");
  await ui.lab({ store: "async", localCopy: "bob" });
  await ui.expectOrder("abcde");

  server.offline = false;
  await ui.lab(ann);
  await expect.poll(() => orderOf(server.text)).toBe("aedcb");
  await ui.expectStatus().toBe("Saved");
});

test("a move of a first visit made offline is made again on the stored order", async ({
  ui,
  context,
}) => {
  const server = { text: document1({ e: "1", d: "2", c: "3", b: "4", a: "5" }), offline: true };
  await connect(context, server);
  await ui.lab({ store: "async", localCopy: "ann" });
  await ui.drag("a", 0, 40);
  await ui.reload();
  await ui.expectOrder("bacde");
  server.offline = false;
  await ui.lab({ store: "async", localCopy: "ann", preloaded: server.text });
  await ui.expectOrder("edacb");
  await expect.poll(() => orderOf(server.text)).toBe("edacb");
  expect(server.text + (await ui.storedText("ann"))).not.toContain("provisional");
});

test("retries resume when the network returns", async ({ ui, page, context }) => {
  await page.clock.install();
  await page.addInitScript(install, null);
  await ui.lab({ store: "async" });
  await context.setOffline(true);
  for (let attempt = 0; attempt < 5; attempt++) {
    await answer(page, "get", true);
    await page.clock.fastForward(10_000);
  }
  await context.setOffline(false);
  for (const call of ["get", "set", "get"]) await answer(page, call);
  await ui.expectStatus().toBe("Saved");
});

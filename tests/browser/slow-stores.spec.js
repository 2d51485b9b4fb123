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
const calls = (page) => page.evaluate(() => window.remote.calls.map((call) => call.name));
const ARRANGED = document1({ e: "1", d: "2", c: "3", b: "4", a: "5" });
const answer = async (page, name, fails) => {
  await expect.poll(() => calls(page)).toEqual([name]);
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
  await page.addInitScript(install, ARRANGED);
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
  expect(await remoteOrder(page)).toBe("cbeda");
  await ui.expectOrder("cbeda");
});

for (const page of ["<html>Sign in</html>", ""]) {
  test(`a first answer of "${page}" is a failed read, and nothing is written`, async ({ ui }) => {
    await ui.page.addInitScript(install, page);
    await ui.lab({ store: "async" });
    await answer(ui.page, "get");
    await ui.expectStatus().toMatch(/^Failed\(Unreadable/);
    await ui.page.evaluate((text) => (window.remote.text = text), ARRANGED);
    await answer(ui.page, "get");
    await ui.expectOrder("edcba");
    await ui.expectStatus().toBe("Saved");
    expect([await calls(ui.page), await ui.events("error")]).toEqual([
      [],
      [expect.stringContaining(`original: "${page}"`)],
    ]);
  });
}

test("a slow store is tried for as long as it fails, and also after unmounting", async ({
  ui,
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(install, null);
  await ui.lab({ store: "async" });
  await ui.menu("e", "Move to top");
  const failOnce = async () => {
    await answer(page, "get");
    await answer(page, "set", true);
    await page.clock.fastForward(30_000);
  };
  for (let attempt = 0; attempt < 12; attempt++) await failOnce();
  expect(await ui.events("error")).toEqual(['Store(Other("offline"))']);
  await ui.command("dispose");
  await answer(page, "get");
  await answer(page, "set", true);
  await failOnce();
  await answer(page, "get");
  await answer(page, "set");
  expect(await remoteOrder(page)).toBe("eabcd");
});

test("a save that fails after its owner has gone is told to the console", async ({ ui, page }) => {
  await page.addInitScript(install, ARRANGED);
  await ui.lab({ store: "async" });
  await answer(page, "get");
  await ui.menu("a", "Move to top");
  await ui.command("dispose");
  await answer(page, "get", true);
  for (const call of ["get", "set"]) await answer(page, call);
  expect([await remoteOrder(page), await ui.events("error")]).toEqual(["aedcb", []]);
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining("offline")]);
});

test("a call that never answers is made again, and its late answer does no harm", async ({
  ui,
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(install, ARRANGED);
  await ui.lab({ store: "async" });
  await answer(page, "get");
  await ui.menu("a", "Move to top");
  await answer(page, "get");
  await expect.poll(() => calls(page)).toEqual(["set"]);
  await page.evaluate(() => void (window.late = window.remote.calls.shift()));
  await page.clock.fastForward(10_000);
  await ui.expectStatus().toBe("Failed(Store(TimedOut))");
  await ui.menu("b", "Move to top");
  await page.evaluate(() => setInterval(() => window.remote.calls.shift()?.answer(), 5));
  await ui.expectStatus().toBe("Saved");
  expect(await remoteOrder(page)).toBe("baedc");

  const afterLateWrite = await page.evaluate(() => (window.late.answer(), window.remote.text));
  expect(orderOf(afterLateWrite)).toBe("aedcb");
  await expect.poll(() => remoteOrder(page)).toBe("baedc");
  await ui.expectOrder("baedc");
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

test("a write that lands after another device has read its own back is made good", async ({
  ui,
}) => {
  const [laptop, phone] = [ui, await ui.newTab()];
  const share = async (from, to) =>
    to.page.evaluate(
      (text) => (window.remote.text = text),
      await from.page.evaluate(() => window.remote.text),
    );
  for (const [device, move] of [
    [laptop, ["a", 0]],
    [phone, ["e", 4]],
  ]) {
    await device.page.addInitScript(install, ARRANGED);
    await device.lab({ store: "async" });
    await answer(device.page, "get");
    await device.command("move", move);
    await answer(device.page, "get");
  }
  for (const device of [laptop, phone])
    for (const call of ["set", "get"]) await answer(device.page, call);
  await share(phone, laptop);
  for (const call of ["get", "set", "get"]) await answer(laptop.page, call);
  expect(await remoteOrder(laptop.page)).toBe("adcbe");
});

test("a move that only the local copy has is not called saved", async ({ ui, context }) => {
  const server = { text: ARRANGED };
  await connect(context, server);
  const ann = { store: "async", localCopy: "ann", preloaded: ARRANGED };
  await openSaved(ui, ann);
  let resume;
  const hang = new Promise((resolve) => (resume = resolve));
  server.gate = () => hang;
  await ui.menu("a", "Move to top");
  const other = await ui.newTab();
  await other.lab(ann);
  await other.expectOrder("aedcb");
  expect(await other.command("status")).toBe("Saving");
  resume();
  await other.expectStatus().toBe("Saved");
  expect(orderOf(server.text)).toBe("aedcb");
});

test("a write that the store drops is not called saved", async ({ ui, page }) => {
  await dropWrites(page);
  await ui.lab({ store: "async" });
  await ui.drag("a", 0, 40);
  await ui.expectStatus().toBe("Failed(Store(Dropped))");
});

test("a local copy shows at once, and its offline moves arrive on the next visit", async ({
  ui,
  context,
}) => {
  const server = { text: ARRANGED };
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
  const server = { text: ARRANGED, offline: true };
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

test("when the network returns, the next try does not wait for its time", async ({
  ui,
  page,
  context,
}) => {
  await page.clock.install();
  await page.addInitScript(install, null);
  await ui.lab({ store: "async" });
  await ui.command("move", ["e", 0]);
  await page.clock.pauseAt(Date.now() + 5000);
  await context.setOffline(true);
  await answer(page, "get", true);
  await context.setOffline(false);
  for (const call of ["get", "set", "get"]) await answer(page, call);
  await ui.expectStatus().toBe("Saved");
});

// What happens while a store does not take the user's change.
import { openSaved } from "./support/lab.js";
import { idsIn } from "./support/stored-text.js";
import { expect, test } from "./support/test.js";

/** A store whose `set` throws `remote.fault`, if there is one. */
function install(text) {
  const remote = { text, sets: 0, get: () => remote.text };
  remote.set = (text) => {
    remote.sets++;
    if (remote.fault) throw remote.fault;
    remote.text = text;
  };
  window.remote = remote;
}
const remote = (page, name) => page.evaluate((name) => window.remote[name], name);
const setFault = (page, fault) => page.evaluate((fault) => (window.remote.fault = fault), fault);

async function leavingListeners(page) {
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send("Runtime.evaluate", { expression: "window" });
  const { listeners } = await session.send("DOMDebugger.getEventListeners", result);
  return listeners.filter(({ type }) => type === "beforeunload").length;
}

test("the browser warns on leaving for as long as a move is unsent", async ({ ui, page }) => {
  await page.addInitScript(install, null);
  await openSaved(ui, { store: "async" });
  await setFault(page, "offline");
  expect(await leavingListeners(page)).toBe(0);
  await ui.menu("e", "Move to top");
  await ui.expectStatus().toContain("offline");

  for (const isMounted of [true, false]) {
    if (!isMounted) await ui.command("dispose");
    const dialog = page.waitForEvent("dialog");
    await page.close({ runBeforeUnload: true });
    expect((await dialog).type()).toBe("beforeunload");
    await (await dialog).dismiss();
  }

  await setFault(page, null);
  await expect.poll(async () => idsIn(await remote(page, "text")).join("")).toBe("eabcd");
  await expect.poll(() => leavingListeners(page)).toBe(0);
  expect(ui.faults.splice(0)).toEqual([]);
});

test("with a local copy it warns only if that fails too", async ({ ui, page }) => {
  await page.addInitScript(install, null);
  await openSaved(ui, { store: "async", localCopy: "copy" });
  await setFault(page, "offline");
  await ui.menu("e", "Move to top");
  await ui.expectStatus().toContain("offline");
  expect(await leavingListeners(page)).toBe(0);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await ui.menu("d", "Move to top");
  await expect.poll(() => leavingListeners(page)).toBe(1);
});

test("a write that is forbidden is tried again only at the next change", async ({ ui, page }) => {
  await page.clock.install();
  await page.addInitScript(install, null);
  await openSaved(ui, { store: "async" });
  await setFault(page, 403);
  await ui.menu("e", "Move to top");
  await ui.expectStatus().toBe('Failed(Store(Permanent("403")))');
  await page.clock.runFor(120_000);
  expect([await remote(page, "sets"), await leavingListeners(page)]).toEqual([1, 1]);
  await setFault(page, null);
  await ui.menu("d", "Move to top");
  await ui.expectStatus().toBe("Saved");
  expect(idsIn(await remote(page, "text")).join("")).toBe("deabc");
});

for (const store of ["closures", "async"]) {
  test(`another library's text stays in a store of ${store} until the user resets`, async ({
    ui,
    page,
  }) => {
    await page.addInitScript(install, "c|a|b");
    await ui.lab({ store, page: "sidebar", items: "abc" });
    await ui.keys("a", "Space End Space");
    await ui.expectOrder("bca");
    await ui.expectStatus().toMatch(/^Failed\(Unreadable/);
    expect([await remote(page, "text"), await remote(page, "sets")]).toEqual(["c|a|b", 0]);

    await page.getByRole("button", { name: "Customize" }).click();
    await ui.entry(/Reset/).click();
    await ui.expectStatus().toBe("Saved");
    await ui.expectOrder("abc");
    expect(await remote(page, "text")).toMatch(/^\{"version":1/);
  });
}

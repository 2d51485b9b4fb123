import { TWO_ROOTS, openSaved } from "./support/lab.js";
import { idsIn } from "./support/stored-text.js";
import { READERS, expectSaved, openTab, record } from "./support/stores.js";
import { expect, test } from "./support/test.js";

for (const store of Object.keys(READERS)) {
  test.describe(store, () => {
    test("a drag outlasts a reload", async ({ ui }) => {
      await openSaved(ui, { store });
      await ui.drag("a", 0, 40);
      await expectSaved(ui, store, "bacde");
      await ui.reload();
      await ui.expectOrder("bacde");
      expect([await ui.storedText(), await ui.events("error")]).toEqual([null, []]);
    });

    test("two tabs follow each other, with one message for each move", async ({ ui }) => {
      const tabs = [await openSaved(ui, { store }), await openTab(ui, { store })];
      const countMessages = () => {
        const { postMessage } = BroadcastChannel.prototype;
        window.messages = 0;
        BroadcastChannel.prototype.postMessage = function (message) {
          window.messages++;
          postMessage.call(this, message);
        };
      };
      for (const tab of tabs) await tab.page.evaluate(countMessages);
      await tabs[0].command("move", ["a", 2]);
      await tabs[1].expectOrder("bcade");
      await tabs[1].command("move", ["e", 0]);
      for (const tab of tabs) await expectSaved(tab, store, "ebcad");
      for (const tab of tabs) expect(await tab.page.evaluate(() => window.messages)).toBe(1);
    });

    test("two orders of one name on one page follow each other", async ({ ui }) => {
      await openSaved(ui, { store, around: TWO_ROOTS, second: { store, items: [..."abcde"] } });
      await ui.command("move", ["a", 2]);
      await ui.expectOrder("bcade", "#second [data-sortable]");
    });

    test("two racing tabs keep every move", async ({ ui }) => {
      const options = { store, items: "abcdefghijklmnopqrstuvwxyz" };
      const tabs = [await openSaved(ui, options), await openTab(ui, options)];
      const race = async (ids) => {
        for (const id of ids) {
          window.lab.command("move", [id, 0]);
          await new Promise((resolve) => setTimeout(resolve));
        }
      };
      await Promise.all([
        tabs[0].page.evaluate(race, "ghijklmnop"),
        tabs[1].page.evaluate(race, "qrstuvwxyz"),
      ]);
      // Only with all 20 moves are the other six items last.
      const stored = async () => idsIn(await READERS[store](ui)).join("");
      await expect.poll(stored).toMatch(/^\w{20}abcdef$/);
      for (const tab of tabs) await expectSaved(tab, store, await stored());
    });

    test("it saves without BroadcastChannel", async ({ ui, page }) => {
      await page.addInitScript(() => delete window.BroadcastChannel);
      await openSaved(ui, { store });
      await ui.command("move", ["a", 2]);
      await expectSaved(ui, store, "bcade");
    });
  });
}

test.describe("indexeddb", () => {
  const store = "indexeddb";

  test("a write that lands between a read and a write is merged", async ({ ui, page }) => {
    await openSaved(ui, { store });
    for (const index of [1, 0]) await ui.command("move", ["a", index]);
    await ui.expectStatus().toBe("Saved");
    await expectSaved(ui, store, "abcde");
    const before = await record(ui);
    await (await openTab(ui, { store })).command("move", ["e", 0]);
    await expectSaved(ui, store, "eabcd");
    const theirs = await record(ui);
    await page.context().pages()[1].close();
    await record(ui, before);
    await openSaved(ui, { store });
    await ui.expectOrder("abcde");

    await page.evaluate((theirs) => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (names, mode) {
        if (mode === "readwrite") {
          IDBDatabase.prototype.transaction = transaction;
          this.transaction(names, mode).objectStore("orders").put(theirs, "lab");
        }
        return transaction.call(this, names, mode);
      };
    }, theirs);
    await ui.command("move", ["a", 2]);
    await expectSaved(ui, store, "ebcad");
  });

  for (const isReopened of [false, true]) {
    const fate = isReopened ? "deleted and made anew, empty" : "deleted";
    test(`the database can be ${fate}, and the next move saves everything`, async ({ ui }) => {
      await openSaved(ui, { store });
      await ui.command("move", ["a", 2]);
      await expectSaved(ui, store, "bcade");
      const other = await openTab(ui, { store: "session" });
      const remove = () =>
        new Promise((resolve) => {
          const request = indexedDB.deleteDatabase("leptos-sortable");
          request.onsuccess = request.onblocked = request.onerror = ({ type }) => resolve(type);
        });
      expect(await other.page.evaluate(remove)).toBe("success");
      if (isReopened) expect(await record(other)).toBeUndefined();
      await ui.command("move", ["e", 0]);
      await ui.expectStatus().toBe("Saved");
      await expectSaved(ui, store, "ebcad");
    });
  }

  const BLOCKS = {
    "is missing": () => delete window.indexedDB,
    "throws when touched": () =>
      Object.defineProperty(window, "indexedDB", {
        get() {
          throw new DOMException("no", "SecurityError");
        },
      }),
    "refuses to open": () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("no", "SecurityError");
      };
    },
  };
  for (const [name, block] of Object.entries(BLOCKS)) {
    test(`where it ${name}, reordering goes on`, async ({ ui, page }) => {
      await page.addInitScript(block);
      await ui.lab({ store });
      await ui.drag("a", 0, 40);
      await ui.expectOrder("bacde");
      await ui.expectStatus().toBe("Failed(Store(Blocked))");
    });
  }

  test("past the quota it is full, and the next good write saves all", async ({ ui, page }) => {
    const session = await page.context().newCDPSession(page);
    const limit = (quotaSize) =>
      session.send("Storage.overrideQuotaForOrigin", { origin: ui.site, quotaSize });
    await ui.lab({ store: "session" });
    await limit(1);
    await ui.lab({ store });
    await ui.command("move", ["a", 2]);
    await ui.expectStatus().toBe("Failed(Store(Full))");
    await limit(undefined);
    await ui.command("move", ["e", 0]);
    await expectSaved(ui, store, "ebcad");
  });

  test("a write that is aborted is reported, and made again", async ({ ui, page }) => {
    await openSaved(ui, { store });
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...args) {
        IDBObjectStore.prototype.put = put;
        const request = this.put(...args);
        this.transaction.abort();
        return request;
      };
    });
    await ui.command("move", ["a", 2]);
    await expectSaved(ui, store, "bcade");
    expect(await ui.events("error")).toEqual([expect.stringContaining("AbortError")]);
  });

  test("a damaged text is copied aside, and its good entries are kept", async ({ ui }) => {
    await openSaved(ui, { store });
    await ui.command("move", ["a", 2]);
    await expectSaved(ui, store, "bcade");
    const damaged = (await record(ui)).slice(0, -2);
    await record(ui, damaged);
    await ui.lab({ store });
    await ui.expectOrder("bcade");
    await expect.poll(() => record(ui)).toMatch(/\]\}$/);
    expect([await record(ui, undefined, "lab.damaged"), await ui.events("error")]).toEqual([
      damaged,
      [expect.stringMatching(/^Damaged/)],
    ]);
  });

  test("the write of a long order starts at the drop, and waits for no timer", async ({
    ui,
    page,
  }) => {
    const long = {
      store,
      count: 2500,
      virtualRows: "fixed",
      css: "[data-sortable] { height: 400px }",
    };
    await page.clock.install();
    await openSaved(ui, long);
    await ui.hold("r0", 0, 80);
    await page.clock.pauseAt(Date.now() + 60_000);
    await ui.release();
    await ui.expectStatus().toBe("Saved");
    expect(idsIn(await record(ui)).slice(0, 4)).toEqual(["r1", "r2", "r0", "r3"]);
  });

  test("a record that is no text is copied aside as it is", async ({ ui }) => {
    await openSaved(ui, { store });
    await record(ui, { mine: true });
    await ui.command("move", ["a", 2]);
    await expect.poll(() => record(ui)).toContain('"moved"');
    await ui.expectOrder("bcade");
    expect(await record(ui, undefined, "lab.damaged")).toEqual({ mine: true });
  });
});

import { createHash } from "node:crypto";
import { inflateSync } from "node:zlib";
import { TWO_ROOTS, openSaved } from "./support/lab.js";
import { PAGE_KINDS, idsInHtml, render, setServedHtml } from "./support/server-rendering.js";
import { idsIn } from "./support/stored-text.js";
import { expect, test } from "./support/test.js";
import { Ui } from "./support/ui.js";

const cookies = (ui) => ui.page.context().cookies();

/** Reads a record, after replacing it if there is a `value`. */
function record(ui, value, key = "lab") {
  return ui.page.evaluate(
    async ([value, key]) => {
      const result = (request) =>
        new Promise((resolve, reject) => {
          request.onsuccess = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const database = await result(indexedDB.open("leptos-sortable"));
      try {
        if (!database.objectStoreNames.contains("orders")) return undefined;
        const orders = database.transaction("orders", "readwrite").objectStore("orders");
        if (value !== undefined) orders.put(value, key);
        return await result(orders.get(key));
      } finally {
        database.close();
      }
    },
    [value, key],
  );
}

async function cookieText(ui) {
  const [cookie] = await cookies(ui);
  return cookie && inflateSync(Buffer.from(cookie.value, "base64url")).toString();
}

const READERS = { indexeddb: record, cookie: cookieText };

const openTab = async (ui, options) => openSaved(await ui.newTab(), options);

async function expectSaved(ui, store, order) {
  await ui.expectOrder(order);
  await expect.poll(async () => idsIn(await READERS[store](ui)).join("")).toBe(order);
  await ui.expectStatus().toBe("Saved");
}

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

  test("a record that is no text is reported, and kept", async ({ ui }) => {
    await openSaved(ui, { store });
    await record(ui, { mine: true });
    await ui.command("move", ["a", 2]);
    await ui.expectStatus().toContain("is not a text");
    await ui.expectOrder("bcade");
    expect(await record(ui)).toEqual({ mine: true });
  });
});

test.describe("cookie", () => {
  const store = "cookie";
  const header = async (ui) =>
    ["theme=dark", ...(await cookies(ui)).map(({ name, value }) => `${name}=${value}`)].join("; ");
  /** Ids of 32 characters that do not compress. */
  const randomIds = (seed, length) =>
    Array.from({ length }, (_, index) =>
      createHash("md5").update(`${seed} ${index}`).digest("hex"),
    );
  const idsOf = (html) => idsInHtml(html).join("");
  /** Each row's text, list and attributes, but for the description that focus adds. */
  const shown = (page) =>
    page.locator("[data-sortable-item]").evaluateAll((rows) =>
      rows.map((row) => ({
        text: row.textContent,
        list: [...document.querySelectorAll("[data-sortable]")].indexOf(
          row.closest("[data-sortable]"),
        ),
        attributes: [row, ...row.querySelectorAll("*")].map((element) =>
          [...element.attributes]
            .filter(({ name }) => /^(data|aria)-(?!description)/.test(name))
            .map(({ name, value }) => `${name}=${value}`)
            .sort()
            .join(" "),
        ),
      })),
    );

  async function hydrate(ui, options, html) {
    await setServedHtml(ui.page, html);
    await ui.page.addInitScript(() => {
      window.moves = 0;
      const rowsIn = (records) => records.flatMap((record) => [...record.removedNodes]);
      new MutationObserver((records) => {
        window.moves += rowsIn(records).filter((node) => window.servedRows?.includes(node)).length;
      }).observe(document, { childList: true, subtree: true });
    });
    await openSaved(ui, options);
    await ui.frames();
  }

  for (const [name, [setup, keys]] of Object.entries(PAGE_KINDS)) {
    const served = { store, ...setup };
    const options = { ...served, css: "[data-sortable-virtual] { height: 300px }" };

    /** Moves `a` to the end, and returns the header and the rows from before and after. */
    async function arrange(ui) {
      const now = async () => ({ header: await header(ui), rows: await shown(ui.page) });
      await openSaved(ui, options);
      const before = await now();
      await ui.keys("a", keys);
      await expect.poll(() => cookieText(ui)).toContain('"moved"');
      await ui.settled();
      return { before, after: await now() };
    }

    test(`the server renders a ${name} in the user's order, and no row moves`, async ({ ui }) => {
      const { after } = await arrange(ui);
      const html = render(served, after.header);
      expect([idsOf(render(served, "")), idsOf(html)]).toEqual(["abc", "bca"]);
      await hydrate(ui, options, html);
      expect(await shown(ui.page)).toEqual(after.rows);
      expect(await ui.page.evaluate(() => window.moves)).toBe(0);
      expect(await header(ui)).toBe(after.header);
    });

    test(`a ${name} hydrates to a cookie that changed after the render`, async ({ ui }) => {
      const { before, after } = await arrange(ui);
      await hydrate(ui, options, render(served, before.header));
      await expect.poll(() => shown(ui.page)).toEqual(after.rows);
    });

    test(`a ${name} hydrates though its cookie went after the render`, async ({ ui, context }) => {
      const { before, after } = await arrange(ui);
      await ui.page.goto("about:blank");
      await context.clearCookies();
      await hydrate(ui, options, render(served, after.header));
      await expect.poll(() => shown(ui.page)).toEqual(before.rows);
    });
  }

  test("any name and id make one cookie, which each write renews", async ({ ui, context }) => {
    const ids = ["a; Path=/x", 'b="\r\n', "é😀,%"];
    const options = { store, name: "my; Max-Age=0; é=", items: ids };
    await openSaved(ui, options);
    await ui.command("move", [ids[2], 1]);
    await expect.poll(() => cookies(ui)).toHaveLength(1);
    const [first] = await cookies(ui);
    await context.addCookies([{ ...first, expires: Date.now() / 1000 + 600 }]);
    await ui.command("move", [ids[2], 0]);
    await expect.poll(async () => idsIn(await cookieText(ui))).toEqual([ids[2], ids[0], ids[1]]);
    const all = await cookies(ui);
    expect(all).toMatchObject([{ path: "/", sameSite: "Lax", secure: false }]);
    expect(all[0].expires).toBeGreaterThan(Date.now() / 1000 + 365 * 86400);
    await ui.reload();
    expect(await ui.ids()).toEqual([ids[2], ids[0], ids[1]]);
  });

  test("on https the cookie is Secure", async ({ page, context, site }) => {
    const secure = site.replace("http:", "https:");
    await context.route(`${secure}/**`, async (route) => {
      const url = route.request().url().replace(secure, site);
      await route.fulfill({ response: await context.request.get(url) });
    });
    const ui = await openSaved(new Ui(page, secure), { store });
    await ui.command("move", ["a", 2]);
    await expect.poll(() => cookies(ui)).toMatchObject([{ secure: true }]);
  });

  test("past a cookie's size it says so, and the earlier cookie stays", async ({ ui }) => {
    await openSaved(ui, { store });
    await ui.command("move", ["a", 2]);
    await expectSaved(ui, store, "bcade");
    const earlier = await header(ui);
    await ui.command("items", [..."abcde", ...randomIds(0, 240)]);
    await ui.command("move", ["e", 0]);
    await ui.expectStatus().toMatch(/CookieTooLarge \{ size: \d+, limit: 4096 \}/);
    expect((await ui.ids())[0]).toBe("e");
    expect(await header(ui)).toBe(earlier);
    await ui.reload();
    await ui.expectOrder("bcade");
  });

  test("absent items are shed to fit, the longest unseen first", async ({ ui }) => {
    const visit = (number) => openSaved(ui, { store, items: randomIds(number, 10) });
    for (let number = 0; number < 20; number++) {
      await visit(number);
      await ui.command("move", [randomIds(number, 10)[9], 0]);
      await expect.poll(() => cookieText(ui)).toContain(randomIds(number, 10)[9]);
      await ui.expectStatus().toBe("Saved");
    }
    for (const [number, first] of [
      [19, 9],
      [14, 9],
      [0, 0],
    ]) {
      await visit(number);
      expect((await ui.ids())[0]).toBe(randomIds(number, 10)[first]);
    }
  });

  test("viewing writes no cookie, and all together keep to their budget", async ({ ui }) => {
    const open = (board) =>
      openSaved(ui, { store, name: `board-${board}`, items: randomIds(board, 20) });
    for (let board = 0; board < 12; board++) {
      await open(board);
      await ui.frames();
      const before = await header(ui);
      expect(before).not.toContain(`board-${board}=`);
      await ui.command("move", [randomIds(board, 20)[19], 0]);
      await ui.expectStatus().toMatch(/^Saved|CookiesOverBudget \{ size: \d+, limit: 5000 \}/);
      for (const cookie of before.split("; ")) expect(await header(ui)).toContain(cookie);
    }
    await ui.expectStatus().toContain("CookiesOverBudget");
    expect((await header(ui)).length).toBeLessThanOrEqual("theme=dark".length + 5000);
    await open(0);
    expect((await ui.ids())[0]).toBe(randomIds(0, 20)[19]);
  });

  test("a damaged cookie renders, is reported, and is replaced", async ({ ui, context, site }) => {
    await context.addCookies([{ name: "sortable-lab", value: "not-an-order", url: site }]);
    expect(idsOf(render({ store, items: [..."abc"] }, await header(ui)))).toBe("abc");
    await ui.lab({ store });
    await expect.poll(() => ui.events("error")).toEqual([expect.stringContaining("not-an-order")]);
    await ui.command("move", ["a", 2]);
    await expectSaved(ui, store, "bcade");
  });

  test("with cookies turned off, the write is reported as dropped", async ({ ui, page }) => {
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setDocumentCookieDisabled", { disabled: true });
    await ui.lab({ store });
    await ui.drag("a", 0, 40);
    await ui.expectOrder("bacde");
    await ui.expectStatus().toBe("Failed(Store(Dropped))");
  });

  test("where cookies throw, they are reported as blocked", async ({ ui, page }) => {
    await page.addInitScript(() => {
      const refuse = () => {
        throw new DOMException("no", "SecurityError");
      };
      Object.defineProperty(document, "cookie", { get: refuse, set: refuse });
    });
    await ui.lab({ store });
    await ui.drag("a", 0, 40);
    await ui.expectOrder("bacde");
    await ui.expectStatus().toBe("Failed(Store(Blocked))");
  });
});

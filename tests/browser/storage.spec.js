import { readFileSync } from "node:fs";
import { TWO_ROOTS, dropWrites, openSaved } from "./support/lab.js";
import { document1, idsIn } from "./support/stored-text.js";
import { expect, test } from "./support/test.js";

async function withStored(ui, text, options) {
  await ui.lab();
  await ui.page.evaluate((text) => localStorage.setItem("lab", text), text);
  await ui.lab(options);
}

test("two tabs follow each other, even mid-drag, and fall quiet", async ({ ui }) => {
  const other = await ui.newTab();
  await ui.lab();
  await other.lab();
  const writes = [await ui.countWrites(), await other.countWrites()];
  await ui.keys("a", "Space ArrowDown");
  await other.command("move", ["e", 1]);
  await ui.expectOrder("aebcd");
  await ui.keys(null, "Space");
  await other.expectOrder("ebacd");
  await other.command("undo");
  await ui.expectOrder("bacde");
  await ui.command("reset");
  await other.expectOrder("abcde");
  await other.frames(5);
  expect(await Promise.all(writes.map((count) => count()))).toEqual([2, 2]);
});

test("tabs that write at the same moment keep both moves", async ({ ui }) => {
  const other = await ui.newTab();
  await ui.lab();
  await other.lab();
  await Promise.all([ui.command("move", ["a", 2]), other.command("move", ["e", 0])]);
  for (const tab of [ui, other]) await tab.expectOrder("ebcad");
});

test("sessionStorage keeps the order for the tab", async ({ ui }) => {
  await ui.lab({ store: "session" });
  await ui.drag("a", 0, 40);
  await ui.reload();
  await ui.expectOrder("bacde");
  expect(await ui.storedText()).toBeNull();
});

test("with storage blocked, reordering goes on and the app is told once", async ({ ui, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("no", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await ui.lab();
  await ui.drag("a", 0, 40);
  await ui.drag("c", 0, 40);
  await ui.expectOrder("badce");
  expect(await ui.events("error")).toEqual(["Store(Blocked)"]);
  await ui.expectStatus().toBe("Failed(Store(Blocked))");
});

test("when storage was full, the next good write saves everything", async ({ ui, page }) => {
  await ui.lab();
  await page.evaluate(() => {
    for (let size = 1 << 22, name = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${name++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await ui.drag("a", 0, 40);
  await ui.expectStatus().toBe("Failed(Store(Full))");
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await ui.drag("c", 0, 40);
  await ui.expectStatus().toBe("Saved");
  await ui.reload();
  await ui.expectOrder("badce");
});

test("storage cleared by another tab stays clear until the next move", async ({
  ui,
  context,
  site,
}) => {
  await ui.lab();
  await ui.drag("a", 0, 40);
  const other = await context.newPage();
  await other.goto(`${site}/lab/blank.html`);
  await other.evaluate(() => localStorage.clear());
  await ui.expectStatus().toBe("Failed(Store(Cleared))");
  expect(await ui.storedText()).toBeNull();
  await ui.menu("c", "Move down");
  await ui.reload();
  await ui.expectOrder("badce");
});

test("a store that drops writes is found out", async ({ ui, page }) => {
  await dropWrites(page);
  await ui.lab({ store: "closures" });
  await ui.drag("a", 0, 40);
  await ui.expectOrder("bacde");
  await ui.expectStatus().toBe("Failed(Store(Dropped))");
});

test("damaged text is copied aside, never over an earlier copy, and its good entries are kept", async ({
  ui,
}) => {
  const damaged = document1({ e: "1", d: "2", c: "3" }).slice(0, -8);
  await withStored(ui, damaged, { items: "de" });
  await ui.expectOrder("ed");
  await ui.expectStatus().toContain("Damaged");
  expect(await ui.events("error")).toEqual([expect.stringContaining("line 1")]);
  await withStored(ui, "junk");
  expect([await ui.storedText("lab.damaged"), await ui.storedText("lab.damaged.2")]).toEqual([
    damaged,
    "junk",
  ]);
  expect(await ui.stored()).toEqual({});
});

test("a newer format is never overwritten", async ({ ui }) => {
  await withStored(ui, '{"version":2}');
  await ui.drag("a", 0, 40);
  await ui.expectOrder("bacde");
  expect([await ui.events("error"), await ui.storedText()]).toEqual([
    ["Refused(NewerVersion(2))"],
    '{"version":2}',
  ]);
});

test("the version 1 fixture opens, and an import is shown and saved", async ({ ui }) => {
  await withStored(ui, readFileSync("tests/data/order-v1.json", "utf8"), {
    items: ["mail:inbox", "mail:drafts"],
  });
  await ui.expectOrder("drafts inbox");
  await ui.lab({ name: "imported" });
  await ui.command("import", "e|d|c|b|a");
  await ui.reload();
  await ui.expectOrder("edcba");
});

test("a page that shows few of many items for a while forgets none", async ({ ui }) => {
  await ui.lab({ count: 300 });
  await ui.command("move", ["r299", 0]);
  await ui.command("items", ["r1", "r2"]);
  await ui.menu("r2", "Move up");
  await ui.reload();
  expect((await ui.ids()).slice(0, 4)).toEqual(["r299", "r0", "r2", "r1"]);

  await ui.lab({ items: ["r1", "r2", "new"] });
  await ui.menu("new", "Move up");
  await expect.poll(async () => Object.keys(await ui.stored()).length).toBe(301);
});

test("using an order inside its own update is reported, and does not panic", async ({ ui }) => {
  await ui.lab();
  await ui.command("nest");
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining("inside its own")]);
  await ui.drag("a", 0, 40);
  await ui.expectOrder("bacde");
});

test("two orders with one name on one page follow each other", async ({ ui, page }) => {
  await ui.lab({ around: TWO_ROOTS, second: { items: [..."abcde"] } });
  const [first, second] = ["#root", "#second"].map((id) => page.locator(`${id} [data-sortable]`));
  await ui.command("move", ["e", 0]);
  await ui.expectOrder("eabcd", second);
  await second.locator("[data-id=a] [data-sortable-handle]").focus();
  await ui.keys(null, "Space End Space");
  await ui.expectOrder("ebcda", first);
});

test("a backup that is made with a move does not keep it from the store", async ({ ui }) => {
  await openSaved(ui);
  await ui.command("moveAndBackUp", ["d", 0]);
  await ui.reload();
  await ui.expectOrder("dabce");
  expect(idsIn(await ui.storedText("backup")).join("")).toBe("dabce");
});

test("the list follows a text that the app writes to its store", async ({ ui }) => {
  await openSaved(ui, { name: "backup" });
  await ui.menu("d", "Move to top");
  await openSaved(ui);
  await ui.command("setStored", await ui.storedText("backup"));
  await ui.expectOrder("dabce");
});

test("when two tabs have failed to save and one succeeds, both are saved", async ({ ui }) => {
  const tabs = [await openSaved(ui), await openSaved(await ui.newTab())];
  for (const [tab, move] of [
    [tabs[0], ["e", 0]],
    [tabs[1], ["a", 4]],
  ]) {
    await tab.page.evaluate(() => {
      const { setItem } = Storage.prototype;
      window.makeRoom = () => (Storage.prototype.setItem = setItem);
      Storage.prototype.setItem = () => {
        throw new DOMException("no", "QuotaExceededError");
      };
    });
    await tab.command("move", move);
    await tab.expectStatus().toBe("Failed(Store(Full))");
  }
  for (const tab of tabs) await tab.page.evaluate(() => void window.makeRoom());
  await tabs[0].command("sync");
  for (const tab of tabs) {
    await tab.expectOrder("ebcda");
    await tab.expectStatus().toBe("Saved");
  }
  expect(idsIn(await ui.storedText()).join("")).toBe("ebcda");
});

test("an order without an owner follows other tabs", async ({ ui }) => {
  const other = await ui.newTab();
  await ui.lab({ store: "ownerless" });
  await other.lab();
  await other.command("move", ["e", 0]);
  await ui.expectOrder("eabcd");
});

test("storage that is full from the start is tried again when the tab is shown", async ({
  ui,
  page,
}) => {
  await page.addInitScript(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (...args) {
      if (!window.hasRoom) throw new DOMException("no", "QuotaExceededError");
      setItem.apply(this, args);
    };
  });
  const show = () => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await ui.lab();
  await ui.drag("a", 0, 40);
  await show();
  expect(await ui.command("status")).toBe("Failed(Store(Full))");
  await page.evaluate(() => (window.hasRoom = true));
  await show();
  await ui.expectStatus().toBe("Saved");
  await ui.reload();
  await ui.expectOrder("bacde");
});

test("tabs that each have many items that the other lacks fall quiet", async ({ ui }) => {
  const other = await ui.newTab();
  await ui.lab({ count: 250, noMenu: true });
  await other.lab({ items: Array.from({ length: 250 }, (_, at) => `s${at}`), noMenu: true });
  await ui.command("move", ["r1", 0]);
  await other.command("move", ["s1", 0]);
  await expect.poll(async () => Object.keys(await ui.stored()).length).toBe(500);
  const writes = [await ui.countWrites(), await other.countWrites()];
  await other.frames(20);
  expect(await Promise.all(writes.map((count) => count()))).toEqual([0, 0]);
});

test("the browser makes the same first keys as a server, and long keys between long ones", async ({
  ui,
}) => {
  await ui.lab({ items: "abc" });
  await ui.menu("b", "Move up");
  await expect.poll(() => ui.stored()).toMatchObject({ a: { key: "F" }, c: { key: "k" } });
  const [lower, upper] = ["V".repeat(28), `${"V".repeat(27)}W`];
  await withStored(ui, document1({ a: lower, b: upper, c: "k" }), { items: "abc" });
  await ui.expectKeysChanged(["c"], () => ui.menu("c", "Move up"));
  expect((await ui.stored()).c.key).toMatch(new RegExp(`^${lower}[-\\w]{8}$`));
});

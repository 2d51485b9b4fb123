import { readFileSync } from "node:fs";
import { expect, test } from "./support/test.js";
import { Ui } from "./support/ui.js";

const document1 = (keys) =>
  JSON.stringify({
    version: 1,
    clock: 1,
    items: Object.entries(keys).map(([id, key]) => ({ id, key })),
  });
const status = (ui) => expect.poll(() => ui.command("status"));

async function withStored(ui, text, options) {
  await ui.lab();
  await ui.page.evaluate((text) => localStorage.setItem("lab", text), text);
  await ui.lab(options);
}

test("two tabs follow each other, even mid-drag, and fall quiet", async ({ ui, context, site }) => {
  const other = new Ui(await context.newPage(), site);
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

test("tabs that write at the same moment keep both moves", async ({ ui, context, site }) => {
  const other = new Ui(await context.newPage(), site);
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
  await status(ui).toBe("Failed(Store(Blocked))");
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
  await status(ui).toBe("Failed(Store(Full))");
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await ui.drag("c", 0, 40);
  await status(ui).toBe("Saved");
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
  await status(ui).toBe("Failed(Store(Cleared))");
  expect(await ui.storedText()).toBeNull();
  await ui.menu("c", "Move down");
  await ui.reload();
  await ui.expectOrder("badce");
});

test("a store that drops writes is found out", async ({ ui, page }) => {
  await page.addInitScript(() => (window.remote = { get: () => null, set() {} }));
  await ui.lab({ store: "closures" });
  await ui.drag("a", 0, 40);
  await ui.expectOrder("bacde");
  await status(ui).toBe("Failed(Store(Dropped))");
});

test("damaged text is copied aside, never over an earlier copy, and its good entries are kept", async ({
  ui,
}) => {
  const damaged = document1({ e: "1", d: "2", c: "3" }).slice(0, -8);
  await withStored(ui, damaged, { items: "de" });
  await ui.expectOrder("ed");
  await status(ui).toContain("Damaged");
  expect(await ui.events("error")).toEqual([expect.stringContaining("line 1")]);
  await withStored(ui, "junk");
  expect([await ui.storedText("lab.damaged"), await ui.storedText("lab.damaged.2")]).toEqual([
    damaged,
    "junk",
  ]);
  expect(Object.keys(await ui.stored())).toHaveLength(5);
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
  await expect.poll(async () => Object.keys(await ui.stored()).length).toBe(203);
});

test("using an order inside its own update is reported, and does not panic", async ({ ui }) => {
  await ui.lab();
  await ui.command("nest");
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining("inside its own")]);
  await ui.drag("a", 0, 40);
  await ui.expectOrder("bacde");
});

test.describe("an asynchronous store", () => {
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
        fails
          ? window.remote.calls.shift().reject("offline")
          : window.remote.calls.shift().answer(),
      fails,
    );
  };
  const remoteOrder = async (page) =>
    JSON.parse(await page.evaluate(() => window.remote.text))
      .items.sort((a, b) => (a.key < b.key ? -1 : 1))
      .map((item) => item.id)
      .join("");

  test("keeps moves made before it loads, and coalesces those made while it saves", async ({
    ui,
    page,
  }) => {
    await page.addInitScript(install, document1({ e: "1", d: "2", c: "3", b: "4", a: "5" }));
    await ui.lab({ store: "async" });
    await status(ui).toBe("Loading");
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
    await status(ui).toBe("Saving");
    await answer(page, "get");
    await answer(page, "set");
    await status(ui).toBe("Saved");
    expect([await remoteOrder(page), await page.evaluate(() => window.remote.calls)]).toEqual([
      "cbeda",
      [],
    ]);
    await ui.expectOrder("cbeda");
  });

  test("hands over a damaged text even if the write that replaces it fails", async ({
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

  test("is retried a bounded number of times, and again on request", async ({ ui, page }) => {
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
});

test("tabs that each have many items that the other lacks fall quiet", async ({
  ui,
  context,
  site,
}) => {
  const other = new Ui(await context.newPage(), site);
  await ui.lab({ count: 250, noMenu: true });
  await other.lab({ items: Array.from({ length: 250 }, (_, at) => `s${at}`), noMenu: true });
  await expect.poll(async () => Object.keys(await ui.stored()).length).toBe(500);
  const writes = [await ui.countWrites(), await other.countWrites()];
  await other.frames(20);
  expect(await Promise.all(writes.map((count) => count()))).toEqual([0, 0]);
});

test("the browser makes the same first keys as a server, and long keys between long ones", async ({
  ui,
}) => {
  await ui.lab({ items: "abc" });
  const keys = async () => Object.values(await ui.stored()).map((item) => item.key);
  await expect.poll(keys).toEqual(["F", "V", "k"]);
  const [lower, upper] = ["V".repeat(28), `${"V".repeat(27)}W`];
  await withStored(ui, document1({ a: lower, b: upper, c: "k" }), { items: "abc" });
  await ui.expectKeysChanged(["c"], () => ui.menu("c", "Move up"));
  expect((await ui.stored()).c.key).toMatch(new RegExp(`^${lower}[-\\w]{8}$`));
});

import { collectFaults } from "./support/faults.js";
import { idsInHtml } from "./support/server-rendering.js";
import { DATABASES, FOREIGN_ANSWERS, test as base } from "./support/server.js";
import { document1, idsIn } from "./support/stored-text.js";
import { expect } from "./support/test.js";
import { Ui } from "./support/ui.js";

const PANELS = "inbox calendar notes contacts deals files reports settings".split(" ");
const first = (id) => [id, ...PANELS.filter((other) => other !== id)];

const test = base.extend({
  /** A second browser, which shares no storage with the first. */
  other: async ({ browser, faults }, use) => {
    const context = await browser.newContext();
    collectFaults(context, faults);
    await use(new Ui(await context.newPage()));
    await context.close();
  },
});

const status = (ui) => ui.page.locator("#status");
const expectSaved = (ui) => expect(status(ui)).toHaveText("Saved");
const expectOrder = (ui, ids) => ui.expectOrder(ids.join(" "));

/** The page reads the store once it has hydrated. */
async function open(ui, server, user) {
  const read = ui.page.waitForResponse("**/api/sidebar/load");
  await ui.page.goto(`${server.url}/sidebar?user=${user}`);
  await read;
  await expectSaved(ui);
}

const keysIn = (text) =>
  Object.fromEntries((JSON.parse(text)?.items ?? []).map((item) => [item.id, item.key]));
const storedKeys = async (server, user) => keysIn((await server.sidebar(user)).text);

const storedOrder = async (server, user) => idsIn((await server.sidebar(user)).text);

async function moveToTop(ui, server, user, id) {
  await ui.menu(id, "Move to top");
  await expect.poll(() => storedOrder(server, user)).toEqual(first(id));
  await expectSaved(ui);
}

/**
 * Runs in the page: 100 moves through the row menu, each to the far end of the list, which never
 * re-spaces a neighbour. Returns the key that each item's last move made, from the local copy.
 */
async function makeMoves({ own, copy }) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const keyOf = (id) =>
    JSON.parse(localStorage.getItem(copy))?.items.find((item) => item.id === id)?.key;
  const until = async (holds) => {
    while (!holds()) await new Promise((resolve) => setTimeout(resolve, 5));
  };
  const lastKeys = {};
  for (let move = 0; move < 100; move++) {
    const id = own[(move + (move >> 2)) % own.length];
    const was = keyOf(id);
    const rows = all("[data-sortable-item]");
    const index = rows.findIndex((row) => row.dataset.id === id);
    const name = index < rows.length / 2 ? "Move to bottom" : "Move to top";
    rows[index].querySelector("[data-sortable-menu]").click();
    all("[role=menuitem]")
      .find((entry) => entry.textContent === name)
      .click();
    await until(() => keyOf(id) !== was);
    lastKeys[id] = keyOf(id);
    await new Promise(requestAnimationFrame);
    // Moves made during a write share the next, so without pauses there would be few writes.
    if (move % 4 === 3) await until(() => all("#status")[0].textContent === "Saved");
  }
  return lastKeys;
}

const orderOf = (id) => document1({ [id]: "F" });

for (const engine of DATABASES) {
  test.describe(`the sidebar on ${engine}`, () => {
    test.use({ engine });

    test("the order is there in another browser", async ({ ui, other, startServer }) => {
      const server = await startServer();
      await open(ui, server, "ada");
      await moveToTop(ui, server, "ada", "deals");
      await open(other, server, "ada");
      await expectOrder(other, first("deals"));
    });

    test("two users of one browser stay apart", async ({ ui, startServer }) => {
      const server = await startServer();
      await open(ui, server, "ada");
      await moveToTop(ui, server, "ada", "deals");
      await open(ui, server, "zoë");
      await expectOrder(ui, PANELS);
      await moveToTop(ui, server, "zoë", "notes");
      await open(ui, server, "ada");
      await expectOrder(ui, first("deals"));
      expect(await storedOrder(server, "ada")).toEqual(first("deals"));
    });

    test("the server's HTML has the order, and no row moves on hydration", async ({
      ui,
      other,
      startServer,
    }) => {
      const server = await startServer();
      await open(ui, server, "ada");
      await moveToTop(ui, server, "ada", "files");
      const html = await (await fetch(`${server.url}/sidebar?user=ada`)).text();
      const ids = idsInHtml(html);
      expect(ids).toEqual(first("files"));

      const wasm = new Promise((resolve) => other.page.route("**/*.wasm", resolve));
      await other.page.goto(`${server.url}/sidebar?user=ada`, { waitUntil: "domcontentloaded" });
      const served = await other.boxes();
      await other.page.evaluate(() => {
        window.changes = 0;
        const observer = new MutationObserver((records) => (window.changes += records.length));
        observer.observe(document.querySelector("[data-sortable]"), { childList: true });
      });
      const read = other.page.waitForResponse("**/api/sidebar/load");
      await (await wasm).continue();
      await read;
      await expectSaved(other);
      expect(await other.boxes()).toEqual(served);
      expect(await other.page.evaluate(() => window.changes)).toBe(0);
    });

    test("a move made offline reaches the server on the next visit", async ({
      ui,
      context,
      startServer,
    }) => {
      const server = await startServer();
      await open(ui, server, "ada");
      await moveToTop(ui, server, "ada", "notes");
      await context.setOffline(true);
      await ui.menu("reports", "Move to top");
      await expect(status(ui)).toHaveText(/^Not saved: .*the server could not be reached/);
      const order = await ui.ids();
      await ui.page.close();
      await context.setOffline(false);
      expect(await storedOrder(server, "ada")).toEqual(first("notes"));
      for (const fault of ui.faults.splice(0)) expect(fault).toMatch(/DISCONNECTED|be reached/);

      const next = await ui.newTab();
      await open(next, server, "ada");
      await expect.poll(() => storedOrder(server, "ada")).toEqual(order);
      await expectOrder(next, order);
      expect(order[0]).toBe("reports");
    });

    test("a move is saved once a server that was down is back", async ({ ui, startServer }) => {
      const server = await startServer();
      await open(ui, server, "ada");
      await server.kill();
      await ui.menu("deals", "Move to top");
      await expect(status(ui)).toHaveText(/^Not saved: .*the server could not be reached/);
      await startServer(new URL(server.url).port);
      await expect(status(ui)).toHaveText("Saved", { timeout: 40_000 });
      expect(await storedOrder(server, "ada")).toEqual(first("deals"));
      for (const fault of ui.faults.splice(0)) expect(fault).toMatch(/ERR_CONNECTION|be reached/);
    });

    test("a move is saved once a server that hung answers again", async ({
      ui,
      page,
      startServer,
    }) => {
      const server = await startServer();
      await page.clock.install();
      await open(ui, server, "ada");
      server.pause();
      await ui.menu("deals", "Move to top");
      await expect(status(ui)).toHaveText("Saving…");
      await page.clock.fastForward(10_000);
      await expect(status(ui)).toHaveText(/^Not saved: .*in time/);
      server.resume();
      await expectSaved(ui);
      expect(await storedOrder(server, "ada")).toEqual(first("deals"));
      for (const fault of ui.faults.splice(0)) expect(fault).toContain("in time");
    });

    test("two browsers racing 200 moves end with one order that has each item's last move", async ({
      ui,
      other,
      startServer,
    }) => {
      test.slow();
      const servers = [await startServer(), await startServer()];
      const browsers = [ui, other];
      await Promise.all(browsers.map((browser, side) => open(browser, servers[side], "ada")));

      // A write waits a moment for one from the other browser, so that many of them collide.
      let [refused, meet] = [0, () => {}];
      for (const { page } of browsers) {
        await page.route("**/api/sidebar/save", async (route) => {
          meet();
          await new Promise((resolve) => setTimeout((meet = resolve), 50));
          const response = await route.fetch();
          if ((await response.json()) === false) refused++;
          await route.fulfill({ response });
        });
      }

      const race = async (browser, side) => {
        const own = PANELS.filter((_, index) => index % 2 === side);
        const keys = await browser.page.evaluate(makeMoves, { own, copy: "sidebar/ada" });
        await expectSaved(browser);
        return keys;
      };
      const lastKeys = Object.assign(...(await Promise.all(browsers.map(race))));
      expect(refused).toBeGreaterThan(0);
      // Before either browser has the chance to mend anything.
      expect(await storedKeys(servers[0], "ada")).toEqual(lastKeys);

      const order = await storedOrder(servers[1], "ada");
      for (const browser of browsers) {
        await browser.page.getByRole("button", { name: "Sync now" }).click();
        await expectOrder(browser, order);
        await expectSaved(browser);
      }
      expect(await storedKeys(servers[0], "ada")).toEqual(lastKeys);
    });

    test("of many writes that name one version, one is made", async ({ startServer }) => {
      const servers = [await startServer(), await startServer()];
      for (const version of [0, 1, 2]) {
        const save = async (id, index) => {
          const input = { user: "ada", text: orderOf(id), version };
          return (await servers[index % 2].call("save", input)).json();
        };
        const answers = await Promise.all(PANELS.map(save));
        expect(answers.toSorted()).toEqual([...Array(PANELS.length - 1).fill(false), true]);
        expect(await servers[0].sidebar("ada")).toEqual({
          text: orderOf(PANELS[answers.indexOf(true)]),
          version: version + 1,
        });
      }
    });

    test("invalid and oversized input gets a clear error, and stores nothing", async ({
      startServer,
    }) => {
      const server = await startServer();
      const save = (input) =>
        server.call("save", { user: "ada", text: orderOf("inbox"), version: 0, ...input });
      for (const [request, code, text] of [
        [fetch(`${server.url}/sidebar?user=<b>`), 400, "names have"],
        [server.call("load", { user: "a'\0b" }), 400, "names have"],
        [save({ user: "a".repeat(65) }), 400, "names have"],
        [save({ text: "inbox, notes" }), 400, "not an order"],
        [save({ text: orderOf("inbox").replace("inbox", "\0") }), 400, "not an order"],
        [save({ text: '{"version":2}' }), 400, "format version 2"],
        [save({ text: orderOf("a".repeat(70_000)) }), 413, "limit of 65536 bytes"],
        [save({ text: orderOf("a".repeat(270_000)) }), 413, "limit"],
        [save({ version: "one" }), 500, "expected i64"],
      ]) {
        const response = await request;
        expect([response.status, await response.text()]).toEqual([
          code,
          expect.stringContaining(text),
        ]);
      }
      expect(await server.sidebar("ada")).toEqual({ text: null, version: 0 });
    });

    test("markup and SQL in an order stay text", async ({ ui, page, startServer }) => {
      const server = await startServer();
      const id = `'); DROP TABLE sidebars; --</script><p id="odd">${"ü".repeat(2000)}`;
      await server.call("save", { user: "ada", text: orderOf(id), version: 0 });
      await open(ui, server, "ada");
      await expectOrder(ui, PANELS);
      await expect(page.locator("#odd")).toHaveCount(0);
      expect(await storedKeys(server, "ada")).toMatchObject({ [id]: "F" });
    });
  });
}

test("the first page links to the sidebar, where the user can be changed", async ({
  ui,
  page,
  startServer,
}) => {
  await page.goto((await startServer()).url);
  await page.getByRole("link", { name: /sidebar/ }).click();
  await expect(page.getByRole("heading")).toHaveText("Sidebar of guest");
  await page.getByLabel("User").fill("zoë-2");
  await page.getByRole("button", { name: "Switch" }).click();
  await expect(page.getByRole("heading")).toHaveText("Sidebar of zoë-2");
  await expectOrder(ui, PANELS);
});

test("the links between the pages keep the user, whose name may have marks", async ({
  ui,
  page,
  startServer,
}) => {
  const server = await startServer();
  await open(ui, server, "ada");
  await page.getByLabel("User").fill("हिन्दी");
  await page.getByRole("button", { name: "Switch" }).click();
  await expect(page.getByRole("heading")).toHaveText("Sidebar of हिन्दी");
  await page.getByRole("link", { name: /tasks/ }).click();
  await ui.expectOrder((await server.tasks({ user: "हिन्दी" })).map((task) => task.id).join(" "));
  await page.getByRole("link", { name: /sidebar/ }).click();
  await expect(page.getByRole("heading")).toHaveText("Sidebar of हिन्दी");
});

test("a tab that one user left open writes nothing once another has signed in", async ({
  ui,
  startServer,
}) => {
  const server = await startServer();
  await open(ui, server, "ann");
  const next = await ui.newTab();
  await open(next, server, "bob");
  await ui.menu("deals", "Move to top");
  await expect(status(ui)).toHaveText(/^Not saved: .*another user has signed in/);
  for (const user of ["ann", "bob"]) expect(await storedOrder(server, user)).toEqual([]);
  await ui.page.close();
  await open(next, server, "ann");
  await expect.poll(() => storedOrder(server, "ann")).toEqual(first("deals"));
  for (const fault of ui.faults.splice(0)) expect(fault).toMatch(/403|another user/);
});

for (const answer of FOREIGN_ANSWERS) {
  test(`a foreign answer with the status ${answer.status} is told in a sentence`, async ({
    ui,
    page,
    startServer,
  }) => {
    await open(ui, await startServer(), "ada");
    await page.route("**/api/**", (route) => route.fulfill(answer));
    await ui.menu("deals", "Move to top");
    await expect(status(ui)).toHaveText(
      /^Not saved: [^<]*a gateway or a sign-in page answered[^<]*$/,
    );
    await page.close();
    for (const fault of ui.faults.splice(0)) expect(fault).toMatch(/status of 50|gateway/);
  });
}

import { createHash } from "node:crypto";
import { openSaved } from "./support/lab.js";
import { PAGE_KINDS, idsInHtml, render, setServedHtml } from "./support/server-rendering.js";
import { idsIn } from "./support/stored-text.js";
import { cookieText, cookies, expectSaved } from "./support/stores.js";
import { expect, test } from "./support/test.js";
import { Ui } from "./support/ui.js";

const store = "cookie";
const header = async (ui) =>
  ["theme=dark", ...(await cookies(ui)).map(({ name, value }) => `${name}=${value}`)].join("; ");
/** Ids of 32 characters that do not compress. */
const randomIds = (seed, length) =>
  Array.from({ length }, (_, index) => createHash("md5").update(`${seed} ${index}`).digest("hex"));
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

test("a damaged cookie renders, is reported, and is replaced once a copy is kept", async ({
  ui,
  context,
  site,
}) => {
  await context.addCookies([{ name: "sortable-lab", value: "not-an-order", url: site }]);
  expect(idsOf(render({ store, items: [..."abc"] }, await header(ui)))).toBe("abc");
  await ui.lab({ store });
  await expect.poll(() => ui.events("error")).toEqual([expect.stringContaining("not-an-order")]);
  await expect.poll(async () => (await cookies(ui))[0].value).not.toBe("not-an-order");
  await ui.reload();
  await ui.expectStatus().toBe("Saved");
  await ui.command("move", ["a", 2]);
  await expectSaved(ui, store, "bcade");
  expect(await ui.storedText("sortable-lab.damaged")).toBe("not-an-order");
});

test("a visit renews the cookie", async ({ ui, context }) => {
  await openSaved(ui, { store });
  await ui.command("move", ["a", 2]);
  await expectSaved(ui, store, "bcade");
  const [cookie] = await cookies(ui);
  await context.addCookies([{ ...cookie, expires: Date.now() / 1000 + 600 }]);
  await ui.reload();
  const [renewed] = await cookies(ui);
  expect(renewed.value).toBe(cookie.value);
  expect(renewed.expires).toBeGreaterThan(Date.now() / 1000 + 365 * 86400);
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

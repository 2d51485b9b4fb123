// Lists inside routers, resources, islands and Tailwind: see tests/shapes.
import { idsInHtml } from "./support/server-rendering.js";
import { hydrated, navigate, press, pressByScript, said, test } from "./support/shapes.js";
import { idsByKey } from "./support/stored-text.js";
import { expect } from "./support/test.js";

const servedIds = async (url) => idsInHtml(await (await fetch(url)).text());

for (const device of ["pointer", "keyboard"]) {
  test(`a route that is left during a drag by ${device} leaves nothing behind`, async ({
    ui,
    page,
    visit,
  }) => {
    await visit("/");
    await page.getByRole("link", { name: "About" }).click();
    await page.getByRole("link", { name: "Folders" }).click();
    await ui.dragOver("a", "c");
    const stored = await ui.storedText("folders");

    await (device === "pointer" ? ui.hold("b", 0, 150) : ui.keys("b", "Space ArrowDown"));
    await page.goBack();
    await expect(page.getByRole("heading")).toHaveText("About");
    await page.mouse.up();
    await expect(page.locator("#outcomes")).toHaveText("Dropped Cancelled");
    await expect(page.locator("[data-sortable-item], [data-sortable-placeholder]")).toHaveCount(0);
    expect(await ui.storedText("folders")).toBe(stored);

    await page.goForward();
    await ui.expectOrder("bca");
    await ui.expectKeysChanged(["b"], () => ui.dragOver("b", "c"), "folders");
    await ui.expectOrder("cba");
  });
}

for (const path of ["/suspense", "/in-order", "/transition", "/async"]) {
  test(`a resource is served, sorted and fetched again at ${path}`, async ({
    ui,
    page,
    visit,
    shapes,
  }) => {
    expect(await servedIds(`${shapes}${path}`)).toEqual([..."abc"]);
    await visit(path);
    await ui.expectKeysChanged(["c"], () => ui.dragOver("c", "a"), "letters");
    await visit(path);
    await ui.expectOrder("cab");
    await press(page, "More");
    await ui.expectOrder("cabd");
    await ui.dragOver("d", "a");
    await ui.expectOrder("cdab");
  });
}

test("a resource that is reached by a link has the stored order", async ({ ui, page, visit }) => {
  await visit("/suspense");
  await ui.dragOver("c", "a");
  await visit("/");
  await page.getByRole("link", { name: "Suspense" }).click();
  await page.getByRole("button", { name: "More" }).waitFor();
  await ui.expectOrder("cab");
});

test("under a transition, rows and a drag outlast a fetch", async ({ ui, page, visit }) => {
  await visit("/transition");
  await ui.row("a").getByRole("textbox").fill("typed");
  const request = new Promise((resolve) => page.route("**/letters", resolve));
  await press(page, "More");
  await ui.holdOver("a", "b");
  await (await request).continue();
  await expect(ui.row("d")).toBeVisible();
  await ui.release();
  await ui.expectOrder("bacd");
  await expect(ui.row("a").getByRole("textbox")).toHaveValue("typed");
});

test("a list that suspends during a drag ends it, and changes nothing", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/suspense");
  await ui.holdOver("a", "b");
  await pressByScript(page, "More");
  await expect(ui.row("d")).toBeVisible();
  await ui.release();
  await ui.expectOrder("abcd");
});

test("two islands each keep their order", async ({ ui, page, islands }) => {
  expect(await servedIds(islands)).toEqual([..."abcxyz"]);
  await page.goto(islands);
  await hydrated(page);
  await ui.expectKeysChanged(["a"], () => ui.dragOver("a", "c"), "first");
  await ui.expectKeysChanged(["z"], () => ui.menu("z", "Move to top"), "second");
  await page.reload();
  await ui.expectOrder("bca", "#first");
  await ui.expectOrder("zxy", "#second");
  await expect(ui.row("a")).toHaveText("a");
  await ui.keys("c", "Space Home Space");
  await ui.expectOrder("cba", "#first");
});

test("Tailwind's variants style every state, between its reset and its utilities", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/tailwind");
  await expect(ui.handle("a")).toHaveCSS("cursor", "move");
  await expect(ui.handle("a")).toHaveCSS("min-width", "32px");
  expect((await ui.box("y")).x - (await ui.box("x")).x).toBe(24);

  await ui.hold("a", 0, 95);
  await expect(ui.row("a")).toHaveCSS("opacity", "0.5");
  await expect(page.locator("[data-sorting]")).toHaveCSS("outline-width", "2px");
  await expect(ui.row("c")).toHaveCSS("border-bottom-width", "4px");
  await expect(ui.row("c")).not.toHaveCSS("box-shadow", /2px/);
  await ui.release();
  await ui.expectOrder("bca");

  await ui.row("b").click({ modifiers: ["Control"] });
  await expect(ui.row("b")).toHaveCSS("font-weight", "700");
  await ui.trigger("c").click();
  await expect(ui.trigger("c")).toHaveCSS("text-decoration-line", "underline");
  await expect(page.getByRole("menu")).toHaveCSS("padding", "8px");
  await ui.expectKeysChanged(["c"], () => ui.entry("Move up").click(), "tailwind");
});

test("a change goes through a server function and back unchanged", async ({ ui, page, visit }) => {
  await visit("/server-function");
  await ui.menu("a", "Move to bottom");
  await ui.menu("a", "Indent");
  await ui.menu("a", "Outdent");
  await expect(page.getByRole("status").filter({ hasText: "same" })).toHaveText("same same same");
});

test("a store's keyed field gives rows that follow it, and may go at any time", async ({
  ui,
  page,
  visit,
}) => {
  const titles = said(page);
  await visit("/store");
  await press(page, "Add");
  await ui.dragOver("1", "3");
  await ui.row("1").getByRole("textbox").fill("First");
  await expect(titles).toHaveText("Task 2, Task 3, First, Task 9");
  await expect(ui.handle("1")).toHaveAccessibleName("Reorder First");
  await ui.menu("2", "Delete");
  await ui.expectOrder("319");
  await ui.holdOver("1", "3");
  await pressByScript(page, "Remove");
  await ui.expectOrder("39");
  await ui.release();
  await ui.dragOver("9", "3");
  await expect(titles).toHaveText("Task 9, Task 3");
});

test("items that are not Send are sorted and saved", async ({ ui, page, visit }) => {
  await visit("/local");
  await press(page, "a 0");
  await ui.expectKeysChanged(["a"], () => ui.dragOver("a", "c"), "counters");
  await press(page, "a 1");
  await expect(ui.row("a")).toHaveText("a 2");
  await visit("/local");
  await ui.expectOrder("bca");
});

test.describe("an order that follows the user", () => {
  const keyOrder = (items) => idsByKey(Object.values(items)).join("");

  test("shows and saves each one's own, and cancels a drag", async ({ ui, page, visit }) => {
    await visit("/accounts");
    await ui.dragOver("a", "c");
    const anns = await ui.storedText("ann");
    await ui.holdOver("d", "c");
    await pressByScript(page, "bob");
    await expect(ui.held).toHaveCount(0);
    await ui.release();
    await ui.expectOrder("abcd");
    await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
    await ui.dragOver("d", "a");
    await press(page, "ann");
    await ui.expectOrder("bcad");
    expect([await ui.storedText("ann"), keyOrder(await ui.stored("bob"))]).toEqual([anns, "dabc"]);
  });

  test("keeps moves apart that are made in the same instant", async ({ ui, page, visit }) => {
    await visit("/accounts");
    await press(page, "Move for both");
    await ui.expectOrder("dabc");
    expect([keyOrder(await ui.stored("ann")), keyOrder(await ui.stored("bob"))]).toEqual([
      "bcda",
      "dabc",
    ]);
  });

  test("leaves a slow store's late answer with its own user", async ({ ui, page, visit }) => {
    await page.addInitScript(() => {
      const gate = new Promise((resolve) => (window.answer = resolve));
      window.remote = {
        get: () => gate.then(() => localStorage.getItem("cy")),
        set: async (text) => localStorage.setItem("cy", text),
      };
    });
    await visit("/accounts");
    await press(page, "cy");
    await expect(said(page)).toHaveText("Loading");
    await ui.dragOver("a", "d");
    await press(page, "bob");
    await page.evaluate(() => window.answer());
    await expect.poll(async () => keyOrder(await ui.stored("cy"))).toBe("bcda");
    await ui.expectOrder("abcd");
    expect(await ui.storedText("bob")).toBeNull();
  });

  test("forgets a list that goes as the user changes", async ({ ui, page, visit }) => {
    await visit("/accounts");
    await ui.expectOrder("abcd");
    await press(page, "Sign out");
    await expect(page.getByRole("list")).toHaveCount(0);
    await press(page, "Put d first");
    await expect.poll(async () => keyOrder(await ui.stored("guest"))).toBe("dabc");
  });

  test("keeps its error handler", async ({ page, visit }) => {
    await visit("/accounts");
    await page.evaluate(() => localStorage.setItem("bob", '{"version":2}'));
    await press(page, "bob");
    await expect(page.locator("p[role=alert]")).toContainText("version");
  });
});

test("rows of HTML with an older order follow the stored one", async ({
  ui,
  page,
  visit,
  shapes,
}) => {
  expect(await servedIds(`${shapes}/cached`)).toEqual([..."abc"]);
  await visit("/cached");
  await expect(page.locator("b")).toHaveText(["c0", "a1", "b2"]);
  const moveUp = (id) => ui.row(id).getByRole("button", { name: "Move up" });
  await expect(moveUp("c")).toBeDisabled();
  await expect(moveUp("a")).toBeEnabled();
});

test("a served pane has its size once hydrated under a strict style policy", async ({
  ui,
  page,
  visit,
}) => {
  await page.route("**/cached", async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), "content-security-policy": "style-src 'self'" };
    await route.fulfill({ response, headers });
  });
  await visit("/cached");
  const pane = ui.row("a").locator("[data-sortable-pane]");
  for (const [name, value] of Object.entries({
    height: "70px",
    "min-height": "20px",
    "overflow-y": "auto",
  }))
    await expect(pane).toHaveCSS(name, value);
  expect(ui.faults.splice(0)).toEqual(Array(3).fill(expect.stringContaining("style-src")));
});

for (const isServed of [true, false]) {
  test(`a row with room for a second element is reported${isServed ? ", when served" : ""}`, async ({
    ui,
    page,
    visit,
    shapes,
  }) => {
    await (isServed ? visit("/second-element") : navigate(page, shapes, "/second-element"));
    await expect(page.locator("tr")).toHaveCount(3);
    await ui.keys("a", "Space End Space");
    await ui.expectOrder("bca");
    expect(ui.faults.splice(0)).toEqual(Array(3).fill(expect.stringContaining("closed <Show>")));
  });
}

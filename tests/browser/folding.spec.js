// Content that folds or is hidden, and the focus that was in it.
import { SIDEBAR, fold, openCustomize, pane, stored } from "./support/panels.js";
import { render, setServedHtml } from "./support/server-rendering.js";
import { expect, test } from "./support/test.js";

const FIELD = "<input aria-label=Note>";
const note = (ui) => ui.page.getByLabel("Note", { exact: true });
const expectOpen = (ui, id, isOpen) =>
  expect(fold(ui, id)).toHaveAttribute("aria-expanded", `${isOpen}`);

async function twoTabs(ui, options) {
  const other = await ui.newTab();
  for (const tab of [other, ui]) await tab.lab(options);
  return other;
}

test("a fold by the app or by another tab hands the focus to the trigger", async ({ ui }) => {
  const other = await twoTabs(ui, { ...SIDEBAR, html: { b: FIELD } });
  for (const tab of [ui, other]) {
    await note(ui).focus();
    await tab.command("fold", ["b", true]);
    await expect(fold(ui, "b")).toBeFocused();
    await ui.keys(null, "Enter");
    await expectOpen(other, "b", true);
  }
});

test("the focus passes over a neighbour that is not displayed", async ({ ui }) => {
  await ui.lab({ css: "[data-id=c] { display: none }" });
  await ui.handle("b").focus();
  await ui.command("items", [..."acde"]);
  await expect(ui.handle("d")).toBeFocused();
});

test("a row that another tab hides stays while it has the focus", async ({ ui }) => {
  const other = await twoTabs(ui, { ...SIDEBAR, html: { b: FIELD } });
  await note(ui).fill("draft");
  await other.menu("b", "Hide");
  await other.menu("a", "Move down");
  await ui.expectOrder("bca");
  await other.command("setHidden", ["b", false]);
  await other.menu("a", "Move to top");
  await ui.expectOrder("abc");
  await expect(note(ui)).toHaveValue("draft");
  await expect(note(ui)).toBeFocused();

  for (const leave of [() => fold(ui, "c").click({ delay: 50 }), () => ui.menu("b", "Hide")]) {
    await ui.command("setHidden", ["b", false]);
    await note(ui).focus();
    await other.menu("b", "Hide");
    await other.command("fold", ["a", true]);
    await expectOpen(ui, "a", false);
    await ui.expectOrder("abc");
    await leave();
    await ui.expectOrder("ac");
    await expectOpen(ui, "c", false);
    await ui.command("fold", ["a", false]);
  }
});

test("a row that this tab's code hides goes at once", async ({ ui }) => {
  await ui.lab({ ...SIDEBAR, html: { b: FIELD } });
  await note(ui).focus();
  await ui.command("setHidden", ["b", true]);
  await ui.expectOrder("ac");
  await expect(ui.handle("c")).toBeFocused();
});

for (const [what, change] of Object.entries({
  "closes its branch": (other) => fold(other, "a").click(),
  "hides its parent": (other) => other.command("setHidden", ["a", true]),
  "moves it into a closed branch": (other) => other.command("moveUnder", ["b", "c"]),
})) {
  test(`a tree's row stays while it has the focus, if another tab ${what}`, async ({ ui }) => {
    const tree = { page: "tree", items: ["a", "b@a", "c", "d@c", "e"], closed: ["c"] };
    const other = await twoTabs(ui, { ...tree, rememberOpen: true, html: { b: FIELD } });
    await note(ui).fill("draft");
    await change(other);
    await other.menu("e", "Move to top");
    await expect.poll(async () => (await ui.ids()).at(-1)).toBe("c");
    await expect(note(ui)).toHaveValue("draft");
    await expect(note(ui)).toBeFocused();
    await ui.handle("e").focus();
    await expect(ui.row("b")).toHaveCount(0);
  });
}

test.describe("a link to an id in folded content opens it", () => {
  const options = {
    ...SIDEBAR,
    closed: ["b", "c"],
    html: { b: '<p id="größe">Found</p>' },
    around: '<a href="#größe">Link</a><div id="root" style="margin-top: 1500px"></div>',
  };
  for (const [how, follow] of Object.entries({
    "when clicked": (page) => page.getByText("Link").click(),
    "when a router takes the click": async (page) => {
      await page.evaluate(() => addEventListener("click", (click) => click.preventDefault()));
      await page.getByText("Link").click();
    },
    "when the page loads with it": async (page) => {
      const url = `${page.url()}#größe`;
      await page.goto("about:blank");
      await page.goto(url);
    },
  })) {
    test(how, async ({ ui, page }) => {
      await ui.lab(options);
      await follow(page);
      await expect(page.getByText("Found")).toBeInViewport();
      await stored(ui, "b", "open").toEqual([1]);
      await expectOpen(ui, "c", false);
    });
  }

  test("when the content comes later", async ({ ui, page }) => {
    await ui.lab({ ...options, items: "a" });
    await page.getByText("Link").click();
    await ui.command("items", ["a", "b"]);
    await expect(page.getByText("Found")).toBeInViewport();
  });

  test("unless the app keeps it closed", async ({ ui, page }) => {
    await ui.lab({ folds: true });
    await page.evaluate(() => (location.hash = "in-b"));
    await expect.poll(() => ui.events("toggle")).toContain(true);
    await expect(ui.row("b").locator("[data-sortable-content]")).toHaveAttribute("hidden");
  });
});

test("a search of the page opens folded content", async ({ ui, page }) => {
  await ui.lab({ ...SIDEBAR, closed: ["b"], html: { b: "A needle" } });
  // A text fragment searches as find-in-page does, and a test can set it off.
  await page.goto(`${page.url()}#:~:text=needle`);
  await expectOpen(ui, "b", true);
  await expect(page.getByText("needle")).toBeVisible();
});

test("a search opens a fold inside a fold, and both stay open", async ({ ui, page }) => {
  await ui.lab({ ...SIDEBAR, closed: ["b"], innerFold: true });
  await page.goto(`${page.url()}#:~:text=Inside%20B`);
  await expect(page.getByText("Inside B")).toBeVisible();
  await expect(ui.row("b").getByRole("button", { expanded: true })).toHaveCount(2);
});

test("`hidden` wins over the app's display, and folded content takes no room", async ({
  ui,
  page,
}) => {
  const css = `.content { display: grid; padding: 9px; border: solid; min-height: 50px }
    #root * { display: grid; gap: 7px } [data-sortable-header] { height: 200px }`;
  await ui.lab({ ...SIDEBAR, css });
  await fold(ui, "a").click();
  await expect(pane(ui, "a")).toBeHidden();
  expect((await ui.box("a")).height).toBe(200);
  const parts = "header title handle menu collapse pane splitter content item".split(" ");
  for (const part of [...parts.map((name) => `[data-sortable-${name}]`), "[data-sortable]"]) {
    const element = page.locator(part).last();
    await element.evaluate((it) => (it.hidden = true));
    await expect(element).toHaveCSS("display", "none");
  }
});

test("a tree's `remember_open` and a row's `Collapsible` are one state", async ({ ui }) => {
  await ui.lab({
    page: "tree",
    panels: true,
    items: ["a", "b@a"],
    lazy: ["b"],
    rememberOpen: true,
  });
  // The branch of b starts closed, though its Collapsible would start open.
  await expectOpen(ui, "b", false);
  await fold(ui, "a").click();
  await expect(ui.row("b")).toHaveCount(0);
  await expect(pane(ui, "a")).toBeHidden();
  await ui.keys("a", "ArrowRight");
  await expect(ui.row("b")).toBeVisible();
  await expectOpen(ui, "a", true);
});

test("the Customize menu stays open, and follows other tabs and the app", async ({ ui, page }) => {
  const other = await twoTabs(ui, SIDEBAR);
  const box = (name) => page.getByRole("menuitemcheckbox", { name });
  await openCustomize(ui);
  await box("A").click();
  await box("B").click();
  await ui.expectOrder("c");
  await expect(box("B")).not.toBeChecked();
  await ui.keys(null, "Space");
  await expect(box("B")).toBeChecked();
  await other.menu("c", "Hide");
  await expect(box("C")).not.toBeChecked();
  await ui.command("items", [..."abcd"]);
  await expect(box("D")).toBeChecked();
  await expect(box("B")).toBeFocused();
});

test.describe("lazy content", () => {
  const options = { page: "sidebar", items: [..."abc"], lazyContent: true, closed: ["b"] };

  test("is built when first opened, and then kept", async ({ ui }) => {
    await ui.lab({ ...options, html: { b: FIELD } });
    expect(await ui.events("built")).toEqual(["a", "c"]);
    await fold(ui, "b").click();
    await note(ui).fill("draft");
    await fold(ui, "b").click();
    await ui.menu("b", "Move up");
    await fold(ui, "b").click();
    await expect(note(ui)).toHaveValue("draft");
    expect(await ui.events("built")).toEqual(["a", "c", "b"]);
  });

  test("hydrates HTML from before the last fold", async ({ ui, page }) => {
    const served = { ...options, store: "cookie", html: { a: "First", b: "Second" } };
    const html = render(served, "");
    expect([html.includes("First"), html.includes("Second")]).toEqual([true, false]);
    await ui.lab(served);
    for (const id of "ab") await fold(ui, id).click();
    await setServedHtml(page, html);
    await ui.lab(served);
    await expect(page.getByText("Second")).toBeVisible();
    await expect(page.getByText("First")).toBeHidden();
    await fold(ui, "a").click();
    await expect(page.getByText("First")).toBeVisible();
  });
});

test("a key does not carry a card into a list that is folded away", async ({ ui }) => {
  const css =
    "#root > * { display: flex } #root [data-sortable] { min-width: 150px; min-height: 90px }";
  await ui.lab({ page: "columns", lists: ["one", "two", "three"], items: ["a@one"], css });
  await ui.command("fold", ["two", true]);
  await ui.keys("a", "Space ArrowRight Space");
  await ui.expectOrder("a", "#three");
});

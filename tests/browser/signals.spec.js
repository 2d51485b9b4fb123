// Props that change while a list is shown: see tests/shapes/src/signals.rs.
import { said, test } from "./support/shapes.js";
import { expect } from "./support/test.js";

/** Without a click, which would end a drag or close a menu. */
const toggle = (page, name) =>
  page.getByLabel(name, { exact: true }).evaluate((box) => {
    box.checked = !box.checked;
    box.dispatchEvent(new Event("change", { bubbles: true }));
  });

test("classes are in the server's HTML and in the page, and a node_ref gets the list", async ({
  ui,
  page,
  visit,
  shapes,
}) => {
  const classes = "tall header handle title toolbar action menu trigger content pane".split(" ");
  const html = await (await fetch(`${shapes}/signals`)).text();
  expect(classes.filter((name) => html.includes(`class="${name}"`))).toEqual(classes);
  await visit("/signals");
  await expect(said(page)).toHaveText("UL");
  await ui.trigger("b").click();
  await expect(page.getByRole("menuitem")).toHaveClass(["entry", "own"]);

  await visit("/kinds");
  await expect(said(page)).toHaveText("done");
  await expect(
    page.locator("[data-sortable-zone].bin, [data-sortable-customize].customize"),
  ).toHaveCount(2);
});

test("a list turns with its orientation, and that cancels a drag", async ({ ui, page, visit }) => {
  const list = page.locator("[data-sortable]");
  await visit("/signals");
  await ui.keys("a", "Space ArrowDown");
  await toggle(page, "Wide");
  await expect(ui.held).toHaveCount(0);
  await expect(list).toHaveAttribute("data-orientation", "horizontal");
  await expect(list).toHaveClass("wide");
  await expect(ui.row("b").locator(".action")).toHaveText("Move left");
  await ui.expectOrder("abcde");
  await ui.keys("a", "Space ArrowRight Space");
  await ui.dragOver("e", "c");
  await ui.expectOrder("baecd");

  const [splitter, pane] = ["[role=separator]", ".pane"].map((part) => ui.row("b").locator(part));
  await splitter.press("Home");
  await splitter.press("ArrowRight");
  await expect(pane).toHaveCSS("width", "36px");
  await toggle(page, "Wide");
  await expect(splitter).toHaveAttribute("aria-orientation", "horizontal");
  // The same share of the window.
  await expect(pane).toHaveCSS("height", `${(36 * 720) / 1280}px`);
  await expect(pane).not.toHaveCSS("width", "36px");
});

test("selecting can be turned on and off", async ({ ui, page, visit }) => {
  const selected = page.locator("[data-selected]");
  const select = (id) =>
    ui
      .row(id)
      .locator(".title")
      .click({ modifiers: ["Control"] });
  await visit("/signals");
  await select("a");
  await toggle(page, "Selectable");
  await select("b");
  await expect(selected).toHaveAttribute("data-id", "b");
  await toggle(page, "Selectable");
  await expect(selected).toHaveCount(0);
});

test("a menu has only the entries chosen, and one follows its signal while open", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/signals");
  await ui.trigger("c").click();
  await expect(page.getByRole("menu").locator("> *")).toHaveText(["Move to top", "Send"]);
  await toggle(page, "Busy");
  await expect(ui.entry("Send")).toBeDisabled();
  await ui.entry("Send").click({ force: true });
  await expect(said(page)).toHaveText("UL");
  await toggle(page, "Busy");
  await ui.entry("Send").click();
  await expect(said(page)).toHaveText("Sent c");
});

test("pointer, keys, clicks and menu keep out of the indices that can_drop refuses", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/signals");
  await toggle(page, "Strict");
  await ui.holdOver("c", "a");
  await ui.expectKeysChanged(["c"], () => ui.expectPreviewWasExact("c"), "signals");
  await ui.expectOrder("acbde");
  await expect(ui.row("c").locator(".action")).toBeDisabled();
  await ui.keys("b", "Space ArrowDown Space");
  await ui.expectOrder("acdeb");
  await ui.menu("e", "Move to top");
  await ui.expectOrder("aecdb");
  await ui.settled();
  await ui.handle("c").click();
  await ui.handle("a").click();
  await expect(ui.announcer).toHaveText("c cannot go there.");
  await ui.keys(null, "Escape");

  await toggle(page, "Strict");
  await ui.keys("c", "Space Home");
  await toggle(page, "Strict");
  await ui.keys(null, "Space");
  await expect(ui.held).toHaveCount(0);
  await ui.expectOrder("aecdb");
});

test("accepted kinds follow a signal, and a card enters at the index that is allowed", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/kinds");
  await ui.dragOver("b", "x");
  await ui.expectOrder("xy", ".done");
  await ui.trigger("a").click();
  await expect(page.locator(".entry")).toHaveText(["Move to Done", "Move to Bin"]);
  await ui.entry("Move to Done").click();
  await ui.expectOrder("xay", ".done");
  await toggle(page, "Bugs");
  await ui.dragOver("b", "y");
  await ui.expectOrder("xbay", ".done");
  // A board does not ask about a move within a list.
  await ui.keys("y", "Space Home Space");
  await ui.expectOrder("yxba", ".done");
});

test("a menu does not move a card to a list that has stopped taking it", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/kinds");
  await ui.trigger("a").click();
  await toggle(page, "Bugs");
  await ui.entry("Move to Done").click();
  await ui.menu("b", "Move to Done");
  await ui.expectOrder("xby", ".done");
});

test("names and announcements follow a language that ships", async ({ ui, page, visit }) => {
  await visit("/signals");
  await page.getByLabel("Language").fill("es");
  await expect(ui.trigger("a")).toHaveAccessibleName("Acciones de a");
  await page.getByLabel("Language").fill("pt");
  await expect(ui.trigger("a")).toHaveAccessibleName("Ações para a");
  await ui.keys("a", "Space ArrowDown Space");
  await expect(ui.announcer).toHaveText("Você soltou a na posição 2 de 5.");
});

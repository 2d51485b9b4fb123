// The owner under which each of the app's closures runs: see tests/shapes/src/owners.rs.
import { press, pressByScript, test } from "./support/shapes.js";
import { expect, middle } from "./support/test.js";

const WAYS = {
  async pointer({ ui, page }) {
    await ui.dragOver("c", "a");
    await ui.dragOver("p", "a");
    await ui.press("b");
    await ui.moveTo(middle(await page.locator("[data-sortable-zone]").boundingBox()));
    await expect(page.locator("[data-sortable-zone]")).toHaveAttribute("data-over");
    await ui.release();
  },
  async keys({ ui }) {
    await ui.keys("c", "Space ArrowLeft Space");
    await ui.keys("p", "Space ArrowRight Space");
    await ui.keys("b", "Space ArrowRight ArrowRight Space");
    await ui.keys("folder", "ArrowRight");
    await ui.row("file").waitFor();
  },
  async menu({ ui }) {
    await ui.menu("c", "Move to To do");
    await ui.menu("p", "Move to To do");
    for (const entry of ["Move to Bin", "Add below", "Duplicate", "Own", "Hide"])
      await ui.menu("b", entry);
  },
  async button({ ui, page }) {
    for (const name of ["Move down", "Duplicate"]) await press(ui.row("a"), name);
    await press(page, "Add");
    for (const id of ["a", "folder"]) await ui.row(id).locator("[data-sortable-collapse]").click();
    await ui.row("file").waitFor();
  },
  async control({ ui, page }) {
    await ui.holdOver("a", "c");
    await pressByScript(page, "Cancel");
    await ui.release();
    await press(page, "Open");
    await ui.row("file").waitFor();
  },
  async tab({ ui, page }) {
    const other = await ui.newTab();
    await other.page.goto(page.url());
    await expect(other.handle("c")).toHaveAttribute("aria-description");
    await other.menu("c", "Hide");
    await expect(ui.row("c")).toHaveCount(0);
    const text = await other.storedText("cards");
    await other.page.close();
    const writer = await page.context().newPage();
    await writer.goto(new URL("/about", page.url()).href);
    await writer.evaluate((text) => localStorage.setItem("cards", text.slice(0, -1)), text);
    await expect.poll(() => ui.storedText("cards")).toMatch(/\]\}$/);
  },
};

// For each closure, the ways that must set it off. What it makes must outlast the menu and the row.
const CALLBACKS = {
  on_change: "pointer keys menu button",
  on_copy: "pointer keys menu",
  on_drop: "pointer keys menu",
  on_before_start: "pointer keys control",
  on_start: "pointer keys control",
  on_move: "pointer control",
  on_over: "pointer keys control",
  on_end: "pointer keys control",
  on_select: "menu",
  effect_of_on_select: "menu",
  on_toggle: "button",
  on_error: "tab",
  can_drop: "pointer keys menu control",
  kind: "pointer keys menu control",
  item_label: "pointer keys menu button control",
  modifier: "pointer control",
  slot_rule: "pointer control",
  with_new: "menu button",
  with_duplicate: "menu button",
  has_children: "keys button control",
  default_open: "pointer keys menu button control",
  load_children: "keys button control",
  future_of_load_children: "keys button control",
  get: "pointer keys menu button tab",
  set: "pointer keys menu button tab",
  slow_get: "keys button control",
  slow_set: "keys button control",
};

// As anywhere in Leptos, what these make ends when they run again, or with their view.
const REACTIVE = {
  items: "keys button control",
  parent: "keys button control",
  key: "menu button",
  lists: "menu button",
  list_of: "menu button",
  hint: "menu button",
  filter: "pointer keys menu button tab",
  locked: "pointer keys menu button tab",
  draggable: "pointer keys menu button tab",
  hideable: "menu tab",
  label: "pointer keys menu",
  translation: "pointer keys menu button control",
  row: "menu button",
  row_attrs: "menu button",
  preview: "pointer control",
  empty: "pointer keys menu tab",
};

async function calls(page) {
  await press(page, "Report");
  const lines = (await page.locator("pre").textContent()).split("\n").filter(Boolean);
  return [...new Set(lines)].map((line) => line.split(" "));
}

for (const [way, act] of Object.entries(WAYS)) {
  test(`each closure that is set off by ${way} has its owner`, async ({ ui, page, visit }) => {
    await visit("/owners");
    await calls(page);
    await act({ ui, page });
    await ui.settled();
    await press(page, "No rows");
    await expect(page.locator("[data-sortable-item]")).toHaveCount(0);

    const all = await calls(page);
    const wanted = Object.entries({ ...CALLBACKS, ...REACTIVE }).filter(([, ways]) =>
      ways.includes(way),
    );
    expect({
      notCalled: wanted
        .map(([name]) => name)
        .filter((name) => !all.some(([called]) => called === name)),
      withoutContext: all.filter(([, hasContext]) => hasContext !== "true"),
      disposed: all.filter(([name, , works]) => name in CALLBACKS && works !== "true"),
    }).toEqual({ notCalled: [], withoutContext: [], disposed: [] });
  });
}

test("on_end finds its context when the route is left during a drag", async ({
  ui,
  page,
  visit,
}) => {
  await visit("/owners");
  await ui.holdOver("a", "c");
  const logged = page.waitForEvent("console");
  await pressByScript(page, "About");
  expect((await logged).text()).toBe("Cancelled true");
});

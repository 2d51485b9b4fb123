import { expect, test } from "./support/test.js";

const entries = (page, state = "") => page.locator(`[role=menuitem]${state}`);

test("each entry moves the row, announces it and keeps the focus", async ({ ui }) => {
  await ui.lab();
  for (const [name, order] of [
    ["Move up", "acbde"],
    ["Move to bottom", "abdec"],
    ["Move to top", "cabde"],
    ["Move down", "acbde"],
  ]) {
    await ui.expectKeysChanged(["c"], () => ui.menu("c", name));
    await ui.expectOrder(order);
    await expect(ui.trigger("c")).toBeFocused();
    await expect(ui.announcer).toHaveText(`Dropped C at position ${order.indexOf("c") + 1} of 5.`);
  }
});

test("entries are disabled where they do not apply", async ({ ui, page }) => {
  await ui.lab();
  await ui.trigger("a").click();
  await expect(entries(page, "[aria-disabled]")).toHaveText(["Move up", "Move to top"]);
  await ui.entry("Move up").click({ force: true });
  await expect(page.getByRole("menu")).toBeVisible();
  await ui.trigger("e").focus();
  await ui.keys(null, "Enter");
  await expect(entries(page, "[aria-disabled]")).toHaveText(["Move down", "Move to bottom"]);
  expect(await ui.events("change")).toEqual([]);
});

for (const [orientation, css, words] of [
  ["horizontal", "", "Move left,Move right,Move to start,Move to end"],
  ["horizontal", "#root { direction: rtl }", "Move right,Move left,Move to start,Move to end"],
  [
    "vertical",
    "[data-sortable] { display: flex; flex-direction: column-reverse }",
    "Move down,Move up,Move to bottom,Move to top",
  ],
  ["grid", "", "Move earlier,Move later,Move to start,Move to end"],
]) {
  test(`the wording suits a ${orientation} list ${css}`, async ({ ui, page }) => {
    await ui.lab({ orientation, css, items: "abc" });
    await ui.trigger("b").click();
    await expect(entries(page)).toHaveText(words.split(","));
    await entries(page).first().click();
    await ui.expectOrder("bac");
  });
}

test("it follows the menu button pattern", async ({ ui, page }) => {
  await ui.lab({ page: "kit" });
  const trigger = ui.trigger("b");
  await expect(trigger).toHaveAccessibleName("Actions for B");
  await trigger.focus();
  const steps = [
    ["ArrowDown", "Move up"],
    ["ArrowUp", "Remove"],
    ["ArrowDown", "Move up"],
    ["End", "Remove"],
    ["Home", "Move up"],
    ["d", "Duplicate"],
    ["m", "Move up"],
    ["m", "Move down"],
    ["Escape ArrowUp", "Remove"],
    ["Escape Space", "Move up"],
  ];
  for (const [keys, name] of steps) {
    await ui.keys(null, keys);
    await expect(ui.entry(name)).toBeFocused();
  }
  await expect(trigger).toHaveAttribute("aria-expanded", "true");
  await expect(page.getByRole("menu")).toHaveAccessibleName("Actions for B");
  await ui.keys(null, "Tab");
  await expect(ui.handle("c")).toBeFocused();
  await expect(trigger).toHaveAttribute("aria-expanded", "false");
  await trigger.focus();
  await ui.keys(null, "Enter Space");
  await ui.expectOrder("bacde");
  await expect(page.getByRole("menu")).toHaveCount(0);
});

test("it closes on its trigger, on a click outside, and with its row", async ({ ui, page }) => {
  await ui.lab();
  for (const close of [
    () => ui.trigger("b").click(),
    () => page.mouse.click(900, 600),
    () => ui.command("items", ["a", "c"]),
  ]) {
    await ui.trigger("b").click();
    await expect(page.getByRole("menu")).toBeVisible();
    await close();
    await expect(page.getByRole("menu")).toHaveCount(0);
  }
  await ui.keys("a", "Space ArrowDown Space");
  await ui.expectOrder("ca");
});

test("no scroller clips it, and it stays on screen", async ({ ui, page }) => {
  await ui.lab({ css: "#root { margin: 670px 0 0; height: 45px; overflow: auto; scale: .9 }" });
  await ui.trigger("a").click();
  await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 });
  await ui.entry("Move to bottom").click();
  await ui.expectOrder("bcdea");
  await ui.settled();
  await expect(ui.trigger("a")).toBeInViewport();
});

test("a move within view does not scroll", async ({ ui, page }) => {
  await ui.lab({ count: 60 });
  await page.evaluate(() => scrollTo(0, 500));
  await ui.menu("r10", "Move down");
  await ui.keys("r11", "Space ArrowDown ArrowDown Space");
  await ui.settled();
  expect(await page.evaluate(() => scrollY)).toBe(500);
});

test("the wording holds while rows are still sliding past each other", async ({ ui, page }) => {
  await ui.lab({ animation: 60_000 });
  await ui.menu("b", "Move up");
  await ui.trigger("d").click();
  await expect(entries(page).first()).toHaveText("Move up");
});

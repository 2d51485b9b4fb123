import { expect, test } from "./support/test.js";

test("Space lifts and drops, arrows move, and each step is announced by label", async ({ ui }) => {
  await ui.lab({ label: "Letters" });
  await expect(ui.handle("b")).toHaveAccessibleName("Reorder B");
  const steps = [
    ["Space", "Picked up B, position 2 of 5 in Letters."],
    ["ArrowDown", "Moved B to position 3 of 5 in Letters."],
    ["Escape", "Cancelled. B is back at position 2 of 5 in Letters."],
    ["Enter End ArrowDown", "Moved B to position 5 of 5 in Letters."],
    ["Home ArrowUp ArrowLeft", "Moved B to position 1 of 5 in Letters."],
    ["Enter", "Dropped B at position 1 of 5 in Letters."],
  ];
  await ui.handle("b").focus();
  await expect(ui.handle("b")).toHaveAccessibleDescription(/Press Space/);
  for (const [keys, announcement] of steps) {
    await ui.keys(null, keys);
    await expect(ui.announcer).toHaveText(announcement);
    await expect(ui.handle("b")).toBeFocused();
  }
  await ui.expectOrder("bacde");
  expect(await ui.events("change")).toHaveLength(1);
  await ui.expectClean();
});

test("a row without a handle takes the keys itself", async ({ ui }) => {
  await ui.lab({ noHandle: true });
  await ui.keys("a", "Space ArrowDown Space");
  await ui.expectOrder("bacde");
  await expect(ui.row("a")).toBeFocused();
});

test("Tab, a click elsewhere and a key held down leave the order alone", async ({ ui, page }) => {
  await ui.lab();
  await ui.keys("a", "Space ArrowDown Tab");
  await expect(ui.held).toHaveCount(0);
  await expect(ui.trigger("a")).toBeFocused();
  await ui.keys("a", "Space ArrowDown");
  await page.mouse.click(900, 600);
  await expect(ui.held).toHaveCount(0);
  await ui.handle("a").focus();
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  expect(await ui.events("start")).toHaveLength(3);
  await expect(ui.held).toHaveCount(1);
  await ui.expectOrder("abcde");
});

test("one press is one slot among mixed sizes, and the row is scrolled into view", async ({
  ui,
}) => {
  await ui.lab({
    count: 30,
    css: "[data-sortable] { height: 300px; overflow: auto } [data-id$='3'] { height: 200px }",
  });
  await ui.keys("r0", "Space");
  for (let slot = 1; slot < 16; slot++) {
    await ui.keys(null, "ArrowDown");
    await expect(ui.announcer).toContainText(`position ${slot + 1} of 30`);
  }
  await ui.settled();
  await expect(ui.row("r0")).toBeInViewport({ ratio: 1 });
  const shown = await ui.box("r0");
  await ui.keys(null, "Space");
  expect((await ui.boxes()).r0.y).toBe(shown.y);
  expect((await ui.ids())[15]).toBe("r0");
  await ui.keys(null, "Space End Escape");
  await ui.settled();
  await expect(ui.row("r0")).toBeInViewport({ ratio: 1 });
});

test("up and down move by a line in a grid", async ({ ui }) => {
  await ui.lab({ orientation: "grid", items: "abcdefgh" });
  await ui.keys("c", "Space ArrowDown ArrowLeft Space");
  await ui.expectOrder("abdecfgh");
  await ui.keys("c", "Space ArrowDown ArrowDown ArrowUp ArrowUp Space");
  await ui.expectOrder("acbdefgh");
});

test("in a dialog the first Escape cancels, the second closes, and announcements are inside", async ({
  ui,
  page,
}) => {
  await ui.lab({ around: '<dialog><div id="root"></div></dialog>' });
  await ui.keys("a", "Space ArrowDown");
  await expect(page.locator("dialog [aria-live]")).toContainText("Moved A");
  await ui.keys(null, "Escape");
  await ui.trigger("a").click();
  await ui.keys(null, "Escape");
  await ui.hold("a", 0, 50);
  await ui.keys(null, "Escape");
  await ui.release();
  await expect(page.locator("dialog")).toBeVisible();
  await ui.keys(null, "Escape");
  await expect(page.locator("dialog")).toBeHidden();
  await ui.expectOrder("abcde");
});

test("clicks alone, real or from element.click(), reach any order", async ({ ui }) => {
  await ui.lab({ noMenu: true });
  for (const id of "eadb") await ui.handle(id).evaluate((handle) => handle.click());
  await ui.expectOrder("eadbc");
  await expect(ui.handle("d")).toBeFocused();
  await ui.handle("e").click();
  await expect(ui.handle("e")).toHaveAttribute("aria-pressed", "true");
  await ui.handle("c").click();
  await ui.expectOrder("adbce");
  await ui.handle("a").dblclick();
  await ui.expectClean();
});

test("a drag takes over from a row that a stray click picked up", async ({ ui }) => {
  await ui.lab();
  await ui.handle("a").click();
  await ui.drag("b", 0, 80);
  await ui.expectOrder("acdbe");
  expect(await ui.events("end")).toEqual([
    { item: "a", outcome: "Cancelled" },
    { item: "b", outcome: "Dropped" },
  ]);
});

test("labels, entries and announcements follow the app's translation", async ({ ui }) => {
  await ui.lab();
  await ui.command("german", true);
  await expect(ui.handle("a")).toHaveAccessibleName("A verschieben");
  await ui.menu("c", "Nach oben");
  await ui.keys("c", "Space");
  await expect(ui.announcer).toHaveText("C auf Platz 2 von 5");
});

test("a move by clicks that the app cancels leaves the list usable", async ({ ui }) => {
  await ui.lab({ cancelOn: "over" });
  await ui.handle("b").click();
  await ui.handle("a").click();
  await ui.keys("c", "Space");
  await expect(ui.held).toHaveAttribute("data-id", "c");
});

test("a row's controls follow its content", async ({ ui }) => {
  await ui.lab();
  await ui
    .row("a")
    .locator("span")
    .evaluate((title) => (title.firstChild.data = "Renamed"));
  await expect(ui.handle("a")).toHaveAccessibleName("Reorder Renamed");
  const handle = await ui.handle("a").elementHandle();
  await handle.evaluate((handle) => handle.remove());
  await expect(ui.row("a")).toHaveAttribute("tabindex", "0");
  await ui.row("a").evaluate((row, handle) => row.prepend(handle), handle);
  await expect(ui.row("a")).not.toHaveAttribute("tabindex");
});

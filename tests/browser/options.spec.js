import { expect, test } from "./support/test.js";

for (const [name, options, x, y] of [
  ["the axis lock can be turned off", { lockAxis: false }, 33, 500],
  ["the row can be kept inside its list", { lockAxis: false, keepInside: true }, 0, 160],
  ["it can snap to a grid", { lockAxis: false, snap: 30 }, 30, 510],
  ["the app can modify the offset", { modifier: true }, 0, 250],
]) {
  test(name, async ({ ui }) => {
    await ui.lab(options);
    await ui.hold("a", 33, 500);
    expect(await ui.box("a")).toMatchObject({ x: 100 + x, y: 100 + y });
  });
}

test("the app's slot rule has the last word", async ({ ui }) => {
  await ui.lab({ slotRule: true });
  await ui.drag("a", 0, 120);
  await ui.expectOrder("bcade");
});

test("the distance that starts a drag can be set", async ({ ui }) => {
  await ui.lab({ mouseDistance: 30 });
  await ui.press("a");
  await ui.moveBy(0, 29);
  expect(await ui.events("start")).toEqual([]);
  await ui.moveBy(0, 2);
  await expect(ui.held).toHaveCount(1);
});

test("a disabled list takes no move, and cancels the one going on", async ({ ui, page }) => {
  await ui.lab();
  await ui.hold("a", 0, 80);
  await ui.command("disabled", true);
  await ui.expectClean();
  await ui.release();
  await expect(ui.handle("a")).toBeDisabled();
  await ui.keys("b", "Space ArrowDown Space");
  await ui.trigger("b").click();
  await expect(page.locator("[role=menuitem][aria-disabled]")).toHaveCount(4);
  await ui.keys(null, "Escape");
  await ui.expectOrder("abcde");
  await ui.command("disabled", false);
  await ui.drag("a", 0, 80);
  await ui.expectOrder("bcade");
});

for (const store of ["local", "controlled"]) {
  test(`a locked row keeps its slot as others pass (${store})`, async ({ ui }) => {
    await ui.lab({ store, css: "[data-id=c] { height: 70px }" });
    await ui.command("locked", ["b"]);
    await ui.press("b");
    await ui.moveBy(0, 80);
    await ui.release();
    await ui.holdOver("a", "d");
    await ui.expectPreviewWasExact("a");
    await ui.expectOrder("cbdae");
    await ui.keys("d", "Space ArrowUp Space");
    await ui.expectOrder("dbcae");
    await ui.menu("d", "Move down");
    await ui.expectOrder("cbdae");
    if (store === "local") {
      await ui.command("undo");
      await ui.reload();
      await ui.expectOrder("dbcae");
    }
  });
}

test("events come in order, and row signals follow", async ({ ui, page }) => {
  await ui.lab({ signals: true });
  const signals = () =>
    page
      .locator("[data-signals]")
      .evaluateAll((marks) => marks.map((mark) => mark.dataset.signals));
  await ui.hold("a", 0, 45);
  expect((await signals()).slice(0, 3)).toEqual([
    "0 true false true 45",
    "1 false true true -40",
    "2 false false true 0",
  ]);
  expect(await ui.command("sorting")).toBe(true);
  await ui.release();
  expect((await signals()).slice(0, 2)).toEqual(["0 false false false 0", "1 false false false 0"]);
  const names = await page.evaluate(() => window.events.map((event) => event.name).join(" "));
  expect(names).toMatch(/^start (move )+over (move )+change end$/);
  expect((await ui.events("move")).at(-1)).toEqual({ item: "a", from: 0, to: 1, list: "", y: 45 });
});

test("the app can refuse a drag before it starts", async ({ ui, page }) => {
  await ui.lab({ refuse: "a" });
  await ui.press("a");
  await ui.moveBy(0, 80);
  await ui.release();
  await ui.keys("a", "Space");
  expect(await page.evaluate(() => window.events)).toEqual([]);
  await ui.drag("b", 0, 40);
  await ui.expectOrder("acbde");
});

for (const cancelOn of ["start", "move", "over", undefined]) {
  test(`the app can cancel from ${cancelOn ? `on_${cancelOn}` : "anywhere"}, and hears one end`, async ({
    ui,
  }) => {
    await ui.lab({ cancelOn });
    await ui.press("a");
    await ui.moveBy(0, 80);
    if (!cancelOn) await ui.command("cancel");
    await ui.expectClean();
    await ui.release();
    await ui.expectOrder("abcde");
    expect(await ui.events("end")).toEqual([{ item: "a", outcome: "Cancelled" }]);
  });
}

test("an app that has cancelled hears of nothing but the end", async ({ ui }) => {
  await ui.lab({ cancelOn: "start" });
  await ui.press("a");
  await ui.moveBy(0, 80);
  await expect.poll(() => ui.events("end")).toHaveLength(1);
  expect([await ui.events("move"), await ui.events("over")]).toEqual([[], []]);
});

test("moving the focus away in on_start cancels a move by key", async ({ ui, page }) => {
  await ui.lab();
  await page.evaluate(() => {
    const field = document.body.appendChild(document.createElement("input"));
    window.events.push = (...events) => {
      field.focus();
      return Array.prototype.push.apply(window.events, events);
    };
  });
  await ui.keys("a", "Space");
  await expect.poll(() => ui.events("end")).toEqual([{ item: "a", outcome: "Cancelled" }]);
  await expect(page.locator("body > input")).toBeFocused();
});

test("on_end may move the focus while a loss of focus is being heard", async ({ ui, page }) => {
  await ui.lab();
  await ui.keys("a", "Space");
  await expect(ui.held).toHaveCount(1);
  await page.evaluate(() => {
    const fields = [1, 2].map(() => document.body.appendChild(document.createElement("input")));
    window.events.push = (...events) => {
      fields[1].focus();
      return Array.prototype.push.apply(window.events, events);
    };
    fields[0].focus();
  });
  await expect.poll(() => ui.events("end")).toEqual([{ item: "a", outcome: "Cancelled" }]);
  await expect(page.locator("body > input").last()).toBeFocused();
  expect(ui.faults).toEqual([]);
});

test("a custom preview follows the pointer in place of the row", async ({ ui, page }) => {
  await ui.lab({ preview: true });
  await ui.hold("a", 0, 80);
  const preview = page.locator("[data-sortable-preview]");
  await expect(preview).toHaveText("Moving a");
  const box = await preview.boundingBox();
  expect(box.y < ui.pointer.y && ui.pointer.y < box.y + box.height).toBe(true);
  await expect(ui.row("a")).toHaveCSS("opacity", "0");
  await ui.expectPreviewWasExact("a");
  await ui.expectOrder("bcade");
  await ui.expectClean();
});

test("in drop-line mode nothing slides", async ({ ui }) => {
  await ui.lab({ dropLine: true });
  const rest = await ui.boxes();
  await ui.hold("a", 0, 100);
  await expect(ui.row("d")).toHaveAttribute("data-drop", "top");
  expect((await ui.boxes()).c).toEqual(rest.c);
  await ui.release();
  await ui.keys("b", "Space End");
  await expect(ui.row("e")).toHaveAttribute("data-drop", "bottom");
  await ui.keys(null, "Space");
  await ui.expectOrder("cadeb");
  await ui.expectClean();
});

test("the animation can be set, turned off, and gives way to reduced motion", async ({
  ui,
  page,
}) => {
  // A row has arrived by its second keyframe.
  const durations = () =>
    page.evaluate(() => {
      const length = ({ effect }) =>
        Math.round(effect.getTiming().duration * effect.getKeyframes()[1].computedOffset);
      return [...new Set(document.getAnimations().map(length))];
    });
  for (const [animation, reducedMotion, expected] of [
    [30_000, "no-preference", [30_000]],
    [0, "no-preference", []],
    [30_000, "reduce", []],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await ui.lab({ animation, store: "controlled" });
    await ui.hold("a", 0, 90);
    expect(await durations()).toEqual(expected);
    await ui.release();
    expect(await durations()).toEqual(expected);
    await ui.expectClean();
  }
});

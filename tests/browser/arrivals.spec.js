// Rows that are dropped on another component.
import { LEFT, RIGHT, carry, expectNothingLeft, openTwo, outcomes } from "./support/arrivals.js";
import { expect, middle, test } from "./support/test.js";
import { line } from "./support/trees.js";

const accepts = ["note"];
const left = (ui) => ui.page.locator(LEFT).first();
const said = (ui, text) =>
  expect(ui.page.locator("[data-sortable-announcer]", { hasText: text })).toHaveCount(1);

for (const options of [{}, { store: "controlled" }, { page: "table" }, { orientation: "grid" }]) {
  test(`a row arrives at the slot that is shown: ${JSON.stringify(options)}`, async ({
    ui,
    page,
  }) => {
    await openTwo(ui, { accepts, ...options });
    await ui.hold("x", 0, 60);
    await expect(left(ui)).toHaveAttribute("data-accepts");
    const [own, target] = [await ui.box("y"), middle(await ui.box("b"))];
    await ui.moveTo(target, 12);
    await expect(left(ui)).toHaveAttribute("data-over");
    await said(ui, "Moved X to position 2 of 4");
    const preview = await ui.boxes();
    expect(preview.y.y).toBeGreaterThan(own.y);
    expect(middle(await ui.handle("x").boundingBox()).x).toBeCloseTo(target.x, 0);
    await expect(ui.row("x")).toHaveCSS("opacity", "0.5");
    await expect(page.locator("[data-sortable-item]")).toHaveCount(6);

    await ui.release();
    await ui.expectOrder("a x2 b c", LEFT);
    expect(await ui.events("receive")).toEqual([
      { names: ["x2"], place: null, index: 1, before: "b", after: "a" },
    ]);
    const after = await ui.boxes();
    for (const id of "abc")
      expect([after[id].x, after[id].y]).toEqual([preview[id].x, preview[id].y]);
    await ui.expectOrder("xyz", RIGHT);
    expect([await outcomes(ui), await ui.events("change")]).toEqual([["Received"], []]);
    await said(ui, "Dropped X at position 2 of 4");
    if (!options.store) await expect.poll(async () => (await ui.stored()).x2?.moved).toBeDefined();
    await expectNothingLeft(ui);
  });
}

test("a selection arrives in its order, as one step, and the source may give it away", async ({
  ui,
}) => {
  await openTwo(ui, { page: "kit", accepts }, { page: "kit", selectable: true, givesAway: true });
  for (const id of "zx") await ui.keys(id, "Shift+Space");
  await carry(ui, "z", ui.row("a"));
  await said(ui, "Moved Z and 1 more to position 1");
  await ui.release();
  await ui.expectOrder("x2 z2 a b c", LEFT);
  await said(ui, "Dropped Z and 1 more at position 1 of 5");
  await ui.expectOrder("xy", RIGHT);
  await ui.command("control.undo");
  await ui.expectOrder("abc", LEFT);
  await ui.expectOrder("xyz", RIGHT);
  await ui.command("control.redo");
  await ui.expectOrder("x2 z2 a b c", LEFT);
  await ui.expectOrder("xy", RIGHT);
});

test("a selected folder that cannot move does not hold its selected rows back", async ({ ui }) => {
  const tree = { page: "tree", items: ["x", "f", "y@f"], undraggable: ["f"], selectable: true };
  await openTwo(ui, { accepts }, tree);
  await ui.keys("x", "Control+a");
  await carry(ui, "y", ui.row("a"));
  await ui.release();
  await ui.expectOrder("x2 y2 a b c", LEFT);
});

test("rows that the app does not add were not received", async ({ ui }) => {
  await openTwo(ui, { accepts, declines: true }, { givesAway: true });
  await carry(ui, "x", ui.row("b"));
  await ui.release();
  await said(ui, "Cancelled.");
  await ui.menu("y", "Move to Left");
  expect(await outcomes(ui)).toEqual(["Cancelled", "Cancelled"]);
  await ui.expectOrder("xyz", RIGHT);
  await expect(ui.page.getByText("Dropped")).toHaveCount(0);
});

test("a row is not offered to a zone inside it", async ({ ui }) => {
  await openTwo(ui, { page: "tree", items: ["a", "b@a", "c@b", "d"], kind: "note", zone: "note" });
  await ui.trigger("a").click();
  const entries = ui.page.getByRole("menuitem", { name: /Move to [A-D]$/ });
  await expect(entries).toHaveText(["Move to D"]);
});

test("a row that the receiver has already moves, and an empty list takes a drop", async ({
  ui,
}) => {
  await openTwo(ui, { accepts, items: ["x2", "a", "b"] });
  await carry(ui, "x", ui.row("b"), 15);
  await ui.moveBy(0, 25);
  await ui.release();
  await ui.expectOrder("a b x2", LEFT);
  await ui.command("control.undo");
  await ui.expectOrder("x2 a b", LEFT);
  await carry(ui, "x", ui.row("x2"), -10);
  await ui.release();
  await expect.poll(() => outcomes(ui)).toEqual(["Received", "Received"]);
  await ui.expectOrder("x2 a b", LEFT);
  await ui.command("items", []);
  await ui.press("y");
  await ui.moveTo({ x: 200, y: 108 }, 12);
  await ui.release();
  await ui.expectOrder("y2 ", LEFT);
});

test("a tree opens a folder that is rested on, and keeps its rules", async ({ ui, page }) => {
  const items = ["f1", "f2@f1", "a@f1", "f3", "b@f3", "c"];
  await openTwo(ui, { page: "tree", items, folders: true, closed: ["f1", "f3"], accepts });
  await carry(ui, "x", line(ui, "f1"));
  await expect(ui.row("a")).toBeVisible();
  await ui.settled();
  await ui.moveTo(middle(await line(ui, "f3").boundingBox()));
  await expect(ui.row("b")).toBeVisible();
  await ui.settled();
  await ui.moveTo(middle(await ui.box("b")));
  await expect(page.locator("[data-drop]")).toHaveAttribute("data-id", "f3");
  await ui.release();
  await expect.poll(() => ui.allIds()).toEqual("f1 f3 b x2 c x y z".split(" "));
  await said(ui, "Dropped X on F3.");
  await ui.dragOver("c", "f1");
  await ui.keys("c", "Space ArrowLeft Space");
  await ui.expectOrder("f1 f3 c", LEFT);
});

test("a board's list takes it, and so does a board's card go to a list", async ({ ui }) => {
  await openTwo(
    ui,
    { page: "board", lists: ["one", "two"], items: ["a@one", "b@two"], accepts },
    { accepts: ["usual"] },
  );
  await carry(ui, "x", ui.row("a"));
  await ui.moveTo(middle(await ui.box("b")));
  await ui.release();
  await ui.expectOrder("x2 b", "#two");
  await carry(ui, "a", ui.row("y"));
  await ui.release();
  await ui.expectOrder("x a2 y z", RIGHT);
  await ui.expectOrder("a", "#one");
  await expectNothingLeft(ui);
});

for (const page of ["list", "tree"]) {
  test(`a virtual ${page} scrolls for it`, async ({ ui }) => {
    const css = "[data-sortable-virtual] { height: 400px }";
    await openTwo(ui, { page, count: 2000, virtualRows: "fixed", accepts, css });
    await carry(ui, "x", left(ui));
    await ui.moveBy(0, 190);
    await expect.poll(() => ui.scrollTop("[data-sortable-virtual]")).toBeGreaterThan(1200);
    await ui.moveBy(0, -150);
    await ui.page.mouse.wheel(0, 20_000);
    await expect(
      ui.row("r540").or(ui.row("r530")).or(ui.row("r550")).or(ui.row("r560")).first(),
    ).toBeAttached();
    await ui.settled();
    await ui.release();
    await expect(ui.row("x2")).toBeInViewport();
    expect(Math.abs(middle(await ui.box("x2")).y - ui.pointer.y)).toBeLessThan(70);
    await expectNothingLeft(ui);
  });
}

test("can_drop refuses beforehand, for a selection too", async ({ ui }) => {
  await openTwo(ui, { accepts }, { selectable: true });
  await ui.command("full", ["=4"]);
  for (const id of "xy") await ui.keys(id, "Shift+Space");
  await carry(ui, "x", ui.row("b"));
  await expect(left(ui)).toHaveAttribute("data-refused");
  await expect(left(ui)).not.toHaveAttribute("data-accepts");
  await ui.release();
  await ui.trigger("x").click();
  await expect(ui.entry("Move to Left (2 items)")).toBeDisabled();
  await ui.keys(null, "Escape");
  await ui.menu("z", "Move to Left");
  await ui.expectOrder("a b c z2", LEFT);
  expect(await outcomes(ui)).toEqual(["Cancelled", "Received"]);
  await expect(ui.trigger("z")).toBeFocused();
  await said(ui, "Dropped Z at position 4 of 4 in Left.");
});

for (const noHandle of [false, true]) {
  test(`a picked-up row is dropped by a click (handles: ${!noHandle})`, async ({ ui }) => {
    await openTwo(ui, { accepts, noHandle, onActivate: true });
    await ui.keys("y", "Space");
    await expect(left(ui)).toHaveAttribute("data-accepts");
    await (noHandle ? ui.row("b") : ui.handle("b")).click();
    await ui.expectOrder("a y2 b c", LEFT);
    expect([await outcomes(ui), await ui.events("activate")]).toEqual([["Received"], []]);
    await expect(ui.handle("y")).toBeFocused();
    await expectNothingLeft(ui);
  });
}

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a row arrives", async ({ ui }) => {
    await openTwo(ui, { accepts });
    const { send } = await ui.touchscreen();
    const [from, to] = [middle(await ui.handle("x").boundingBox()), middle(await ui.box("c"))];
    await send("touchStart", from);
    for (let step = 1; step <= 10; step++) {
      await send("touchMove", {
        x: from.x + ((to.x - from.x) * step) / 10,
        y: from.y + ((to.y - from.y) * step) / 10,
      });
    }
    await expect(left(ui)).toHaveAttribute("data-over");
    await send("touchEnd");
    await ui.expectOrder("a b x2 c", LEFT);
  });
});

test("Escape, an unmount, and items that change leave nothing behind", async ({ ui }) => {
  await openTwo(ui, { accepts });
  await carry(ui, "x", ui.row("b"));
  await ui.keys(null, "Escape");
  await ui.release();
  await expectNothingLeft(ui);

  await carry(ui, "x", ui.row("b"));
  await ui.command("items", ["b", "c", "d"]);
  await expect(ui.row("d")).toBeVisible();
  await ui.release();
  await expect.poll(() => ui.ids(LEFT)).toContain("x2");

  await carry(ui, "y", ui.row("c"));
  await ui.command("mounted", false);
  await expect(left(ui)).toHaveCount(0);
  await ui.release();
  expect(await outcomes(ui)).toEqual(["Cancelled", "Received", "Cancelled"]);
  await ui.expectOrder("xyz", RIGHT);
  await expectNothingLeft(ui);
});

test("a source that unmounts takes its offer back", async ({ ui }) => {
  await openTwo(ui, { kind: "letter" }, { accepts: ["letter"] });
  await carry(ui, "a", ui.row("y"));
  await ui.command("mounted", false);
  await expect(ui.row("a")).toHaveCount(0);
  await ui.release();
  await expectNothingLeft(ui);
  await ui.dragOver("x", "y");
  await ui.expectOrder("yxz", RIGHT);
});

test.describe("a zone", () => {
  const zone = (ui) => ui.page.locator("[data-sortable-zone]");

  test("works outside a board, by pointer, click and menu", async ({ ui }) => {
    await openTwo(ui, { page: "zone", zone: "note" });
    await carry(ui, "x", zone(ui));
    await expect(zone(ui)).toHaveAttribute("data-over");
    await said(ui, "X is over Bin.");
    await ui.release();
    await said(ui, "Dropped X on Bin.");
    await ui.handle("y").click();
    await zone(ui).click();
    await ui.menu("z", "Move to Bin");
    expect(await ui.events("zone")).toEqual([..."xyz"].map((id) => ["Bin", id]));
    expect(await outcomes(ui)).toEqual(["Received", "Received", "Received"]);
    await expectNothingLeft(ui);
  });

  test("makes its row a target", async ({ ui }) => {
    await openTwo(ui, { zone: "note" });
    await carry(ui, "x", ui.row("b"));
    await expect(ui.row("b")).toHaveAttribute("data-over");
    await ui.release();
    await ui.trigger("y").click();
    await expect(ui.page.getByRole("menuitem", { name: /Move to [ABC]$/ })).toHaveText([
      "Move to A",
      "Move to B",
      "Move to C",
    ]);
    await ui.entry("Move to C").click();
    expect(await ui.events("zone")).toEqual([
      ["B", "x"],
      ["C", "y"],
    ]);
    await ui.dragOver("a", "b");
    await ui.expectOrder("bac", LEFT);
  });

  test("refuses ids of another type", async ({ ui }) => {
    await openTwo(ui, { page: "zone", zone: "note", zoneTakesNumbers: true });
    await carry(ui, "x", zone(ui));
    await expect(zone(ui)).toHaveAttribute("data-refused");
    await ui.release();
    expect([await outcomes(ui), await ui.events("zone")]).toEqual([["Cancelled"], []]);
    expect(ui.faults.splice(0)).toEqual([expect.stringContaining("not u64")]);
  });
});

for (const page of ["list", "tree"]) {
  test(`a ${page}'s row goes back from a list that does not take it`, async ({ ui }) => {
    await openTwo(ui, { page }, { kind: null });
    const rest = await ui.boxes();
    await carry(ui, "a", ui.row("z"));
    await expect(ui.page.locator(RIGHT)).toHaveAttribute("data-refused");
    await expect(ui.row("a")).toHaveAttribute("data-cancelling");
    await said(ui, "Release to put A back.");
    expect((await ui.boxes()).c).toEqual(rest.c);
    await ui.release();
    await ui.expectOrder("abc", LEFT);
    expect(await outcomes(ui)).toEqual(["Cancelled"]);

    await carry(ui, "a", ui.row("z"), 15);
    await ui.moveTo({ x: 550 });
    await ui.release();
    await ui.expectOrder("bca", LEFT);
    await expectNothingLeft(ui);
  });
}

test("a palette's row that spans cells in a grid is previewed so", async ({ ui }) => {
  const css = `#grid { display: grid; grid: auto-flow 60px / repeat(3, 100px); width: 300px }
    #grid > * { width: auto } #grid > [data-id^=big] { grid-area: span 2 / span 2 }`;
  const items = ["big@palette", ...[..."abcde"].map((id) => `${id}@grid`)];
  await ui.lab({ page: "board", lists: ["palette", "grid"], items, css });
  await carry(ui, "big", ui.row("a"));
  await expect(ui.page.locator("#grid [data-sortable-placeholder]")).toHaveCSS("width", "200px");
  const preview = await ui.boxes();
  await ui.release();
  await expect(ui.row("big6")).toBeVisible();
  const after = await ui.boxes();
  for (const id of "abcde") expect(after[id], id).toEqual(preview[id]);
});

test("beside a board's columns, a drop goes to the nearest that is in view", async ({ ui }) => {
  const css = ".columns { overflow: auto; padding: 0 30px } #root { width: 320px }";
  await ui.lab({ page: "board", lists: [..."1234"].map((n) => `l${n}`), items: ["a@l1"], css });
  await ui.press("a");
  await ui.moveTo({ x: 430 }, 2);
  await expect
    .poll(() =>
      ui.page.locator(".columns").evaluate((it) => it.scrollWidth - it.clientWidth - it.scrollLeft),
    )
    .toBeLessThan(1);
  await ui.frames();
  await ui.release();
  await ui.expectOrder("a", "#l4");
});

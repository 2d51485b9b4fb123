import { TWO_ROOTS } from "./support/lab.js";
import { expect, test } from "./support/test.js";

const LIVE = `<iframe title="frame" srcdoc="hello" height="20"></iframe><input type="text" aria-label="text"><input type="radio" aria-label="radio">
  <canvas width="4" height="4"></canvas><div class="box"><p>tall</p></div>`;
const LIVE_CSS = ".box { height: 20px; overflow: auto } .box p { height: 200px }";

for (const hasMoveBefore of [true, false]) {
  test(`a move is one insertion and rows keep their state ${hasMoveBefore ? "with" : "without"} moveBefore`, async ({
    ui,
    page,
  }) => {
    if (!hasMoveBefore) await page.addInitScript(() => delete Element.prototype.moveBefore);
    await ui.lab({ items: "abc", html: { a: LIVE, b: LIVE, c: LIVE }, css: LIVE_CSS });
    await expect(ui.row("c").frameLocator("iframe").locator("body")).toHaveText("hello");
    await ui.row("a").getByLabel("radio").check();
    await ui.row("a").getByLabel("text").fill("typed");
    await page.evaluate(() => {
      for (const frame of document.querySelectorAll("iframe")) frame.contentWindow.marker = true;
      document.querySelector(".box").scrollTop = 50;
      document.querySelector("canvas").getContext("2d").fillRect(0, 0, 4, 4);
      window.inserted = [];
      const note = (records) =>
        records.forEach((record) =>
          window.inserted.push(...[...record.addedNodes].flatMap((node) => node.dataset?.id ?? [])),
        );
      new MutationObserver(note).observe(document.querySelector("[data-sortable]"), {
        childList: true,
      });
    });

    await ui.dragOver("a", "b");
    await ui.drag("a", 0, 400);
    await ui.expectOrder("bca");
    await expect(ui.row("a").getByLabel("text")).toBeFocused();
    const state = (row) => ({
      inserted: window.inserted,
      frames: [...document.querySelectorAll("iframe")].map(
        (frame) => frame.contentWindow.marker === true,
      ),
      text: row.querySelector("[type=text]").value,
      radio: row.querySelector("[type=radio]").checked,
      scroll: row.querySelector(".box").scrollTop,
      pixel: row.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1).data[3],
    });
    expect(await ui.row("a").evaluate(state)).toEqual({
      inserted: ["a", "a"],
      frames: [true, true, hasMoveBefore],
      text: "typed",
      radio: true,
      scroll: 50,
      pixel: 255,
    });
  });
}

test("one update can reorder, add and remove", async ({ ui }) => {
  await ui.lab({ store: "controlled" });
  for (const order of ["edc", "abc", "xycba", "", "ba", "abcde", "bcdea"]) {
    await ui.command("items", [...order]);
    await ui.expectOrder(order);
  }
});

test("rows that come, go and move mid-drag are tracked by id", async ({ ui }) => {
  await ui.lab({ store: "controlled" });
  await ui.keys("a", "Space ArrowDown ArrowDown");
  await ui.command("items", [..."xeabdc"]);
  await ui.expectPreviewWasExact("a", () => ui.keys(null, "Space"));
  await ui.expectOrder("xebadc");

  await ui.hold("e", 0, 80);
  await ui.command("items", [..."dcbye"]);
  await ui.expectPreviewWasExact("e");
  await ui.expectOrder("dcbey");
});

test("the drag is cancelled if the held row goes, and the focus goes to its neighbour", async ({
  ui,
}) => {
  await ui.lab();
  await ui.hold("b", 0, 400);
  await ui.command("items", [..."acde"]);
  await ui.expectClean();
  await ui.release();
  await ui.keys("c", "Space ArrowDown");
  await ui.command("items", [..."ade"]);
  await expect(ui.handle("d")).toBeFocused();
  expect(await ui.events("end")).toEqual([..."bc"].map((item) => ({ item, outcome: "Cancelled" })));
  await ui.expectOrder("ade");
});

for (const [moment, act] of Object.entries({
  "a keyboard move": (ui) => ui.keys("a", "Space ArrowDown"),
  "the drop's animation": (ui) => ui.drag("a", 0, 50),
  "an open menu": (ui) => ui.trigger("a").click(),
})) {
  for (const how of ["mounted", "dispose"]) {
    test(`unmounting (${how}) during ${moment} leaves nothing behind`, async ({ ui }) => {
      await ui.lab({
        animation: 5000,
        css: "#root { height: 120px; overflow: auto; scroll-snap-type: y }",
      });
      await act(ui);
      await ui.expectUnmountToLeaveNothing(how);
    });
  }
}

test("two items with one id are named, and the other rows work", async ({ ui }) => {
  await ui.lab({ items: "abac" });
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining('two items have the id "a"')]);
  await ui.drag("a", 0, 80);
  await ui.expectOrder("bca");
});

test("ids may be any text, and may repeat across groups", async ({ ui, page }) => {
  const items = ['"] <b>x</b>', "", "a\\ b|ü", "g:same", "h:same"];
  await ui.lab({ items });
  await page.locator("[data-sortable-handle]").first().focus();
  await ui.keys(null, "Space End Space");
  await expect(ui.announcer).toHaveText('Dropped "] <B>X</B> at position 5 of 5.');
  await page.locator("[data-group=h] [data-sortable-handle]").focus();
  await ui.keys(null, "Space Home Space");
  await ui.reload();
  expect(await ui.ids()).toEqual(["same", "", items[2], "same", items[0]]);
  await expect(page.locator("[data-sortable-item]").first()).toHaveAttribute("data-group", "h");
});

test("two lists on a page never interact, even if they share an order", async ({ ui }) => {
  await ui.lab({
    around: TWO_ROOTS,
    second: { items: [..."xyz"] },
  });
  await ui.dragOver("a", "y");
  await ui.dragOver("b", "e");
  await ui.menu("z", "Move to top");
  await ui.reload();
  await ui.expectOrder("acdeb", "#root [data-sortable]");
  await ui.expectOrder("zxy", "#second [data-sortable]");
});

test("drags whose callbacks keep nothing leave the memory as it was", async ({ ui }) => {
  await ui.lab({ store: "controlled", signals: true, animation: 0 });
  const allocatedAfter = async (drags) => {
    for (let drag = 0; drag < drags; drag++)
      await ui.keys("a", `Space ${drag % 2 ? "Home" : "End"} Space`);
    // The history has a bound of its own.
    await ui.command("clearHistory");
    await ui.frames(3);
    return ui.command("allocated");
  };
  const warm = await allocatedAfter(10);
  expect(await allocatedAfter(60)).toBeLessThanOrEqual(warm + 512);
  expect(await ui.events("change")).toHaveLength(70);
});

test("mounting, dragging and unmounting 200 times leaves listeners, nodes and memory flat", async ({
  ui,
  page,
}) => {
  test.slow();
  await ui.lab({ signals: true, animation: 0 });
  const { session } = await ui.touchscreen();
  const cycles = async (count) => {
    for (let cycle = 0; cycle < count; cycle++) {
      await page.mouse.move(114, 114);
      await page.mouse.down();
      await page.mouse.move(114, 400);
      // Every other drag is still going when its list is disposed.
      if (cycle % 2) await page.mouse.up();
      await page.evaluate(() => (window.lab.command("dispose"), window.lab.mount()));
      if (!(cycle % 2)) await page.mouse.up();
    }
    await page.evaluate(
      () =>
        (window.drags = window.events.splice(0).filter((event) => event.name === "start").length),
    );
    expect(await page.evaluate(() => window.drags)).toBe(count);
    await ui.frames(3);
    for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { nodes, jsEventListeners, wasmBytes: await ui.command("allocated") };
  };
  const warm = await cycles(20);
  const after = await cycles(200);
  expect(after.jsEventListeners).toBe(warm.jsEventListeners);
  expect(after.nodes).toBeLessThanOrEqual(warm.nodes + 5);
  expect(after.wasmBytes).toBeLessThanOrEqual(warm.wasmBytes + 1024);
});

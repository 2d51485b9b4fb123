import { expect, middle, test } from "./support/test.js";

const change = { fromList: "", toList: "" };

test("a drag previews, and a drop emits one change", async ({ ui }) => {
  await ui.lab();
  const rest = await ui.boxes();
  await ui.hold("a", 30, 85);
  const held = await ui.boxes();
  expect([..."abcd"].map((id) => held[id].y - rest[id].y)).toEqual([85, -40, -40, 0]);
  expect(held.a.x).toBe(rest.a.x);
  await ui.expectOrder("abcde");
  expect(await ui.events("change")).toEqual([]);

  await ui.release();
  await ui.expectOrder("bcade");
  await ui.drag("b", 0, 500);
  expect(await ui.events("change")).toEqual([
    { ...change, item: "a", before: "d", after: "c", from: 0, to: 2 },
    { ...change, item: "b", before: null, after: "e", from: 0, to: 4 },
  ]);
  await ui.expectClean();
});

test("a drop in place and a cancel emit and write nothing", async ({ ui, page }) => {
  await ui.lab();
  const writes = await ui.countWrites();
  await ui.hold("b", 0, 90);
  await ui.moveBy(0, -88);
  await ui.release();
  await ui.hold("b", 0, 90);
  await page.keyboard.press("Escape");
  await expect(ui.held).toHaveCount(0);
  await ui.moveBy(0, -90);
  await ui.release();
  await ui.expectOrder("abcde");
  await ui.expectClean();
  expect([await ui.events("change"), await writes()]).toEqual([[], 0]);
  expect((await ui.events("end")).map((end) => end.outcome)).toEqual(["Dropped", "Cancelled"]);
});

test("with a handle only the handle drags; without one the whole row does", async ({
  ui,
  page,
}) => {
  await ui.lab();
  await ui.pressOn(ui.row("a"));
  await ui.moveBy(0, 80);
  await ui.release();
  expect(await ui.events("start")).toEqual([]);
  await ui.lab({ noHandle: true });
  await ui.drag("a", 0, 80);
  await ui.expectOrder("bcade");
  expect(await page.evaluate(() => getSelection().toString())).toBe("");
});

test("a controlled list follows its app, and springs back if the app does nothing", async ({
  ui,
}) => {
  for (const [store, expected] of [
    ["controlled", "bcade"],
    ["ignoring", "abcde"],
  ]) {
    await ui.lab({ store });
    const rest = await ui.boxes();
    await ui.drag("a", 0, 80);
    await ui.expectOrder(expected);
    expect((await ui.boxes())[expected[0]].y).toBe(rest.a.y);
    expect(await ui.events("change")).toHaveLength(1);
  }
});

test("a drop in a filtered list lands beside the row seen", async ({ ui }) => {
  await ui.lab();
  await ui.command("hidden", ["b", "e"]);
  await ui.expectKeysChanged(["a"], () => ui.drag("a", 0, 200));
  await ui.command("hidden", []);
  await ui.expectOrder("bcdae");
});

test("a horizontal list and a grid drag along their own axes", async ({ ui }) => {
  await ui.lab({ orientation: "horizontal", css: "#root { width: 600px }" });
  await ui.hold("a", 200, 30);
  expect((await ui.box("a")).y).toBe((await ui.box("e")).y);
  await ui.release();
  await ui.expectOrder("bcade");
  await ui.lab({ orientation: "grid", items: "abcdefgh", name: "grid" });
  await ui.holdOver("b", "g");
  await ui.expectPreviewWasExact("b");
  await ui.expectOrder("acdefgbh");
});

test("a pen drags, and the other mouse buttons do not", async ({ ui, page }) => {
  await ui.lab();
  const { x, y } = middle(await ui.handle("a").boundingBox());
  await page.mouse.move(x, y);
  await page.mouse.down({ button: "middle" });
  await page.mouse.move(x, y + 80, { steps: 4 });
  await page.mouse.up({ button: "middle" });
  expect(await ui.events("start")).toEqual([]);

  const { session } = await ui.touchscreen();
  for (const [type, by, buttons] of [
    ["mousePressed", 0, 1],
    ["mouseMoved", 40, 1],
    ["mouseMoved", 80, 1],
    ["mouseReleased", 80, 0],
  ]) {
    await session.send("Input.dispatchMouseEvent", {
      type,
      x,
      y: y + by,
      button: "left",
      buttons,
      pointerType: "pen",
    });
  }
  await ui.expectOrder("bcade");
});

test("a release over an iframe or outside the window ends the drag normally", async ({ ui }) => {
  await ui.lab({
    around: '<div id="root"></div><iframe title="x" width="900" height="300"></iframe>',
  });
  await ui.press("a");
  await ui.moveTo({ y: 550 }, 1);
  await ui.release();
  await ui.expectOrder("bcdea");
  await ui.hold("b", 2000, 2000);
  await ui.release();
  await ui.expectOrder("cdeab");
});

test("a drop does not click a link row, and a shaky click does", async ({ ui, page }) => {
  await ui.lab({ links: true, noHandle: true, noMenu: true, css: "a { display: block }" });
  await ui.drag("a", 0, 80);
  await ui.drag("b", 0, 8);
  await ui.expectOrder("bcade");
  expect(page.url()).not.toContain("#");
  await ui.press("c");
  await ui.moveBy(2, 0, 1);
  await page.mouse.up();
  await expect(page).toHaveURL(/#c$/);
  await ui.keys("d", "Enter");
  await expect(page).toHaveURL(/#d$/);
});

test("fields in a row keep their own behaviour", async ({ ui, page }) => {
  const html = {
    a: '<input aria-label="a" value="some words here">',
    b: '<textarea aria-label="b">some words here</textarea>',
    c: '<div contenteditable aria-label="c">some words here</div>',
    d: '<select aria-label="d"><option>one<option>two</select>',
  };
  await ui.lab({ noHandle: true, html });
  const { session } = await ui.touchscreen();
  for (const id of "abc") {
    const field = page.getByLabel(id, { exact: true });
    const box = await field.boundingBox();
    await page.mouse.move(box.x + 3, box.y + 10);
    await page.mouse.down();
    await page.mouse.move(box.x + 145, box.y + 10, { steps: 4 });
    await page.mouse.up();
    await ui.keys(null, "x Space y");
    await session.send("Input.imeSetComposition", {
      text: "に",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await session.send("Input.insertText", { text: "日" });
    await ui.keys(null, "Enter");
    expect(await field.evaluate((field) => (field.value ?? field.textContent).trim())).toBe(
      "x y日",
    );
  }
  await page.getByLabel("d", { exact: true }).press("ArrowDown");
  await expect(page.getByLabel("d", { exact: true })).toHaveValue("two");
  expect(await ui.events("start")).toEqual([]);
});

test("a shaking hand at a boundary changes the slot once", async ({ ui }) => {
  await ui.lab();
  await ui.hold("a", 0, 18);
  for (const by of [1, 1, 1, -1, -1, 1, 1, -1, -1, 1]) await ui.moveBy(0, by, 1);
  expect((await ui.events("over")).map((over) => over.to)).toEqual([1]);
});

test("a row can be grabbed again while it is still settling", async ({ ui, page }) => {
  await ui.lab({ animation: 20_000 });
  await ui.drag("a", 0, 90);
  await page.mouse.down();
  await ui.moveBy(0, 70);
  expect(middle(await ui.handle("a").boundingBox()).y).toBeCloseTo(ui.pointer.y, 0);
  await ui.release();
  await ui.expectOrder("bcdea");
});

test.describe("touch", () => {
  test.use({ hasTouch: true });
  const scroller = { count: 30, css: "[data-sortable] { height: 400px; overflow: auto }" };

  for (const noHandle of [false, true]) {
    test(`a swipe on a row ${noHandle ? "without" : "with"} a handle scrolls`, async ({ ui }) => {
      await ui.lab({ ...scroller, noHandle, touchDelay: noHandle ? 5000 : undefined });
      const { send, slide } = await ui.touchscreen();
      const at = middle(await ui.box("r6"));
      await send("touchStart", at);
      await slide(at, -160);
      await send("touchEnd");
      await expect.poll(() => ui.scrollTop()).toBeGreaterThan(100);
      expect(await ui.events("start")).toEqual([]);
    });

    test(
      noHandle ? "a long press drags, with no system menu" : "the handle drags at once",
      async ({ ui }) => {
        await ui.lab({ ...scroller, noHandle });
        const { send, slide } = await ui.touchscreen();
        const at = middle(await (noHandle ? ui.row("r5") : ui.handle("r5")).boundingBox());
        await send("touchStart", at);
        if (noHandle) await expect(ui.held).toHaveCount(1);
        await slide(at, -120);
        const menu = (row) =>
          row.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true }));
        expect(await ui.row("r5").evaluate(menu)).toBe(false);
        await send("touchEnd");
        await expect.poll(async () => (await ui.ids())[2]).toBe("r5");
        expect(await ui.scrollTop()).toBe(0);
      },
    );
  }

  test("two taps on handles move a row", async ({ ui }) => {
    await ui.lab();
    await ui.handle("a").tap();
    await ui.handle("d").tap();
    await ui.expectOrder("bcdae");
  });
});

test("a button in a web component in a row still gets its click", async ({ ui, page }) => {
  await ui.lab({ noHandle: true });
  await ui
    .row("a")
    .locator("span")
    .evaluate((host) => {
      const button = host
        .attachShadow({ mode: "open" })
        .appendChild(document.createElement("button"));
      button.textContent = "Press";
      button.onclick = () => (button.textContent = "Pressed");
    });
  await page.getByText("Press").click();
  await expect(page.getByText("Pressed")).toBeVisible();
});

// Input in unusual pages: what is around a list, and what is inside its rows.
import { expect, middle, test } from "./support/test.js";

const IN_MAIN = '<main tabindex="-1"><div id="root"></div></main>';

/** Safari gives a clicked button no focus. The nearest ancestor that can take it does. */
const likeSafari = (page) =>
  page.evaluate(() =>
    addEventListener("mousedown", (press) => {
      if (!press.target.closest("button")) return;
      press.preventDefault();
      document.querySelector("main").focus();
    }),
  );

test("none of the library's controls follows a row that is a link", async ({ ui, page }) => {
  await ui.lab({ links: true, folds: true, css: "a { display: block }" });
  await ui.trigger("b").click();
  await page.getByRole("menu").click({ position: { x: 1, y: 1 } });
  await ui.entry("Move down").click();
  await ui.row("b").locator("[data-sortable-collapse]").click();
  await ui.row("e").locator("[data-sortable-action]").click();
  await ui.handle("a").click();
  await ui.handle("c").click();
  await ui.expectOrder("cabed");
  expect(page.url()).not.toContain("#");
  await ui.row("a").getByText("A", { exact: true }).click();
  await expect(page).toHaveURL(/#a$/);
});

test("a click on a list drops there, inside an ancestor that takes the focus", async ({
  ui,
  page,
}) => {
  await ui.lab({
    page: "board",
    lists: ["one", "two"],
    items: ["a@one", "b@one"],
    around: IN_MAIN,
  });
  await ui.handle("a").click();
  await page.locator("#two").click();
  await ui.expectOrder("a", "#two");
  await ui.handle("b").click();
  await page.locator("[data-sortable-zone]").click();
  await expect(ui.row("b")).toHaveCount(0);
  await ui.handle("a").click();
  await page.locator("main").focus();
  await expect(ui.held).toHaveCount(0);
});

test.describe("with a touch screen", () => {
  test.use({ hasTouch: true });

  for (const press of ["click", "tap"]) {
    test(`${press}s work where a button gets no focus`, async ({ ui, page }) => {
      await ui.lab({ around: IN_MAIN });
      await likeSafari(page);
      await ui.handle("a")[press]();
      await ui.handle("c")[press]();
      await ui.expectOrder("bcade");
      for (const count of [1, 0]) {
        await ui.trigger("d")[press]();
        await expect(page.getByRole("menu")).toHaveCount(count);
      }
      await ui.trigger("d")[press]();
      await ui.entry("Move down")[press]();
      await ui.expectOrder("bcaed");
    });
  }

  test("a drag goes on when the touched child is replaced", async ({ ui, page }) => {
    await ui.lab({ count: 40, noHandle: true });
    const { send, slide } = await ui.touchscreen();
    const child = ui.row("r8").locator("span");
    const at = middle(await child.boundingBox());
    await send("touchStart", at);
    await expect(ui.held).toHaveCount(1);
    await child.evaluate((span) => span.replaceWith(span.cloneNode(true)));
    await slide(at, -160);
    await send("touchEnd");
    await expect.poll(async () => (await ui.ids())[4]).toBe("r8");
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  for (const wobble of [4, 6, 8]) {
    test(`a tap on a handle that wobbles by ${wobble} px picks the row up`, async ({ ui }) => {
      await ui.lab();
      const { send, slide } = await ui.touchscreen();
      const at = middle(await ui.handle("b").boundingBox());
      await send("touchStart", at);
      await slide(at, wobble);
      await send("touchEnd");
      await expect(ui.row("b")).toHaveAttribute("data-dragging", "keyboard");
    });
  }
});

for (const [what, count, css] of [
  ["a long page", 40, ""],
  ["a page that fits the window", 14, "#root { margin-bottom: 0 }"],
  ["a scroller", 40, "[data-sortable] { height: 500px; overflow: auto } html { overflow: hidden }"],
]) {
  test(`under a pinch zoom, the visible edge scrolls ${what}`, async ({ ui }) => {
    await ui.lab({ count, css });
    const { session } = await ui.touchscreen();
    await session.send("Emulation.setPageScaleFactor", { pageScaleFactor: 2 });
    await ui.hold("r0", 0, 240);
    await expect(ui.announcer).toContainText(`position ${count} of ${count}`);
    await ui.release();
    expect((await ui.ids()).at(-1)).toBe("r0");
  });
}

test("a preview lies under the pointer, whatever the page's zoom", async ({ ui, page }) => {
  for (const zoom of [1, 1.25, 0.8]) {
    await ui.lab({ preview: true, css: `body { zoom: ${zoom} }` });
    await ui.hold("d", 0, 30);
    const { x, y } = await page.locator("[data-sortable-preview]").boundingBox();
    expect(Math.hypot(ui.pointer.x - x, ui.pointer.y - y)).toBeLessThan(26);
    await ui.release();
  }
});

for (const [what, html] of Object.entries({
  dialog: "<dialog open><p>Some words</p></dialog>",
  "modal dialog": "<dialog><p>Some words</p></dialog>",
  popover: "<div popover=manual><p>Some words</p></div>",
})) {
  test(`text in a ${what} inside a row is selected, not dragged`, async ({ ui, page }) => {
    await ui.lab({ noHandle: true, html: { a: html } });
    await page.evaluate(() => {
      document.querySelector("dialog:not([open])")?.showModal();
      document.querySelector("[popover]")?.showPopover();
    });
    const box = await page.getByText("Some words").boundingBox();
    await page.mouse.move(box.x + 1, middle(box).y);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width - 1, middle(box).y, { steps: 5 });
    await page.mouse.up();
    expect(await page.evaluate(() => getSelection().toString())).toBe("Some words");
    expect(await ui.events("start")).toEqual([]);
  });
}

test("the library's controls are no part of a row's name", async ({ ui }) => {
  for (const triggerText of ["+", "More"]) {
    await ui.lab({ triggerText });
    await expect(ui.handle("a")).toHaveAccessibleName("Reorder A");
  }
  // The trigger of the row with an empty id has its only text.
  await ui.lab({ items: [""], triggerText: "Inbox", folds: true });
  await expect(ui.handle("")).toHaveAccessibleName("Reorder Inbox");
});

test("a press that the content has handled starts no drag", async ({ ui, page }) => {
  const html = {
    a: '<p role="slider" onpointerdown="event.preventDefault()">Content</p>',
    b: '<p onpointerdown="event.preventDefault()"><b>Content</b></p>',
    c: '<p onpointerdown="event.preventDefault(); event.stopPropagation()">Content</p>',
    d: "<p>Content</p>",
  };
  await ui.lab({ noHandle: true, html });
  // What an ancestor does is no concern of the list.
  await page.evaluate(() => (document.body.onpointerdown = (press) => press.preventDefault()));
  for (const id of "abcd") {
    await ui.pressOn(ui.row(id).getByText("Content"));
    await ui.moveBy(0, 90);
    await ui.release();
  }
  expect((await ui.events("start")).map(({ item }) => item)).toEqual(["d"]);
});

test("a list that is mounted into an iframe uses that window", async ({ ui, page }) => {
  await ui.lab({ count: 30, frame: { width: 600, height: 400, style: "margin: 60px" } });
  const frame = page.frameLocator("iframe");
  const row = (id) => frame.locator(`[data-id=${id}]`);
  const handle = (id) => row(id).locator("[data-sortable-handle]");
  const idAt = (index) => frame.locator("[data-id]").nth(index);
  await expect(handle("r0")).toHaveCSS("touch-action", "none");
  await handle("r0").press("Space");
  await ui.keys(null, "ArrowDown Space");
  await expect(frame.locator("[aria-live]")).toHaveText("Dropped R0 at position 2 of 30.");
  await row("r2").locator("[data-sortable-menu]").click();
  await ui.keys(null, "ArrowDown ArrowDown Enter");
  await expect(idAt(0)).toHaveAttribute("data-id", "r2");

  await handle("r4").hover();
  await ui.pressOn(handle("r4"));
  await ui.moveTo({ y: 455 });
  await expect(frame.locator("[aria-live]")).toContainText("position 30 of 30");
  await page.mouse.up();
  await expect(idAt(29)).toHaveAttribute("data-id", "r4");
});

test("a row without a box is reported when it is dragged", async ({ ui }) => {
  await ui.lab({ css: "[data-sortable-item] { display: contents }" });
  await ui.press("a");
  await ui.moveBy(0, 50);
  await ui.release();
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining("`display: contents`")]);
});

test("measured virtual rows follow a change of their padding", async ({ ui, page }) => {
  const css = `[data-sortable] { height: 400px }
    #root [data-sortable-item] { box-sizing: content-box; padding-top: var(--padding, 160px) }`;
  await ui.lab({ count: 200, virtualRows: "measured", css });
  await ui.frames(4);
  await page.locator("[data-sortable]").evaluate((list) => (list.scrollTop = 1));
  await ui.frames(4);
  const padding = (value) => document.body.style.setProperty("--padding", value);
  await expect(ui.row("r9")).toHaveCount(0);
  await page.evaluate(padding, "0px");
  await expect(ui.row("r9")).toBeInViewport();
});

// Each way of interrupting a pointer, over each thing that a pointer drags.
import { SIDEBAR, pane, splitter } from "./support/panels.js";
import { expect, middle, test } from "./support/test.js";

const height = async (ui) => Math.round((await pane(ui, "a").boundingBox()).height);

/** How far the pointer moves down. */
const BY = 130;

/** `shown` is what that move changes, from `before` to `after`. */
const GESTURES = {
  "a row": {
    grip: (ui, id) => ui.handle(id),
    shown: async (ui) => (await ui.ids()).join(""),
    before: "abc",
    after: "bac",
  },
  "a splitter": { grip: splitter, shown: height, before: 60, after: 190 },
  "a splitter between shares": {
    options: { fill: true },
    css: "[data-sortable] { height: 900px } [data-sortable-header] { height: 100px }",
    grip: splitter,
    shown: height,
    before: 200,
    after: 330,
  },
};

for (const [name, { options, css = "", grip, shown, before, after }] of Object.entries(GESTURES)) {
  test.describe(name, () => {
    test.use({ viewport: { width: 1280, height: 1100 } });
    const active = (ui) => ui.page.locator("[data-dragging], [data-resizing]");
    const open = (ui, more = {}) =>
      ui.lab({ ...SIDEBAR, ...options, ...more, css: SIDEBAR.css + css + (more.css ?? "") });
    const hold = async (ui, by = BY) => {
      await ui.pressOn(grip(ui, "a"));
      await ui.moveBy(0, by);
      await expect(active(ui)).toHaveCount(1);
    };
    /** Expects the gesture to be over, and the page to show `value`, also after a reload. */
    const expectEnd = async (ui, value) => {
      await expect(active(ui)).toHaveCount(0);
      await expect.poll(() => shown(ui)).toBe(value);
      await expect(ui.page.getByRole("menu")).toHaveCount(0);
      await ui.reload();
      await expect.poll(() => shown(ui)).toBe(value);
    };

    const CANCELS = {
      "a lost release": async (ui) => {
        const { session } = await ui.touchscreen();
        const move = { type: "mouseMoved", button: "none", buttons: 0, ...ui.pointer };
        await session.send("Input.dispatchMouseEvent", move);
      },
      Escape: (ui) => ui.keys(null, "Escape"),
      "losing the window's focus": (ui) =>
        ui.page.locator("iframe").evaluate((frame) => frame.contentWindow.focus()),
    };
    for (const [what, interrupt] of Object.entries(CANCELS)) {
      test(`${what} cancels`, async ({ ui, page }) => {
        await open(ui, { around: '<div id="root"></div><iframe title="x"></iframe>' });
        await hold(ui);
        await interrupt(ui);
        await expect(active(ui)).toHaveCount(0);
        await ui.moveBy(0, 20);
        await page.mouse.up();
        await expectEnd(ui, before);
      });
    }

    test("the other buttons start nothing", async ({ ui, page }) => {
      await open(ui);
      for (const button of ["middle", "right"]) {
        const { x, y } = middle(await grip(ui, "a").boundingBox());
        await page.mouse.move(x, y);
        await page.mouse.down({ button });
        await page.mouse.move(x, y + BY, { steps: 4 });
        await expect(active(ui)).toHaveCount(0);
        await page.mouse.up({ button });
      }
      await expectEnd(ui, before);
    });

    test("the left button ends it while the right is down", async ({ ui, page }) => {
      await open(ui);
      await hold(ui);
      await page.mouse.down({ button: "right" });
      await page.mouse.up();
      await ui.moveBy(0, BY);
      await page.mouse.up({ button: "right" });
      await expectEnd(ui, after);
    });

    test("its moves are marked as handled, for an ancestor that swipes", async ({ ui, page }) => {
      await open(ui);
      await page.evaluate(() => {
        window.swipes = 0;
        document.body.onpointermove = (move) => {
          if (move.buttons && !move.defaultPrevented) window.swipes++;
        };
      });
      await hold(ui);
      await page.mouse.up();
      expect(await page.evaluate(() => window.swipes)).toBe(0);
      await expectEnd(ui, after);
    });

    for (const how of ["mounted", "dispose"]) {
      for (const [moment, act] of Object.entries({
        "a press": (ui) => ui.pressOn(grip(ui, "a")),
        "a drag that scrolls": (ui) => hold(ui, 200),
      })) {
        test(`unmounting (${how}) during ${moment} leaves nothing behind`, async ({ ui }) => {
          const css = "#root { height: 350px; overflow: auto; scroll-snap-type: y }";
          await open(ui, { animation: 5000, css });
          await act(ui);
          await ui.expectUnmountToLeaveNothing(how);
        });
      }
    }

    test.describe("by touch", () => {
      test.use({ hasTouch: true });
      const touchOn = async (locator, id) => ({ ...middle(await locator.boundingBox()), id });

      test("a second finger is ignored", async ({ ui }) => {
        await open(ui);
        const { send, slide } = await ui.touchscreen();
        const first = await touchOn(grip(ui, "a"), 1);
        await send("touchStart", first);
        await slide(first, BY);
        const resting = { ...first, y: first.y + BY };
        for (const other of [ui.handle("c"), splitter(ui, "b")]) {
          await ui.settled();
          const second = await touchOn(other, 2);
          await send("touchStart", resting, second);
          await slide(second, -60, [resting]);
          await send("touchEnd", { ...second, y: second.y - 60 });
          await expect(active(ui)).toHaveCount(1);
        }
        await send("touchEnd");
        await expectEnd(ui, after);
      });

      test("a cancelled touch changes nothing", async ({ ui }) => {
        await open(ui);
        const { send, slide } = await ui.touchscreen();
        const at = await touchOn(grip(ui, "a"), 1);
        await send("touchStart", at);
        await slide(at, BY);
        await expect(active(ui)).toHaveCount(1);
        await send("touchCancel");
        await expectEnd(ui, before);
      });
    });
  });
}

test("a press on a splitter puts back a row that is picked up", async ({ ui, page }) => {
  await ui.lab(SIDEBAR);
  await ui.keys("b", "Space ArrowDown");
  await ui.pressOn(splitter(ui, "a"));
  await ui.moveBy(0, 30);
  await expect(ui.held).toHaveCount(0);
  await page.mouse.up();
  await expect.poll(() => height(ui)).toBe(90);
  await ui.expectOrder("abc");
});

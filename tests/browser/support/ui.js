import { expect } from "@playwright/test";
import { labUrl } from "./lab.js";

export const middle = (box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

/** What a user can do to a page of lists, and what a test can see of it. */
export class Ui {
  constructor(page, site) {
    this.page = page;
    this.site = site;
  }

  /** Opens the lab; see tests/lab. `items` may be a string of one-letter ids. */
  async lab({ items = "abcde", ...options } = {}, query = "") {
    const setup = { items: [...items], ...options };
    this.storeName = options.name ?? "lab";
    await this.page.goto(labUrl(this.site, setup, query));
    await this.page.waitForFunction(() => window.ready);
  }

  async scene(name, query = "") {
    this.storeName = name;
    await this.page.goto(`${this.site}/?scene=${name}${query}`);
    await this.page.locator("[data-sortable-item]").first().waitFor();
  }

  async reload() {
    await this.page.reload();
    await this.page.locator("[data-sortable]").first().waitFor({ state: "attached" });
  }

  /** A blank tab that shares this one's storage. */
  async newTab() {
    return new Ui(await this.page.context().newPage(), this.site);
  }

  command(name, argument) {
    return this.page.evaluate(
      ([name, argument]) => window.lab.command(name, argument),
      [name, argument],
    );
  }

  events(name) {
    return this.page.evaluate(
      (name) => window.events.filter((e) => e.name === name).map((e) => e.value),
      name,
    );
  }

  row(id) {
    return this.page.locator(`[data-sortable-item][data-id=${JSON.stringify(id)}]`);
  }

  handle(id) {
    return this.row(id).locator("[data-sortable-handle]").first();
  }

  trigger(id) {
    return this.row(id).locator("[data-sortable-menu]").first();
  }

  get held() {
    return this.page.locator("[data-dragging]");
  }

  get announcer() {
    return this.page.locator("[data-sortable-announcer]").last();
  }

  box(id) {
    return this.row(id).boundingBox();
  }

  scrollTop(selector = "[data-sortable]") {
    return this.page.locator(selector).evaluate((box) => box.scrollTop);
  }

  /** The ids of a list's own rows, in DOM order. */
  ids(list = "[data-sortable]") {
    const read = (list) =>
      [...list.querySelectorAll(":scope > [data-sortable-item]")].map((row) => row.dataset.id);
    return (typeof list === "string" ? this.page.locator(list).first() : list).evaluate(read);
  }

  /** The ids of the rows of every list, nested ones too, in DOM order. */
  allIds() {
    return this.page
      .locator("[data-sortable-item]")
      .evaluateAll((rows) => rows.map((row) => row.dataset.id));
  }

  /** `expected` is ids with spaces between them, or one-letter ids without. */
  async expectOrder(expected, list) {
    const ids = expected.includes(" ") ? expected.trim().split(" ") : [...expected];
    await expect.poll(() => this.ids(list)).toEqual(ids);
  }

  expectStatus() {
    return expect.poll(() => this.command("status"));
  }

  storedText(name = this.storeName) {
    return this.page.evaluate((name) => localStorage.getItem(name), name);
  }

  /** Each stored item's entry, by id. */
  async stored(name) {
    const items = JSON.parse(await this.storedText(name))?.items ?? [];
    return Object.fromEntries(items.map((item) => [item.id, item]));
  }

  /**
   * Runs `act`, and expects exactly these items to get a new key or list in storage. The pins that a list's first move
   * stores for its other rows do not count.
   */
  async expectKeysChanged(ids, act, name) {
    const before = await this.stored(name);
    await act();
    const spot = (item) => [item?.key, item?.list, item?.parent].join();
    const isNewPin = (item) => !item.moved && !before[item.id]?.key;
    const hasChanged = (item) => spot(item) !== spot(before[item.id]) && !isNewPin(item);
    const changed = async () => Object.values(await this.stored(name)).filter(hasChanged);
    await expect
      .poll(async () => (await changed()).map((item) => item.id).sort())
      .toEqual([...ids].sort());
  }

  /** Starts counting the page's writes to web storage; returns a function that gives the count. */
  async countWrites() {
    await this.page.evaluate(() => {
      const { setItem } = Storage.prototype;
      window.writes = 0;
      Storage.prototype.setItem = function (...args) {
        window.writes++;
        return setItem.apply(this, args);
      };
    });
    return () => this.page.evaluate(() => window.writes);
  }

  async frames(count = 2) {
    await this.page.evaluate(async (count) => {
      while (count--) await new Promise(requestAnimationFrame);
    }, count);
  }

  async settled() {
    await this.frames();
    await this.page.waitForFunction(() => {
      const roots = [
        document,
        ...[...document.querySelectorAll("body > div")].map((host) => host.shadowRoot),
      ];
      return roots.every(
        (root) => !root?.getAnimations().some((animation) => animation.playState === "running"),
      );
    });
  }

  /** Presses on the middle of a row's handle, or of the row if it has none. */
  async press(id) {
    await this.settled();
    const line = this.row(id).locator("> [data-sortable-line]");
    const whole = (await line.count()) ? line : this.row(id);
    await this.pressOn((await this.handle(id).count()) ? this.handle(id) : whole);
  }

  /** Presses on the middle of a locator's element, without waiting for animations. */
  async pressOn(locator) {
    this.pointer = middle(await locator.boundingBox());
    await this.page.mouse.move(this.pointer.x, this.pointer.y);
    await this.page.mouse.down();
  }

  async moveTo({ x = this.pointer.x, y = this.pointer.y }, steps = 6) {
    this.pointer = { x, y };
    await this.page.mouse.move(x, y, { steps });
  }

  moveBy(x, y, steps) {
    return this.moveTo({ x: this.pointer.x + x, y: this.pointer.y + y }, steps);
  }

  async hold(id, x, y) {
    await this.press(id);
    await this.moveBy(x, y);
    await expect(this.row(id)).toHaveAttribute("data-dragging");
  }

  async release() {
    await this.page.mouse.up();
    await expect(this.held).toHaveCount(0);
  }

  async drag(id, x, y) {
    await this.hold(id, x, y);
    await this.release();
  }

  /** Holds a row with its middle over the middle of another. */
  async holdOver(id, other) {
    await this.settled();
    const [from, to] = [middle(await this.box(id)), middle(await this.box(other))];
    await this.hold(id, to.x - from.x, to.y - from.y);
  }

  async dragOver(id, other) {
    await this.holdOver(id, other);
    await this.release();
  }

  /** Focuses a row's handle and presses keys, given with spaces between them. */
  async keys(id, keys) {
    if (id) await ((await this.handle(id).count()) ? this.handle(id) : this.row(id)).focus();
    for (const key of keys.split(" ")) await this.page.keyboard.press(key);
  }

  entry(name) {
    return this.page.getByRole("menuitem", { name, exact: true });
  }

  async menu(id, name) {
    await this.trigger(id).click();
    await this.entry(name).click();
  }

  /** Every row's box, by id, once nothing moves. */
  async boxes() {
    await this.settled();
    const read = (rows) =>
      rows.map((row) => [row.dataset.id, row.getBoundingClientRect().toJSON()]);
    return Object.fromEntries(await this.page.locator("[data-sortable-item]").evaluateAll(read));
  }

  /** Drops the held row, and expects no other row to move for it. */
  async expectPreviewWasExact(id, drop = () => this.release()) {
    const preview = await this.boxes();
    await drop();
    for (const [other, box] of Object.entries(await this.boxes())) {
      for (const side of other === id ? ["width", "height"] : ["x", "y", "width", "height"]) {
        expect(
          Math.abs(box[side] - preview[other][side]),
          `${side} of ${other}`,
        ).toBeLessThanOrEqual(1);
      }
    }
  }

  /** Expects no mark, style or stand-in of a drag to be left in the page. */
  async expectClean() {
    const marks =
      "[data-dragging], [data-sorting], [data-over], [data-drop], [data-refused], [data-carried], [aria-pressed]";
    const parts =
      "[data-sortable-placeholder], [data-sortable-preview], [data-sortable-twin], [popover], [data-sortable-item][style], td[style]";
    await expect(this.page.locator(`${marks}, ${parts}`)).toHaveCount(0);
  }

  /** Unmounts the lab's list by the command `how`, and then lets go of the mouse. */
  async expectUnmountToLeaveNothing(how) {
    const writes = await this.countWrites();
    await this.command(how, false);
    await this.page.mouse.move(300, 300);
    await this.page.mouse.up();
    await this.frames(3);
    const left = await this.page.evaluate(() =>
      [...document.body.querySelectorAll("*")].map((element) => element.cloneNode().outerHTML),
    );
    expect(left).toEqual(['<div id="root"></div>']);
    expect((await this.events("end")).length).toBe((await this.events("start")).length);
    expect(await writes()).toBe(0);
  }

  /** Real touches, through the DevTools protocol. */
  async touchscreen() {
    const session = await this.page.context().newCDPSession(this.page);
    const send = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const slide = async (from, y, others = []) => {
      for (let step = 1; step <= 8; step++)
        await send("touchMove", { ...from, y: from.y + (y * step) / 8 }, ...others);
    };
    return { send, slide, session };
  }
}

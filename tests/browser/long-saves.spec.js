// A long order in web storage saves only what has changed. Other stores get the whole text, later.
import { readFileSync } from "node:fs";
import { openSaved } from "./support/lab.js";
import { expect, test } from "./support/test.js";

const CHANGES = "lab.sortable-changes";
const LONG = { count: 2500, virtualRows: "fixed", css: "[data-sortable] { height: 400px }" };

const openLong = (ui, options) => openSaved(ui, { ...LONG, ...options });
/** Opens the list, and pins it by a move at its far end. That writes the whole text. */
async function openPinned(ui, options) {
  await openLong(ui, options);
  await ui.command("move", ["r2499", 2498]);
  await ui.expectStatus().toBe("Saved");
}
const expectFirst = (ui, ids) =>
  expect.poll(async () => (await ui.ids()).slice(0, 4).join(" ")).toBe(ids);
const changedIds = async (ui) =>
  JSON.parse(`[${(await ui.storedText(CHANGES)).slice(1)}]`).map((entry) => entry.id);

test("the first drop writes all the keys later, or when the page goes", async ({ ui, page }) => {
  await page.clock.install();
  await openLong(ui);
  await ui.hold("r0", 0, 80);
  await page.clock.pauseAt(Date.now() + 60_000);
  await ui.release();
  expect([await ui.storedText(), await ui.command("status")]).toEqual([null, "Saving"]);
  await ui.reload();
  await page.clock.resume();
  await expectFirst(ui, "r1 r2 r0 r3");
  expect(Object.keys(await ui.stored())).toHaveLength(2500);
});

test("a drop writes one entry, at once, and it is there after a reload", async ({ ui, page }) => {
  await page.clock.install();
  await openPinned(ui);
  const whole = await ui.storedText();
  await ui.hold("r0", 0, 80);
  await page.clock.pauseAt(Date.now() + 60_000);
  await ui.release();
  expect([await changedIds(ui), await ui.command("status")]).toEqual([["r0"], "Saved"]);
  await page.clock.resume();
  await ui.menu("r3", "Move to top");
  await ui.command("setHidden", ["r1", true]);
  await ui.command("move", ["r0", 0]);
  await ui.command("undo");
  await openLong(ui);
  await expectFirst(ui, "r3 r2 r0 r4");
  expect(await changedIds(ui)).toEqual(["r0", "r3", "r1", "r0", "r0"]);
  expect(await ui.storedText()).toBe(whole);
});

test("two tabs follow each other's changes, and neither writes the whole", async ({ ui }) => {
  const other = await ui.newTab();
  await openPinned(ui);
  await openLong(other);
  await ui.command("move", ["r3", 0]);
  await expectFirst(other, "r3 r0 r1 r2");
  await other.command("move", ["r2", 0]);
  await expectFirst(ui, "r2 r3 r0 r1");
  expect(await changedIds(ui)).toEqual(["r3", "r2"]);
});

test("changes that have piled up go into the text", async ({ ui, page }) => {
  await openPinned(ui, { store: "session" });
  const longest = await page.evaluate(async (name) => {
    let longest = 0;
    for (let move = 0; move < 700; move++) {
      window.lab.command("move", [`r${1000 + move}`, 0]);
      await new Promise((resolve) => setTimeout(resolve));
      longest = Math.max(longest, sessionStorage.getItem(name)?.length ?? 0);
    }
    return longest;
  }, CHANGES);
  expect(longest).toBeGreaterThan(10_000);
  expect(longest).toBeLessThanOrEqual(32_768);
  await ui.expectStatus().toBe("Saved");
  const order = await ui.command("model");
  await openLong(ui, { store: "session" });
  expect(await ui.command("model")).toEqual(order);
});

test("a new item is saved with the next move", async ({ ui }) => {
  await openPinned(ui);
  const items = ["r0", "r1", "new", "r2", "r3"];
  await ui.command("items", items);
  await expectFirst(ui, "r0 r1 new r2");
  expect(await ui.storedText(CHANGES)).toBeNull();
  await ui.command("move", ["r1", 4]);
  await ui.expectStatus().toBe("Saved");
  await openLong(ui, { count: 0, items });
  await expectFirst(ui, "r0 new r2 r3");
});

for (const [name, text, status] of [
  ["cleared", null, "Saved"],
  ["replaced", '{"version":1,"clock":9,"items":[]}', "Saved"],
  ["newer", '{"version":2,"items":[]}', "Failed(Refused(NewerVersion(2)))"],
]) {
  test(`nothing is added to a text that is ${name} unheard`, async ({ ui, page }) => {
    await openPinned(ui);
    const put = (text) => (text ? localStorage.setItem("lab", text) : localStorage.clear());
    await page.evaluate(put, text);
    await ui.command("move", ["r3", 0]);
    await ui.expectStatus().toBe(status);
    expect(await ui.storedText(CHANGES)).toBeNull();
    expect(Object.keys(await ui.stored()).length).toBe(status === "Saved" ? 2500 : 0);
  });
}

test("changes go with a text that the app removes, and outlast damage to it", async ({
  ui,
  page,
}) => {
  await openPinned(ui);
  await ui.command("move", ["r3", 0]);
  await page.evaluate(() => (localStorage.lab = localStorage.lab.slice(0, -9)));
  await ui.lab(LONG);
  await expectFirst(ui, "r3 r0 r1 r2");
  await expect.poll(() => ui.storedText(CHANGES)).toBeNull();

  await ui.command("move", ["r2", 0]);
  await page.evaluate(() => localStorage.removeItem("lab"));
  await openLong(ui);
  await expectFirst(ui, "r0 r1 r2 r3");
  await ui.command("move", ["r1", 0]);
  await expect.poll(() => ui.storedText(CHANGES)).toBeNull();
  await openLong(ui);
  await expectFirst(ui, "r1 r0 r2 r3");
});

for (const text of [
  '{"version":1,"items":[]}',
  '{"version":1,"items":[ {"id":"r0","key":"V"} ]\n}\n',
]) {
  test(`changes open beside the text ${JSON.stringify(text)}`, async ({ ui, page }) => {
    await openPinned(ui);
    await ui.command("move", ["r3", 0]);
    await page.evaluate((text) => localStorage.setItem("lab", text), text);
    await openPinned(ui);
    expect(await ui.storedText("lab.damaged")).toBeNull();
    expect((await ui.stored()).r3.moved).toBeGreaterThan(1);
  });
}

test("changes give their room to the text when storage is full, and stay if that is too little", async ({
  ui,
  page,
}) => {
  const leaveRoom = (room) => {
    localStorage.removeItem("filler");
    let filler = "";
    for (let step = 1 << 23; step > 0; step >>= 1) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(step));
        filler += "x".repeat(step);
      } catch {
        // A smaller step may fit.
      }
    }
    localStorage.setItem("filler", filler.slice(room));
  };
  await openPinned(ui);
  await ui.command("move", ["r3", 0]);
  await page.evaluate(leaveRoom, 0);
  const changes = await ui.storedText(CHANGES);
  await page.evaluate(() =>
    [9, 8, 7, 6, 5, 4].map((n) => window.lab.command("move", [`r${n}`, 0])),
  );
  await ui.expectStatus().toContain("Full");
  expect(await ui.storedText(CHANGES)).toBe(changes);

  await page.evaluate(leaveRoom, 400);
  for (let move = 0; move < 24; move++) {
    await ui.command("move", [move % 2 ? "r1" : "r2", 0]);
    await ui.expectStatus().toBe("Saved");
  }
  await openLong(ui);
  await expectFirst(ui, "r1 r2 r4 r5");
});

test("the fixture of a text with changes opens", async ({ ui, page }) => {
  const entries = JSON.parse(readFileSync("tests/data/order-v1-changes.json", "utf8"));
  await ui.lab({ items: "abc" });
  await page.evaluate((entries) => void Object.assign(localStorage, entries), entries);
  await ui.reload();
  await ui.expectOrder("cab");
});

test.describe("with a store of the app's own", () => {
  const OWN = { store: "closures" };
  test.beforeEach(({ context }) =>
    context.addInitScript(() => {
      const get = () => localStorage.getItem("lab");
      window.remote = { get, set: (text) => localStorage.setItem("lab", text) };
    }),
  );

  test("the save does not hold up the drop, and is not lost when the tab closes", async ({
    ui,
    page,
    context,
  }) => {
    await page.clock.install();
    await openLong(ui, OWN);
    await ui.hold("r0", 0, 80);
    await page.clock.pauseAt(Date.now() + 60_000);
    const writes = await ui.countWrites();
    await ui.release();
    expect([(await ui.ids())[2], await writes()]).toEqual(["r0", 0]);
    await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);

    ui.page = await context.newPage();
    await ui.lab({ ...LONG, ...OWN });
    await expectFirst(ui, "r1 r2 r0 r3");
    expect(await ui.storedText(CHANGES)).toBeNull();
  });

  test("the save is made as soon as the page is asked to close", async ({ ui, page }) => {
    await openLong(ui, OWN);
    const writes = await ui.countWrites();
    await page.evaluate(() => {
      const askToClose = () => {
        dispatchEvent(new Event("beforeunload"));
        window.writesWhenAsked = window.writes;
      };
      addEventListener("pointerup", askToClose);
    });
    await ui.drag("r0", 0, 80);
    expect([await page.evaluate(() => window.writesWhenAsked), await writes()]).toEqual([1, 1]);
  });
});

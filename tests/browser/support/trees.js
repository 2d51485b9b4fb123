// What the tests of trees share.
import { expect } from "@playwright/test";

/** The ids of all rows in the page, with spaces between them. */
export const expectRows = (ui, ids) =>
  expect.poll(async () => (await ui.allIds()).join(" ")).toBe(ids);

/** A row without its branch. */
export const line = (ui, id) => ui.row(id).locator("[data-sortable-line]").first();

/** Holds a row at a fraction of the height of another's own line. */
export async function holdAt(ui, id, other, fraction) {
  await ui.press(id);
  await ui.moveBy(0, 6, 2);
  await ui.settled();
  const box = await line(ui, other).boundingBox();
  await ui.moveTo({ x: box.x + 100, y: box.y + box.height * fraction });
}

/** From its next load on, the lab's lazy branches wait for `answer`. */
export const deferChildren = (page) =>
  page.addInitScript(() => {
    const calls = [];
    const children = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
    window.remote = { calls, children };
  });

/** Ends the load that is under way. `how` is "resolve" or "reject". */
export async function answer(page, how, text) {
  await expect(page.locator("[data-sortable-load]")).toHaveText("Loading…");
  await page.evaluate(([how, text]) => window.remote.calls.at(-1)[how](text), [how, text]);
}

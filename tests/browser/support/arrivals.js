// Two components side by side in the lab. Commands go to the one on the left.
import { expect } from "@playwright/test";
import { TWO_ROOTS } from "./lab.js";
import { middle } from "./ui.js";

export const LEFT = "#root [data-sortable]";
export const RIGHT = "#second [data-sortable]";
const CSS = `#second { position: absolute; top: 100px; left: 700px; width: 300px }
  [data-sortable-item] [data-sortable-zone] { height: 0; margin: 0 }`;

/** By default, the right one has the notes x, y and z. */
export const openTwo = (ui, { css = "", ...left }, right = {}) =>
  ui.lab({
    items: "abc",
    label: "Left",
    ...left,
    second: { items: [..."xyz"], name: "right", label: "Right", kind: "note", ...right },
    around: TWO_ROOTS,
    css: CSS + css,
  });

/** Holds a row with the pointer at the middle of a locator's element, or `below` pixels under that. */
export async function carry(ui, id, locator, below = 0) {
  await ui.press(id);
  const { x, y } = middle(await locator.boundingBox());
  await ui.moveTo({ x, y: y + below }, 12);
  await expect(ui.held).toHaveCount(1);
}

export const outcomes = async (ui) => (await ui.events("end")).map((it) => it.outcome);

export async function expectNothingLeft(ui) {
  await ui.expectClean();
  await expect(ui.page.locator("[data-accepts], [data-leaving], body > [inert]")).toHaveCount(0);
}

// The parts of a sidebar's panels, by the panel's id. A tree's branches have a `fold` too.
import { expect } from "@playwright/test";

export const fold = (ui, id) => ui.row(id).locator("[data-sortable-collapse]").first();
export const pane = (ui, id) => ui.row(id).locator("[data-sortable-pane]");
export const splitter = (ui, id) => ui.row(id).getByRole("separator");

export const openCustomize = (ui) => ui.page.getByRole("button", { name: "Customize" }).click();

export async function resetFromMenu(ui) {
  await openCustomize(ui);
  await ui.page.getByRole("menuitem", { name: "Reset" }).click();
}

/** Presses on a panel's splitter and moves it by `x` and `y`, without letting go. */
export async function pull(ui, id, x, y, steps) {
  await ui.pressOn(splitter(ui, id));
  await ui.moveBy(x, y, steps);
}

/** The lab's page of panels, each with 60 px of content. */
export const SIDEBAR = {
  page: "sidebar",
  items: "abc",
  css: ".body { width: 60px; height: 60px }",
};

/** The pane's height or width, for a matcher to follow. */
export const size = (ui, id, way = "height") =>
  expect.poll(async () => (await pane(ui, id).boundingBox())[way]);

/** The values of a stored field without its timestamp, for a matcher to follow. */
export const stored = (ui, id, field) =>
  expect.poll(async () => (await ui.stored())[id]?.[field]?.slice(1));

// The parts of a sidebar's panels, by the panel's id. A tree's branches have a `fold` too.

export const fold = (ui, id) => ui.row(id).locator("[data-sortable-collapse]").first();
export const pane = (ui, id) => ui.row(id).locator("[data-sortable-pane]");
export const splitter = (ui, id) => ui.row(id).getByRole("separator");

export const openCustomize = (ui) => ui.page.getByRole("button", { name: "Customize" }).click();

/** Presses on a panel's splitter and moves it by `x` and `y`, without letting go. */
export async function pull(ui, id, x, y, steps) {
  await ui.pressOn(splitter(ui, id));
  await ui.moveBy(x, y, steps);
}

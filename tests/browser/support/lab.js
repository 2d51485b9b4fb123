// Set-up for the lab; see tests/lab.

/** `query` goes before the setup, and so ends in "&". */
export const labUrl = (site, setup, query = "") =>
  `${site}/lab/?${query}setup=${encodeURIComponent(JSON.stringify(setup))}`;

/** For the option `around`: a place for the first list, and one for the option `second`. */
export const TWO_ROOTS = '<div id="root"></div><div id="second"></div>';

/** Opens the lab, and waits until its order is saved. */
export async function openSaved(ui, options) {
  await ui.lab(options);
  await ui.expectStatus().toBe("Saved");
  return ui;
}

/** From its next load on, the lab's custom store takes every write and keeps none. */
export const dropWrites = (page) =>
  page.addInitScript(() => (window.remote = { get: () => null, set() {} }));

/** The demo's scenes. */
export const SCENES =
  "sidebar sidebars editor chips grid table rows board tree explorer plain virtual".split(" ");

/** The list on the right in the scenes "sidebar" and "sidebars". */
export const RIGHT = '[aria-label="Right sidebar"]';

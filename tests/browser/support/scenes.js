/** The demo's scenes. */
export const SCENES = "sidebar sidebars chips grid table rows board tree plain virtual".split(" ");

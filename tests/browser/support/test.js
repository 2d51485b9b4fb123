import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { collectFaults } from "./faults.js";
import { serve } from "./serve.js";
import { Ui } from "./ui.js";

export { expect };
export { RIGHT, SCENES } from "./scenes.js";
export { middle } from "./ui.js";

/** Where scripts/test puts the builds that are not the demo. */
export const builds = process.env.SORTABLE_BUILDS;

export const test = base.extend({
  site: [
    async ({}, use) => {
      const mounts = [
        ["/lab/", "tests/lab/web"],
        ["/lab/", join(builds, "lab")],
        ["/builds/", builds],
        ["/", "dist"],
      ];
      const server = await serve(mounts);
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  /** What the page has thrown or logged as a fault. A test that expects some takes them out. */
  faults: async ({ context }, use) => {
    const faults = [];
    collectFaults(context, faults);
    await use(faults);
    expect(faults).toEqual([]);
  },

  ui: async ({ page, site, faults }, use) => {
    await use(Object.assign(new Ui(page, site), { faults }));
  },
});

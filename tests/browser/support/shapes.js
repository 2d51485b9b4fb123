import { join } from "node:path";
import { launch } from "./server.js";
import { builds, test as base, expect } from "./test.js";

/** A server for one build of tests/shapes. */
const served = (build) => [
  async ({}, use) => {
    const server = await launch(join(builds, build, "serve"), { PKG_DIR: join(builds, build) });
    await use(server.url);
    await server.kill();
  },
  { scope: "worker" },
];

/** The instructions on the last handle come from the browser alone. */
export const hydrated = (page) =>
  expect(page.locator("[data-sortable-handle]").last()).toHaveAttribute("aria-description");

/** The paragraph in which a page reports to the test. */
export const said = (page) => page.locator("p[role=status]");

export const test = base.extend({
  shapes: served("shapes"),
  islands: served("islands"),

  visit: ({ page, shapes }, use) =>
    use(async (path) => {
      await page.goto(`${shapes}${path}`);
      await hydrated(page);
    }),
});

import { join } from "node:path";
import { launch } from "./server.js";
import { builds, test as base, expect } from "./test.js";

/** A server for one build of tests/shapes. */
const served = (build, settings) => [
  async ({}, use) => {
    const server = await launch(join(builds, build, "serve"), {
      PKG_DIR: join(builds, build),
      ...settings,
    });
    await use(server.url);
    await server.kill();
  },
  { scope: "worker" },
];

/** The instructions on the last handle come from the browser alone. */
export const hydrated = (page) =>
  expect(page.locator("[data-sortable-handle]").last()).toHaveAttribute("aria-description");

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** For while the mouse holds a row. */
export const pressByScript = (page, name) =>
  page.getByText(name, { exact: true }).dispatchEvent("click");

/** Has the router render a page in the browser alone. */
export async function navigate(page, server, path) {
  await page.goto(server);
  await hydrated(page);
  const link = page.getByRole("link", { name: "About" });
  await link.evaluate((link, path) => (link.href = path), path);
  await link.click();
}

/** The paragraph in which a page reports to the test. */
export const said = (page) => page.locator("p[role=status]");

export const test = base.extend({
  shapes: served("shapes"),
  threaded: served("shapes", { THREADS: "yes" }),
  islands: served("islands"),

  visit: ({ page, shapes }, use) =>
    use(async (path) => {
      await page.goto(`${shapes}${path}`);
      await hydrated(page);
    }),
});

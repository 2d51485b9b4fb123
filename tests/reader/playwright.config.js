import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.js";

const { launchOptions } = base.use;

export default defineConfig({
  ...base,
  testDir: ".",
  outputDir: "../../test-results",
  // There is one screen, one keyboard and one Orca.
  workers: 1,
  // Now and then AT-SPI loses the browser, and Orca no longer takes keys. A retry starts both anew.
  retries: 1,
  use: {
    headless: false,
    viewport: null,
    launchOptions: {
      ...launchOptions,
      args: [...launchOptions.args, "--force-renderer-accessibility"],
    },
  },
});

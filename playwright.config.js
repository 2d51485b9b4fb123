import { defineConfig } from "@playwright/test";

// Chromium would otherwise load its address bar's own pages for every test.
const unused =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI";
const args = ["--disable-gpu", `--disable-features=${unused}`];

export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: true,
  retries: 0,
  workers: 2,
  fullyParallel: true,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "dot",
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: process.env.CHROMIUM, args },
  },
});

// One small driver for three engines. Playwright needs its own builds of Firefox and WebKit, so the
// system's are driven through Puppeteer and through WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({
    headless: true,
    defaultViewport: { width: 1280, height: 720 },
    ...options,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    move: (x, y) => page.mouse.move(x, y),
    down: (button = "left") => page.mouse.down({ button }),
    up: (button = "left") => page.mouse.up({ button }),
    press: (key) => page.keyboard.press(key === "Space" ? " " : key),
    close: () => browser.close(),
  };
}

const BUTTONS = { left: 0, right: 2 };
const WEBDRIVER_KEYS = {
  Space: " ",
  Enter: "\uE007",
  Escape: "\uE00C",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  Tab: "\uE004",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  ArrowDown: "\uE015",
};

async function webkit() {
  const port = await freePort();
  const args = [
    "--auto-servernum",
    "--server-args=-screen 0 1400x1000x24",
    "WebKitWebDriver",
    `--port=${port}`,
  ];
  const driver = spawn("xvfb-run", args, { detached: true, stdio: "ignore" });
  const call = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${JSON.stringify(value)}`);
    return value;
  };
  await expect(() => call("GET", "/status")).toPass({ timeout: 30_000 });
  const { sessionId } = await call("POST", "/session", { capabilities: {} });
  const send = (path, body) => call("POST", `/session/${sessionId}/${path}`, body);
  const pointer = (action) =>
    send("actions", { actions: [{ type: "pointer", id: "mouse", actions: [action] }] });
  await send("window/rect", { width: 1300, height: 900 });
  return {
    goto: (url) => send("url", { url }),
    evaluate: (script, ...args) =>
      send("execute/sync", { script: `return (${script})(...arguments)`, args }),
    move: (x, y) => pointer({ type: "pointerMove", x: Math.round(x), y: Math.round(y) }),
    down: (button = "left") => pointer({ type: "pointerDown", button: BUTTONS[button] }),
    up: (button = "left") => pointer({ type: "pointerUp", button: BUTTONS[button] }),
    press: (key) => {
      const actions = ["keyDown", "keyUp"].map((type) => ({
        type,
        value: WEBDRIVER_KEYS[key] ?? key,
      }));
      return send("actions", { actions: [{ type: "key", id: "keys", actions }] });
    },
    close: () => call("DELETE", `/session/${sessionId}`).finally(() => process.kill(-driver.pid)),
  };
}

// Chromium will not start as root with its sandbox on.
const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

export const ENGINES = {
  Chromium: () => withPuppeteer({ executablePath: process.env.CHROMIUM, args: sandbox }),
  Firefox: () => withPuppeteer({ browser: "firefox", executablePath: process.env.FIREFOX }),
  WebKit: webkit,
};

/** Defines tests once for each engine. They share one `browser`, which works once they run. */
export function inEachEngine(define) {
  for (const [engine, launch] of Object.entries(ENGINES)) {
    test.describe(engine, () => {
      test.describe.configure({ mode: "default" });
      const browser = {};
      test.beforeAll(async () => Object.assign(browser, await launch()));
      test.afterAll(() => browser.close?.());
      define(browser);
    });
  }
}

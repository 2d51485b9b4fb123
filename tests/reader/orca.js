// Runs Orca, presses real keys, and reads what was spoken from Orca's debug file.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { test as base, expect } from "../browser/support/test.js";

export { expect };

const xdotool = (...args) => promisify(execFile)("xdotool", args, { timeout: 20_000 });

// Orca would buffer the file, and read each page aloud as it loads. With no window manager it
// also loses track of which tab is the active one.
const CUSTOMIZATIONS = `
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.sayAllOnLoad = False
orca.settings.enableKeyEcho = False
orca.settings.enablePositionSpeaking = True
orca.settings.presentLiveRegionFromInactiveTab = True
`;

class Reader {
  constructor(ui, file) {
    this.ui = ui;
    this.file = file;
    this.start = 0;
  }

  /** Orca's log since the last step began. */
  async log() {
    return (await readFile(this.file)).subarray(this.start).toString();
  }

  async spoken() {
    const lines = (await this.log()).matchAll(
      /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None|$)/gm,
    );
    return [...lines].map(([, words]) => words.trim()).join(" ");
  }

  /** Does something, and expects Orca to say each of `phrases` for it. */
  async step(name, act, phrases) {
    this.start = (await readFile(this.file)).length;
    await act();
    for (const phrase of phrases) await expect.poll(() => this.spoken(), name).toContain(phrase);
    // A key that comes while Orca is still busy would interrupt it.
    let length;
    const isQuiet = async () => length === (length = (await this.log()).length);
    await expect.poll(isQuiet, { intervals: [200] }).toBe(true);
    if (process.env.TRANSCRIPT) console.log(`${name}: ${await this.spoken()}`);
  }

  /** `key` is one of xdotool's names. */
  press(key, ...phrases) {
    return this.step(key, () => xdotool("key", key), phrases);
  }

  /** Opens the lab, with the focus on a button before the list. */
  async open({ inDialog, ...options }) {
    const { ui } = this;
    const content = '<button id="first">First</button><button>Start</button><div id="root"></div>';
    const around = inDialog ? `<dialog>${content}</dialog>` : content;
    const load = async () => {
      await ui.lab({ around, ...options });
      // No window manager does this.
      await xdotool("search", "--sync", "--onlyvisible", "--name", "^Lab", "windowfocus", "--sync");
    };
    await this.step("load", load, ["Finished loading Lab"]);
    await this.step("focus", () => ui.page.locator("#first").focus(), []);
    await this.press("Tab", "Start push button");
  }
}

export const test = base.extend({
  orcaLog: [
    async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), "orca-"));
      const file = join(folder, "debug.log");
      await writeFile(join(folder, "orca-customizations.py"), CUSTOMIZATIONS);
      await writeFile(file, "");
      const orca = spawn("orca", ["--user-prefs", folder, "--debug-file", file], {
        // No sound is needed, so no speech server is started.
        env: { ...process.env, SPEECHD_CMD: "/bin/false" },
        stdio: "inherit",
      });
      const exit = once(orca, "exit");
      try {
        await expect
          .poll(() => readFile(file, "utf8"), { timeout: 30_000 })
          .toContain("Screen reader on");
        await use(file);
      } finally {
        orca.kill("SIGKILL");
        await exit;
        await rm(folder, { recursive: true });
      }
    },
    { scope: "worker", auto: true },
  ],

  reader: async ({ ui, orcaLog }, use, testInfo) => {
    await use(new Reader(ui, orcaLog));
    if (testInfo.status !== "passed") await testInfo.attach("orca.log", { path: orcaLog });
  },
});

import { expect } from "@playwright/test";
import { labUrl } from "./lab.js";

/** What a test can do and see through a driver of engines.js, which has no Playwright page. */
export function engineUi(browser) {
  /** Runs `script` in the page again and again, until the matcher that follows holds. */
  const until = (script, ...args) => expect.poll(() => browser.evaluate(script, ...args));

  /** Opens the lab with exactly this setup. */
  const loadLab = async (site, setup) => {
    await browser.goto(labUrl(site, setup));
    await until(() => window.ready === true).toBe(true);
  };
  /** Opens the lab without animation, under a new store name, as tests share the browser. */
  const openLab = (site, { items = "abcde", ...options }) =>
    loadLab(site, { items: [...items], name: `${Math.random()}`, animation: 0, ...options });
  const command = (...args) => browser.evaluate((...args) => window.lab.command(...args), ...args);
  /** The announcer's text, for a matcher to follow. */
  const spoken = () => until(() => document.querySelector("[aria-live]").textContent);

  const focusOn = (selector) =>
    browser.evaluate((it) => document.querySelector(it).focus(), selector);
  /** Focuses `selector` unless it is null, and presses keys, given with spaces between them. */
  const keys = async (selector, names) => {
    if (selector) await focusOn(selector);
    for (const name of names.split(" ")) await browser.press(name);
  };

  const middleOf = (selector) =>
    browser.evaluate((selector) => {
      const box = document.querySelector(selector).getBoundingClientRect();
      return [box.x + box.width / 2, box.y + box.height / 2];
    }, selector);
  /** Moves the pointer to an element's middle, and returns that as `[x, y]`. */
  const pointAt = async (selector) => {
    const spot = await middleOf(selector);
    await browser.move(...spot);
    return spot;
  };

  return { until, loadLab, openLab, command, spoken, focusOn, keys, middleOf, pointAt };
}

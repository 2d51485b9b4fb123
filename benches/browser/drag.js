// One measured drag.
import { Tab } from "./tab.js";

/** Lifts row 1, makes 60 moves a frame apart down to row 11, and drops. Returns the CPU times. */
export async function drag(tab, { fromX = 20, toX = fromX, top = 0 }) {
  await tab.mouse("mouseMoved", { x: fromX, y: top + 60 }, 0);
  const start = await tab.cpuAfter(100);
  await tab.mouse("mousePressed", { x: fromX, y: top + 60 }, 1);
  for (const y of [63, 66, 68]) {
    await tab.mouse("mouseMoved", { x: fromX, y: top + y }, 1);
    await tab.frame();
  }
  const lifted = await tab.cpuAfter(100);
  for (let step = 1; step <= 60; step++) {
    const point = { x: fromX + (step * (toX - fromX)) / 60, y: top + 68 + (step * 398) / 60 };
    await tab.mouse("mouseMoved", point, 1);
    await tab.frame();
  }
  const moved = await tab.cpuAfter(200);
  await tab.mouse("mouseReleased", { x: toX, y: top + 466 }, 0);
  const dropped = await tab.cpuWhenIdle();
  return {
    lift: lifted - start,
    move: moved - lifted,
    drop: dropped - moved,
    all: dropped - start,
  };
}

async function expectLanding(tab, { url, list = 0 }) {
  const rows = `[...document.querySelectorAll("[data-sortable]")[${list}].querySelectorAll("[data-id]")]`;
  const index = await tab.run(`${rows}.findIndex((row) => row.dataset.id === "row-1")`);
  if (index !== 11) throw new Error(`${url}: row 1 is at ${index}, not at 11`);
}

/** A first visit with a drag, and then a visit in a new browser context with what that stored. */
export async function measure(browser, entry) {
  const first = await Tab.open(browser, entry.url);
  const result = { mount: await first.cpuWhenIdle(), memory: await first.memory() };
  if (entry.drags !== false) {
    Object.assign(result, await drag(first, entry));
    await expectLanding(first, entry);
  }
  const stored = await first.run("({ ...localStorage })");
  await first.page.close();

  if (Object.keys(stored).length > 0) {
    const next = await Tab.open(browser, entry.url, stored);
    result.remount = await next.cpuWhenIdle();
    await expectLanding(next, entry);
    await next.page.close();
  }
  return result;
}

/** The longest task of a drag with the CPU slowed, in milliseconds of wall time. */
export async function longestTask(browser, entry, slowdown) {
  const tab = await Tab.open(browser, entry.url);
  await tab.cpuWhenIdle();
  await tab.session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await browser.startTracing(tab.page, { categories: ["toplevel", "blink.user_timing"] });
  await tab.run('void performance.mark("drag")');
  await drag(tab, entry);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  await expectLanding(tab, entry);
  await tab.page.close();
  const { pid, tid, ts } = traceEvents.find((event) => event.name === "drag");
  const tasks = traceEvents.filter((task) => task.pid === pid && task.tid === tid && task.ts > ts);
  return Math.max(...tasks.map((task) => task.dur ?? 0)) / 1000;
}

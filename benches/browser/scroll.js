// Prints a virtual list's memory for each minute of scrolling, for MINUTES or 10.
import { withContenders } from "./contenders.js";
import { Tab } from "./tab.js";

/** Scrolls by a screen on every frame for a minute, and returns how many rows that built. */
async function scrollForAMinute() {
  const list = document.querySelector("[data-sortable]");
  let built = 0;
  const count = (records) => records.forEach((record) => (built += record.addedNodes.length));
  const observer = new MutationObserver(count);
  observer.observe(list, { childList: true });
  for (const end = Date.now() + 60_000; Date.now() < end;) {
    list.scrollTop = (list.scrollTop + list.clientHeight) % (list.scrollHeight - list.clientHeight);
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  return built;
}

await withContenders(async (browser, entries) => {
  const tab = await Tab.open(browser, entries.find(({ name }) => name === "virtual").url);
  await tab.cpuWhenIdle();
  console.log("| minutes | rows built | memory, MB |\n| --- | --- | --- |");
  let built = 0;
  for (let minute = 0; minute <= Number(process.env.MINUTES ?? 10); minute++) {
    if (minute > 0) built += await tab.run(`(${scrollForAMinute})()`);
    console.log(`| ${minute} | ${built} | ${(await tab.memory()).toFixed(1)} |`);
  }
});

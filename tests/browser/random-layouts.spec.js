// Random drags on random pages must be sound. LAYOUT_SEEDS is a count, or a range such as 500-900.
import { engineUi } from "./support/engine-ui.js";
import { ENGINES } from "./support/engines.js";
import { randomCase } from "./support/layouts.js";
import { build, dragSoundly, madeUpHands } from "./support/sound.js";
import { expect, test } from "./support/test.js";

const [end, first = 0] = (process.env.LAYOUT_SEEDS ?? "40").split("-").map(Number).reverse();

// The whole of a case runs in the page.
const tryCase = new Function(
  "{ page, drag }",
  `return (${build})(page).then(() => (${dragSoundly})((${madeUpHands})(), drag))`,
);

Object.entries(ENGINES).forEach(([engine, launch], number) => {
  test(`random drags on random pages are sound in ${engine}`, async ({ site }) => {
    test.setTimeout(60_000 + (end - first) * 2000);
    const browser = await launch();
    const unsound = [];
    let dragged = 0;
    try {
      await engineUi(browser).loadLab(site, {});
      for (let at = first; at < end; at++) {
        // Each engine gets seeds of its own.
        const seed = number * 1_000_000 + at;
        const faults = await browser.evaluate(tryCase, randomCase(seed));
        if (faults) dragged++;
        if (faults?.length) unsound.push(`seed ${seed}: ${faults[0]}`);
      }
    } finally {
      await browser.close();
    }
    expect(unsound, `of ${dragged} drags`).toEqual([]);
    expect(dragged).toBeGreaterThan((end - first) / 2);
  });
});

import { expect } from "@playwright/test";
import axe from "axe-core";

/** Runs axe on the whole page once nothing moves. `state` names the moment in a failure. */
export async function expectNoViolations(ui, state) {
  if (await ui.page.evaluate(() => !window.axe)) await ui.page.evaluate(axe.source);
  await ui.settled();
  const rules = { "target-size": { enabled: true } };
  const { violations } = await ui.page.evaluate(
    (rules) => window.axe.run({ rules, iframes: false }),
    rules,
  );
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    state,
  ).toEqual([]);
}

import { expect } from "@playwright/test";
import axe from "axe-core";

/**
 * axe takes the rows under an open tree item for part of its visible label. So there, WCAG's "label in name" is
 * checked here, with the text of the item's own line.
 */
async function violationsInPage() {
  const rules = { "target-size": { enabled: true } };
  const { violations } = await window.axe.run({ rules, iframes: false, elementRef: true });
  const isNamedByLine = (row) =>
    row.matches("[role=treeitem][aria-expanded=true]") &&
    row.ariaLabel.includes(row.querySelector("[data-sortable-line]").innerText.trim());
  return violations.flatMap(({ id, nodes }) =>
    nodes
      .filter((it) => id !== "label-content-name-mismatch" || !isNamedByLine(it.element))
      .slice(0, 1)
      .map((it) => `${id}: ${it.html} ${it.failureSummary}`),
  );
}

/** Runs axe on the whole page once nothing moves. `state` names the moment in a failure. */
export async function expectNoViolations(ui, state) {
  if (await ui.page.evaluate(() => !window.axe)) await ui.page.evaluate(axe.source);
  await ui.settled();
  const violations = await ui.page.evaluate(violationsInPage);
  expect(violations, state).toEqual([]);
}

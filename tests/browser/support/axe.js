import { expect } from "@playwright/test";
import axe from "axe-core";

/**
 * axe takes a tree item's open branch or menu for part of its visible label. So for those, WCAG's "label in name"
 * is checked here, with the item's own title.
 */
async function violationsInPage() {
  const rules = { "target-size": { enabled: true } };
  const { violations } = await window.axe.run({ rules, iframes: false, elementRef: true });
  const isNamedByTitle = (row) =>
    row.matches("[role=treeitem]:is([aria-expanded=true], :has([role=menu]))") &&
    row.ariaLabel.includes(row.querySelector("[data-sortable-title]").innerText.trim());
  return violations.flatMap(({ id, nodes }) =>
    nodes
      .filter((it) => id !== "label-content-name-mismatch" || !isNamedByTitle(it.element))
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

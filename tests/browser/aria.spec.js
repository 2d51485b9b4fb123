// What assistive technology is told, and what stays the app's, in each engine.
import axe from "axe-core";
import { engineUi } from "./support/engine-ui.js";
import { inEachEngine } from "./support/engines.js";
import { handle, row, trigger } from "./support/selectors.js";
import { expect, test } from "./support/test.js";

inEachEngine((browser) => {
  const { until, openLab, command, spoken, keys } = engineUi(browser);
  const give = (selector, attributes) =>
    browser.evaluate(
      (selector, attributes) => {
        for (const [name, value] of Object.entries(attributes))
          document.querySelector(selector).setAttribute(name, value);
      },
      selector,
      attributes,
    );
  /** `null` stands for an attribute that is absent. */
  const expectAttributes = (selector, expected) =>
    until(
      (selector, names) => {
        const element = document.querySelector(selector);
        return Object.fromEntries(names.map((name) => [name, element?.getAttribute(name)]));
      },
      selector,
      Object.keys(expected),
    ).toEqual(expected);
  const expectValidAria = async () => {
    await browser.evaluate((source) => void window.eval(source), axe.source);
    await browser.evaluate(() => {
      window.violations = null;
      window.axe.run("#root", { runOnly: ["cat.aria"] }).then(({ violations }) => {
        window.violations = violations.map(({ id }) => id);
      });
    });
    await until(() => window.violations).toEqual([]);
  };
  /** Takes row "a" through every state that the library shows. */
  const useRow = async (grip) => {
    await command("select", ["a"]);
    await keys(grip, "Space ArrowDown Space");
    await until(() => document.querySelector("[data-id]").dataset.id).toBe("b");
    await command("select", []);
    await command("disabled", true);
    await expectAttributes(row("b"), { "data-disabled": "" });
    await command("disabled", false);
    await expectAttributes(row("b"), { "data-disabled": null });
  };

  test("the app's attributes on a row and its controls stay", async ({ site }) => {
    await openLab(site, { selectable: true });
    const given = {
      [row("a")]: {
        role: "option",
        tabindex: "-1",
        "aria-current": "page",
        "aria-selected": "false",
        "aria-description": "A row",
        "data-locked": "no",
      },
      [handle("a")]: {
        tabindex: "1",
        "aria-label": "Grab",
        "aria-description": "Mine",
        "aria-disabled": "false",
        "aria-pressed": "mixed",
      },
      [trigger("a")]: { "aria-label": "More" },
    };
    for (const entry of Object.entries(given)) await give(...entry);
    await useRow(handle("a"));
    for (const entry of Object.entries(given)) await expectAttributes(...entry);
  });

  test("the app's name and tabindex stay when a handle goes and comes", async ({ site }) => {
    const own = '<button data-sortable-handle data-sortable-named aria-label="Grab"></button>';
    await openLab(site, { noHandle: true, selectable: true, html: { a: own } });
    await expectAttributes(handle("a"), { "aria-label": "Grab" });
    const given = { tabindex: "-1", "aria-description": "Mine" };
    await give(row("a"), given);
    const fill = (html) =>
      browser.evaluate((html) => void (document.querySelector(".extra").innerHTML = html), html);
    await fill("");
    await expectAttributes(row("a"), { ...given, "data-sortable-whole": "" });
    await useRow(row("a"));
    await fill(own);
    await expectAttributes(row("a"), { ...given, "data-sortable-whole": null });
  });

  test("a selected row's handle says so", async ({ site }) => {
    await openLab(site, { selectable: true });
    await give(handle("b"), { "aria-label": "Grab" });
    await command("select", ["a", "b"]);
    await expectAttributes(handle("a"), { "aria-label": "Reorder A, selected" });
    await expectAttributes(row("a"), {
      "data-selected": "",
      "aria-current": null,
      "aria-selected": null,
    });
    await until((it) => document.querySelector(it).ariaDescription, handle("b")).toMatch(
      /^Selected\./,
    );
    await expectValidAria();
    await command("select", []);
    await expectAttributes(handle("a"), { "aria-label": "Reorder A" });
  });

  test("a selected row without a handle says so as its role allows", async ({ site }) => {
    await openLab(site, { items: "abc", selectable: true, noHandle: true, noMenu: true });
    await command("select", ["b"]);
    await expectAttributes(row("b"), { "aria-description": "Selected.", "aria-selected": null });
    await expectValidAria();
    await command("select", []);
    await expectAttributes(row("b"), { "aria-description": null });

    await give("[data-sortable]", { role: "listbox", "aria-label": "Letters" });
    for (const id of "abc") await give(row(id), { role: "option" });
    await command("select", ["b"]);
    await expectAttributes(row("b"), { "aria-description": null, "aria-selected": "true" });
    await expectValidAria();
    await command("select", []);
    await expectAttributes(row("b"), { "aria-selected": "false" });
  });

  test("moves are spoken on both sides of a modal dialog", async ({ site }) => {
    const items = ["a@one", "b@one", "c@two", "d@two"];
    await openLab(site, { page: "board", lists: ["one", "two"], items, selectable: true });
    const spokenIn = (parent) =>
      until((it) => document.querySelector(`${it} > [aria-live]`)?.textContent ?? "", parent);
    await keys(handle("a"), "Space Escape");
    await spokenIn("body").toContain("Cancelled");
    await browser.evaluate(() => {
      const dialog = document.createElement("dialog");
      document.querySelector("#root").append(dialog);
      dialog.append(document.querySelector("#two"));
      dialog.showModal();
    });
    await keys(handle("c"), "Space ArrowDown");
    await spokenIn("dialog").toContain("Moved C to position 2");
    await keys(null, "Space");
    await spokenIn("dialog").toContain("Dropped C");

    // The row leaves the dialog, and the user does not.
    await keys(trigger("c"), "Enter");
    await browser.evaluate(() =>
      [...document.querySelectorAll("[role=menuitem]")]
        .find((entry) => entry.textContent === "Move to ONE")
        .click(),
    );
    await spokenIn("dialog").toContain("in ONE");

    await browser.evaluate(() => document.querySelector("dialog").close());
    await keys(handle("a"), "Space");
    await spokenIn("body").toContain("Picked up A");
  });

  test("an arrow towards a list that refuses the row says so", async ({ site }) => {
    await openLab(site, { page: "board", lists: ["one", "two"], items: ["a@one", "b@one"] });
    await command("full", ["two"]);
    await keys(handle("a"), "Space ArrowRight");
    await spoken().toBe("A cannot go in TWO.");
    await keys(null, "ArrowDown Space");
    await spoken().toBe("Dropped A at position 2 of 2 in ONE.");
  });

  test("Space on another handle puts the held row in its place", async ({ site }) => {
    await openLab(site, {});
    await keys(handle("a"), "Space");
    await keys(handle("c"), "Space");
    await until(() => document.querySelector("#root").textContent).toBe("BCADE");
  });

  test("a virtual table counts its header and footer rows", async ({ site }) => {
    const around = '<table id="root"></table>';
    const sections = `<thead><tr id="first"><th>One</th></tr><tr id="second"><th>Two</th></tr></thead>
        <tfoot><tr id="last"><td>Sum</td></tr></tfoot>`;
    const css = "tbody { display: block; height: 200px; overflow: auto } tr { height: 40px }";
    await openLab(site, { around, css, tag: "tbody", virtualRows: "fixed", count: 500 });
    await command("mounted", false);
    await until(() => document.querySelector("tbody") === null).toBe(true);
    await browser.evaluate(
      (html) => document.querySelector("table").insertAdjacentHTML("afterbegin", html),
      sections,
    );
    await command("mounted", true);
    await expectAttributes("table", { "aria-rowcount": "503" });
    const indices = { "#first": 1, "#second": 2, [row("r0")]: 3, "#last": 503 };
    for (const [selector, index] of Object.entries(indices))
      await expectAttributes(selector, { "aria-rowindex": `${index}` });
    await keys(handle("r0"), "Space End Space");
    await expectAttributes(row("r0"), { "aria-rowindex": "502", "aria-posinset": null });
    await expectAttributes("table", { "aria-rowcount": "503" });

    await command("items", []);
    await expectAttributes("table", { "aria-rowcount": "3" });
    await give("table", { "aria-rowcount": "-1" });
    await command("items", ["a"]);
    await expectAttributes("#last", { "aria-rowindex": "4" });
    await command("mounted", false);
    await expectAttributes("#last", { "aria-rowindex": null });
    await expectAttributes("table", { "aria-rowcount": "-1" });
  });

  test("an open menu leaves shortcuts to the browser", async ({ site }) => {
    await openLab(site, { page: "kit" });
    const focus = () => until(() => document.activeElement.textContent);
    // A real Ctrl+R would reload the page, and not every system has AltGr.
    const isTaken = (init) =>
      browser.evaluate((init) => {
        const event = new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true });
        // WebKit ignores `modifierAltGraph` in a made-up event.
        if (init.modifierAltGraph) event.getModifierState = (name) => name === "AltGraph";
        return !document.activeElement.dispatchEvent(event);
      }, init);
    await keys(trigger("b"), "Enter");
    await focus().toBe("Move up");
    for (const modifier of ["ctrlKey", "metaKey", "altKey"]) {
      for (const key of ["r", "ArrowDown", "End", "Tab"])
        expect(await isTaken({ key, [modifier]: true }), `${modifier} ${key}`).toBe(false);
    }
    await focus().toBe("Move up");
    const altGr = { ctrlKey: true, altKey: true, modifierAltGraph: true };
    expect(await isTaken({ key: "d", ...altGr })).toBe(true);
    await focus().toBe("Duplicate");
    await keys(null, "r");
    await focus().toBe("Remove");
  });
});

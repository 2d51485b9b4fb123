// Lists under <Suspense>, <Transition> and <ErrorBoundary>: see tests/shapes/src/boundaries.rs.
import { idsInHtml } from "./support/server-rendering.js";
import { hydrated, navigate, press, pressByScript, test } from "./support/shapes.js";
import { expect } from "./support/test.js";

const LISTS = ["sortable", "board", "tree", "hook", "bare", "outside"];
const MODES = ["out-of-order", "partially-blocked", "in-order", "async"];

/** Every list must show what the one that is made with <For> shows. */
function expectAll(page, text) {
  const read = (sections) =>
    sections.map((section) => {
      const words = [...section.querySelectorAll("span")].map((span) => span.textContent);
      return [section.id, [...words, section.ariaBusy ? "…" : ""].join(" ").trim()];
    });
  return expect
    .poll(() => page.locator("section").evaluateAll(read))
    .toEqual(["for", ...LISTS].map((id) => [id, text]));
}

/** Holds back the calls of a server function, until the returned function is called. */
async function hold(page, name) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(`**/api/${name}`, (route) => released.then(() => route.continue()));
  return release;
}

const within = (page, id) => page.locator(`#${id}`);

async function expectRowsThatComeLater(page, isTransition) {
  await expectAll(page, "a b c");
  for (const id of ["for", ...LISTS]) await within(page, id).locator("input").first().fill("typed");
  const [letters, note] = [await hold(page, "letters"), await hold(page, "note")];
  await press(page, "More");
  await expectAll(page, isTransition ? "a b c …" : "Loading");
  const answered = page.waitForResponse("**/api/letters");
  letters();
  await (await answered).finished();
  await expectAll(page, isTransition ? "a b c dnoted …" : "Loading");
  note();
  await expectAll(page, "a b c dnoted");
  await press(page, "More");
  await expectAll(page, "Failed");
  await press(page, "Fewer");
  await expectAll(page, "a b c dnoted");

  for (const id of LISTS) {
    await expect(within(page, id).locator("input").first()).toHaveValue("typed");
    await within(page, id).locator("[data-sortable-handle]").first().focus();
    for (const key of ["Space", "ArrowDown", "Space"]) await page.keyboard.press(key);
    await expect(within(page, id).locator("span")).toHaveText(["b", "a", "c", "dnoted"]);
    const last = within(page, id).locator("[data-sortable-item]").last();
    await last.locator("span").evaluate((title) => (title.firstChild.data = "e"));
    await expect(last.locator("[data-sortable-handle]")).toHaveAccessibleName(/^Reorder e/);
  }
}

for (const boundary of ["suspense", "transition"]) {
  const isTransition = boundary === "transition";

  test(`under a ${boundary} in the browser alone`, async ({ page, threaded }) => {
    const letters = await hold(page, "letters");
    await navigate(page, threaded, `/boundaries/in-order?${boundary}`);
    await expectAll(page, isTransition ? "Loading …" : "Loading");
    letters();
    await expectRowsThatComeLater(page, isTransition);
  });

  for (const mode of MODES) {
    test(`under a ${boundary} that is served ${mode}`, async ({ page, threaded }) => {
      const url = `${threaded}/boundaries/${mode}?${boundary}`;
      for (let request = 0; request < 10; request++) {
        const html = await (await fetch(`${url}&count=4`)).text();
        expect(idsInHtml(html).join("")).toBe("abcd".repeat(LISTS.length));
        expect(html.match(/noted<\/span>/g)).toHaveLength(1 + LISTS.length);
      }
      await page.goto(`${url}&count=5`);
      await expectAll(page, "Failed");
      await page.goto(url);
      await hydrated(page);
      await expectRowsThatComeLater(page, isTransition);
    });
  }
}

for (const id of ["sortable", "bare"]) {
  test(`a fallback that comes during a drag ends it (${id})`, async ({ ui, page, visit }) => {
    await visit("/boundaries/in-order");
    const handle = await within(page, id).locator("[data-sortable-handle]").first().boundingBox();
    await page.mouse.move(handle.x + 5, handle.y + 5);
    await page.mouse.down();
    await page.mouse.move(handle.x + 5, handle.y + 60, { steps: 5 });
    await expect(ui.held).toHaveCount(1);
    const letters = await hold(page, "letters");
    await pressByScript(page, "More");
    await expectAll(page, "Loading");
    await page.mouse.up();
    letters();
    await expectAll(page, "a b c dnoted");
    await expect(ui.held).toHaveCount(0);
  });
}

test("two boundaries that share an order give the same HTML each time", async ({ threaded }) => {
  const numbered = (stem) => Array.from({ length: 200 }, (_, number) => `${stem}${number}`);
  for (let request = 0; request < 100; request++) {
    const html = await (await fetch(`${threaded}/shared-order`)).text();
    expect(idsInHtml(html)).toEqual([...numbered("x"), ...numbered("y")]);
  }
});

test("lazy content that a resource opens or closes hydrates", async ({ page, visit, faults }) => {
  await visit("/lazy");
  await expect(page.getByText("Opened")).toBeVisible();
  await expect(page.getByText("Closed")).toBeHidden();
  expect(faults).toEqual([]);
});

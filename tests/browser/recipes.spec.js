// The apps of docs/recipes.md, as they are printed there.
import { readFileSync } from "node:fs";
import { carry } from "./support/arrivals.js";
import { dragOf } from "./support/files.js";
import { openCustomize, pull } from "./support/panels.js";
import { expect, test } from "./support/test.js";

const open = (ui, name) => ui.page.goto(`${ui.site}/builds/recipe-${name}/pasted.html`);
const list = (name) => `[data-sortable][aria-label="${name}"]`;
const TODOS = "[data-sortable]:not([aria-label])";

test("todos are filed under a project, and that is undone", async ({ ui, page }) => {
  await open(ui, "todos");
  for (const title of ["Shop", "Call", "Cook"]) {
    await page.getByLabel("New todo").fill(title);
    await page.keyboard.press("Enter");
  }
  await ui.dragOver("Cook", "Shop");
  await carry(ui, "Call", ui.row("Work"));
  await ui.release();
  await ui.expectOrder("Cook Shop", TODOS);
  await ui.menu("Shop", "Move to Work");
  await page.getByRole("button", { name: "Work", exact: true }).click();
  await ui.expectOrder("Shop Call", TODOS);
  await page.getByRole("button", { name: "Undo" }).click();
  await ui.expectOrder("Call ", TODOS);
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByRole("button", { name: "Home", exact: true }).click();
  await ui.expectOrder("Cook Shop Call", TODOS);
});

test("tabs open, close, and stay in the other group", async ({ ui, page }) => {
  await open(ui, "tabs");
  await page.getByText("lib.rs").click({ position: { x: 10, y: 10 } });
  await expect(page.getByRole("heading")).toHaveText("lib.rs");
  const right = await page.locator(list("Right group")).boundingBox();
  await page.mouse.down();
  await page.mouse.move(right.x + 50, right.y + 20, { steps: 12 });
  await page.mouse.up();
  await ui.expectOrder("lib.rs ", list("Right group"));
  await page.reload();
  await ui.expectOrder("lib.rs ", list("Right group"));
  await ui.row("main.rs").getByRole("button", { name: "Remove" }).click();
  await ui.expectOrder("notes.md ", list("Left group"));
});

test("columns are reordered, resized and hidden, and their cells follow", async ({ ui, page }) => {
  await open(ui, "columns");
  const cells = page.locator("tbody > tr").first().getByRole("cell");
  await expect(cells).toHaveText(["Ada", "Engineer", "London"]);
  const { Name, City } = await ui.boxes();
  expect(City.y).toBe(Name.y);
  await ui.dragOver("City", "Name");
  await expect(cells).toHaveText(["London", "Ada", "Engineer"]);
  await ui.settled();
  await pull(ui, "City", 100, 0);
  await page.mouse.up();
  await ui.menu("Role", "Hide");
  await page.reload();
  await expect(cells).toHaveText(["London", "Ada"]);
  expect((await cells.first().boundingBox()).width).toBeCloseTo(City.width + 100, -1);
  await openCustomize(ui);
  await page.getByRole("menuitemcheckbox", { name: "Role" }).click();
  await expect(cells).toHaveText(["London", "Ada", "Engineer"]);
});

test("a gallery feeds a dashboard", async ({ ui, page }) => {
  await open(ui, "dashboard");
  const tiles = page.locator(`${list("Dashboard")} > [data-sortable-item]`);
  await ui.menu("Clock", "Move to Dashboard");
  await expect(tiles).toHaveText([/Clock/]);
  await carry(ui, "Chart", ui.row("1"));
  await ui.release();
  await expect(tiles).toHaveText([/Chart/, /Clock/]);
  await ui.expectOrder("Clock Chart");
});

test("files are uploaded, and listed where they were dropped", async ({ ui, page }) => {
  await open(ui, "uploader");
  const { x, y } = await page.getByText("Drop files here").boundingBox();
  const drop = "dragEnter dragOver dragOver drop";
  await (
    await dragOf(ui, { files: ["c.txt"] })
  )(drop, { x: x + 50, y: y + 10 });
  await (
    await dragOf(ui, { files: ["a.txt", "b.txt"] })
  )(drop, { x: x + 50, y: y + 10 });
  await ui.expectOrder("a.txt b.txt c.txt");
  await expect(ui.row("a.txt")).toContainText("0 bytes");
});

test("the manual's own test passes", async ({ page, site }) => {
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync("docs/recipes.md", "utf8"));
  await page.goto(`${site}/builds/from-package/`);
  await new Function("page", "expect", `return (async () => {${code}})()`)(page, expect);
});

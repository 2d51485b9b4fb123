// The browser's own drags, of files and text.
import { expectNothingLeft } from "./support/arrivals.js";
import { expectNoViolations } from "./support/axe.js";
import { dragOf } from "./support/files.js";
import { expect, middle, test } from "./support/test.js";

const list = (ui) => ui.page.locator("[data-sortable]").first();

const isTaken = (ui) => ui.page.evaluate(() => window.taken);

test("files take the slot that is shown, and their names stay text", async ({ ui }) => {
  await ui.lab({ items: "abc", accepts: ["Files"] });
  const names = ['<img src=x onerror="throw 1">.txt', "b].txt"];
  const [send, rest] = [await dragOf(ui, { files: names }), await ui.box("c")];
  await send("dragEnter dragOver", { x: 600, y: 20 });
  await expect(list(ui)).toHaveAttribute("data-accepts");
  expect(await isTaken(ui)).toBe(false);
  await send("dragOver dragOver", "a");
  await send("dragOver dragOver", middle(rest));
  await expect(ui.announcer).toHaveText("Moved a file and 1 more to position 3 of 4.");
  expect((await ui.boxes()).c.y).toBe(rest.y + 40);
  await send("drop", middle(rest));
  await expect.poll(() => ui.ids()).toEqual(["a", "b", ...names, "c"]);
  await expect(ui.page.locator("img")).toHaveCount(0);
  await expectNothingLeft(ui);
});

test("text arrives in the type that is accepted, but a field keeps its own", async ({
  ui,
  page,
}) => {
  await ui.lab({ items: "ab", accepts: ["text/uri-list"], html: { b: "<textarea></textarea>" } });
  const items = [
    { mimeType: "text/plain", data: "plain" },
    { mimeType: "text/uri-list", data: "https://example.com/" },
  ];
  const send = await dragOf(ui, { items });
  await send(
    "dragEnter dragOver dragOver drop",
    middle(await page.locator("textarea").boundingBox()),
  );
  await expect(page.locator("textarea")).not.toHaveValue("");
  await send("dragEnter dragOver dragOver drop", "a");
  await ui.expectOrder("https://example.com/ a b");
});

test("a file that is dropped on a row's check box goes to the list", async ({ ui, page }) => {
  await ui.lab({ items: "ab", accepts: ["Files"], html: { a: "<input type=checkbox>" } });
  const at = middle(await page.getByRole("checkbox").boundingBox());
  await (
    await dragOf(ui, { files: ["c.txt"] })
  )("dragEnter dragOver drop", at);
  await expect(ui.row("c.txt")).toBeVisible();
});

test("a list that does not accept files leaves them to the browser", async ({ ui }) => {
  await ui.lab({ accepts: ["note"] });
  await (
    await dragOf(ui, { files: ["a.txt"] })
  )("dragEnter dragOver dragOver", "b");
  expect(await isTaken(ui)).toBe(false);
  await expectNothingLeft(ui);
});

test("a full list refuses them, and the browser does not open them", async ({ ui }) => {
  await ui.lab({ accepts: ["Files"] });
  await ui.command("full", ["=5"]);
  const send = await dragOf(ui, { files: ["a.txt"] });
  await send("dragEnter dragOver dragOver", "b");
  await expect(list(ui)).toHaveAttribute("data-refused");
  expect(await isTaken(ui)).toBe(true);
  await send("drop", "b");
  await expectNothingLeft(ui);
  await ui.expectOrder("abcde");
});

test("a drag that ends outside the window leaves nothing, even if its row has gone", async ({
  ui,
  page,
}) => {
  await ui.lab({ accepts: ["Files"] });
  const send = await dragOf(ui, { files: ["a.txt"] });
  await send("dragEnter dragOver dragOver", "b");
  await expect(list(ui)).toHaveAttribute("data-over");
  await send("dragOver dragCancel", { x: -10, y: 150 });
  await expectNothingLeft(ui);

  await send("dragEnter dragOver", "d");
  await expect(list(ui)).toHaveAttribute("data-over");
  await ui.command("items", [..."ab"]);
  await send("dragCancel", { x: -10, y: 150 });
  await page.mouse.move(600, 20);
  await expectNothingLeft(ui);
});

test("the explorer scene takes files, and has Favourites and a bin", async ({ ui, page }) => {
  await ui.scene("explorer");
  const titles = (locator) => expect(locator.locator("[data-sortable-title]"));
  await (
    await dragOf(ui, { files: ["Coast.jpg"] })
  )("dragEnter dragOver dragOver drop", "Photos/Hills.jpg");
  await titles(ui.row("Photos/")).toHaveText(["Photos", "Beach.jpg", "Coast.jpg", "Hills.jpg"]);

  const favourites = page.getByRole("list", { name: "Favourites" });
  await ui.press("Photos/Coast.jpg");
  await ui.moveTo(middle(await favourites.boundingBox()), 12);
  await expectNoViolations(ui, "over Favourites");
  await ui.release();
  await titles(favourites).toHaveText(["Coast.jpg"]);
  await ui.menu("Photos/Beach.jpg", "Move to Bin");
  await titles(ui.row("Photos/")).toHaveText(["Photos", "Coast.jpg", "Hills.jpg"]);
  for (const rows of [
    ["Photos", "Beach.jpg", "Coast.jpg", "Hills.jpg"],
    null,
    ["Photos", "Beach.jpg", "Hills.jpg"],
  ]) {
    await page.getByRole("button", { name: "Undo" }).click();
    await (rows ? titles(ui.row("Photos/")).toHaveText(rows) : titles(favourites).toHaveCount(0));
  }
});

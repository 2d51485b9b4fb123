// The server example's controlled lists, on a network that is slow or fails.
import { DATABASES, FOREIGN_ANSWERS, open, test } from "./support/server.js";
import { expect } from "./support/test.js";

const status = (page) => page.locator("main > [role=status]");
const ids = async (server) => (await server.tasks()).map((task) => task.id).join("");
/** Holds back the next request to this URL, and resolves to its route. */
const nextRequest = (page, url) => new Promise((resolve) => page.route(url, resolve, { times: 1 }));
/** The browser logs each request that fails. */
const expectOnlyFailedRequests = (ui) => {
  for (const fault of ui.faults.splice(0)) expect(fault).toContain("Failed to load resource");
};

test("a move shows at once, and rolls back with a message if it is refused", async ({
  ui,
  page,
  startServer,
}) => {
  await open(ui, (await startServer()).url);
  const request = new Promise((resolve) => page.route("**/moves", resolve));
  await ui.dragOver("1", "3");
  await ui.expectOrder("231456");
  await (await request).continue({ postData: '{"item":99,"before":null}' });
  await expect(page.getByRole("alert")).toHaveText(
    "That move was not saved: this list has no item 99",
  );
  await ui.expectOrder("123456");
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining("404")]);
});

for (const answer of FOREIGN_ANSWERS) {
  test(`a move is sent again after a foreign answer with the status ${answer.status}`, async ({
    ui,
    page,
    startServer,
  }) => {
    const server = await startServer();
    await open(ui, server.url);
    await page.route("**/moves", (route) => route.fulfill(answer));
    await ui.dragOver("1", "3");
    await expect(page.getByRole("alert")).toHaveText(
      `That move is not saved yet: a gateway or a sign-in page answered in the server's place (status ${answer.status})`,
    );
    await page.unroute("**/moves");
    await expect(status(page)).toHaveText("Saved");
    expect(await ids(server)).toBe("231456");
    expectOnlyFailedRequests(ui);
  });
}

test("moves wait for a server that hangs, and leaving meanwhile brings a warning", async ({
  ui,
  page,
  startServer,
}) => {
  const server = await startServer();
  await open(ui, server.url);
  server.pause();
  await ui.dragOver("1", "3");
  await ui.dragOver("6", "2");
  await ui.dragOver("4", "5");
  await expect(status(page)).toHaveText("Saving…");
  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe("beforeunload");
  await (await warning).dismiss();
  await expect(page.getByRole("alert")).toContainText("in time", { timeout: 20_000 });
  await ui.expectOrder("623154");
  server.resume();
  await expect(status(page)).toHaveText("Saved");
  expect(await ids(server)).toBe("623154");
});

test("the page reads again after a lost answer, and on coming back", async ({
  ui,
  page,
  startServer,
}) => {
  const server = await startServer();
  await open(ui, server.url);
  const request = nextRequest(page, "**/moves");
  await ui.dragOver("1", "3");
  await (await request).fetch();
  await server.move(6, 2);
  await (await request).abort();
  await ui.expectOrder("623145");
  await expect(page.getByRole("alert")).toHaveText("");
  await server.move(5, 6);
  await page.evaluate(() =>
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true })),
  );
  await ui.expectOrder("562314");
  expectOnlyFailedRequests(ui);
});

test("the Back button shows the new order", async ({ ui, page, startServer }) => {
  const server = await startServer();
  await open(ui, server.url);
  await ui.dragOver("1", "3");
  await expect.poll(() => ids(server)).toBe("231456");
  await expect(status(page)).toHaveText("Saved");
  await page.getByRole("link", { name: /sidebar/ }).click();
  await expect(page.getByRole("heading")).toHaveText("Sidebar of guest");
  await page.goBack();
  await ui.expectOrder("231456");
});

for (const engine of DATABASES) {
  test.describe(`the paged board on ${engine}`, () => {
    test.use({ engine });
    /** Ids depend on the database, so cards go by the number in their title. */
    const card = (page, number) =>
      page
        .locator("[data-sortable-item]", { hasText: new RegExp(`Card ${number}\\b`) })
        .getAttribute("data-id");
    const expectCards = (page, column, numbers) =>
      expect(page.locator(`#${column} [data-sortable-item] > span`)).toHaveText(
        numbers.map((number) => `Card ${number}`),
      );

    test("a card that is dropped last stays on its page", async ({ ui, page, startServer }) => {
      await open(ui, `${(await startServer()).url}/board`);
      await page
        .getByRole("region", { name: "To do" })
        .getByRole("button", { name: "Next" })
        .click();
      await expectCards(page, "todo", [6, 7, 8, 9, 10]);
      const read = page.waitForResponse("**/api/board?*");
      await ui.dragOver(await card(page, 6), await card(page, 10));
      const { cards } = await (await read).json();
      expect(cards.slice(0, 5).map(({ title }) => title.slice(5))).toEqual([
        "7",
        "8",
        "9",
        "10",
        "6",
      ]);
      await expectCards(page, "todo", [7, 8, 9, 10, 6]);
    });

    test("a late answer undoes no later move", async ({ ui, page, startServer }) => {
      await open(ui, `${(await startServer()).url}/board`);
      const [read, second] = [nextRequest(page, "**/api/board?*"), await card(page, 2)];
      await ui.dragOver(await card(page, 1), await card(page, 14));
      const response = await (await read).fetch();
      const move = nextRequest(page, "**/moves?*");
      await ui.menu(second, "Move to bottom");
      await (await read).fulfill({ response });
      await move;
      await expectCards(page, "todo", [3, 4, 5, 2, 6]);
      await (await move).continue();
      await expect(status(page)).toHaveText("Saved");
      await ui.reload();
      await expectCards(page, "todo", [3, 4, 5, 2, 6]);
      await expectCards(page, "doing", [13, 1, 14, 15, 16]);
    });
  });
}

// The server example's board, which shows a page of each column.
import {
  DATABASES,
  expectOnlyFailedRequests,
  nextRequest,
  open,
  status,
  test,
} from "./support/server.js";
import { expect } from "./support/test.js";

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
      await expectCards(page, "todo", [3, 4, 5, 2]);
      await (await move).continue();
      await expect(status(page)).toHaveText("Saved");
      await ui.reload();
      await expectCards(page, "todo", [3, 4, 5, 2, 6]);
      await expectCards(page, "doing", [13, 1, 14, 15, 16]);
    });

    /** Does what `act` does, and waits until the page has saved it and read the board again. */
    async function saved(page, act) {
      const read = page.waitForResponse("**/api/board?*");
      await act();
      await (await read).finished();
      await expect(status(page)).toHaveText("Saved");
    }
    const turn = (page, column, name) =>
      saved(page, () =>
        page.getByRole("region", { name: column }).getByRole("button", { name }).click(),
      );
    const toRight = async (ui, number) =>
      ui.keys(await card(ui.page, number), "Space ArrowRight End Space");
    const toLeft = async (ui, number) =>
      ui.keys(await card(ui.page, number), "Space ArrowLeft End Space");

    test("a move made while the server is down is sent on the next visit", async ({
      ui,
      page,
      startServer,
    }) => {
      const server = await startServer();
      const closed = await ui.newTab();
      await open(closed, `${server.url}/board`);
      await server.kill();
      await toRight(closed, 1);
      await expect(status(closed.page)).toContainText("“Card 1” is not saved yet");
      await closed.page.close();
      await startServer(new URL(server.url).port);
      await saved(page, () => open(ui, `${server.url}/board`));
      await page.evaluate(() => localStorage.clear());
      await ui.reload();
      await expectCards(page, "doing", [13, 14, 15, 16, 1]);
      expectOnlyFailedRequests(ui);
    });

    test("a refusal names the card, and is in view on a phone", async ({
      ui,
      page,
      startServer,
    }) => {
      await page.setViewportSize({ width: 390, height: 660 });
      await open(ui, `${(await startServer()).url}/board`);
      await page.route("**/moves?*", (route) =>
        route.continue({ postData: { ...route.request().postDataJSON(), item: 99999 } }),
      );
      await ui.menu(await card(page, 1), "Move down");
      await expect(page.locator("main p[role]")).toHaveText(
        "“Card 1” was not moved: this list has no item 99999.",
      );
      await expect(status(page)).toBeInViewport({ ratio: 0.99 });
      await expectCards(page, "todo", [1, 2, 3, 4, 5]);
      expectOnlyFailedRequests(ui);
    });

    test("a request that arrives after a later move undoes nothing", async ({
      ui,
      page,
      startServer,
    }) => {
      await open(ui, `${(await startServer()).url}/board`);
      const held = nextRequest(page, "**/moves?*");
      await saved(page, async () => {
        await toRight(ui, 1);
        await (await held).abort("timedout");
      });
      await saved(page, () => toLeft(ui, 1));
      expect((await page.request.fetch((await held).request())).status()).toBe(204);
      await ui.reload();
      await expectCards(page, "doing", [13, 14, 15, 16]);
      expectOnlyFailedRequests(ui);
    });

    test("a card reaches its column though its only neighbour has gone", async ({
      ui,
      page,
      startServer,
    }) => {
      const url = `${(await startServer()).url}/board`;
      await open(ui, url);
      const held = nextRequest(page, "**/moves?*");
      await toRight(ui, 1);
      await toRight(ui, 2);
      const request = (await held).request();
      const gone = { ...request.postDataJSON(), item: Number(await card(page, 16)), after: null };
      const data = { ...gone, to_list: gone.from_list };
      expect((await page.request.post(request.url(), { data })).status()).toBe(204);
      await saved(page, async () => (await held).continue());
      await expectCards(page, "doing", [13, 14, 15, 1, 2]);
    });

    test("cards that are put last on a full page stay in view", async ({
      ui,
      page,
      startServer,
    }) => {
      await open(ui, `${(await startServer()).url}/board`);
      for (const number of [13, 14]) await saved(page, () => toLeft(ui, number));
      await expectCards(page, "todo", [1, 2, 3, 4, 5, 13, 14]);
      await turn(page, "To do", "Next");
      await expectCards(page, "todo", [13, 14, 6, 7, 8]);
    });

    test("a column whose last page has emptied stays on its page when it fills again", async ({
      ui,
      page,
      startServer,
    }) => {
      await open(ui, `${(await startServer()).url}/board`);
      await turn(page, "Done", "Next");
      await expectCards(page, "done", [22, 23, 24]);
      for (const number of [22, 23, 24]) await saved(page, () => toLeft(ui, number));
      await expectCards(page, "done", [17, 18, 19, 20, 21]);
      await saved(page, async () => ui.keys(await card(page, 13), "Space ArrowRight Home Space"));
      await expectCards(page, "done", [13, 17, 18, 19, 20, 21]);
    });
  });
}

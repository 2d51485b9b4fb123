// The server example's controlled lists, on a network that is slow or fails.
import {
  FOREIGN_ANSWERS,
  expectOnlyFailedRequests,
  nextRequest,
  open,
  status,
  test,
} from "./support/server.js";
import { expect } from "./support/test.js";

const ids = async (server, scope) => (await server.tasks(scope)).map((task) => task.id).join("");

test("a move shows at once, and rolls back with a message if it is refused", async ({
  ui,
  page,
  startServer,
}) => {
  await open(ui, (await startServer()).url);
  const request = new Promise((resolve) => page.route("**/moves?*", resolve));
  await ui.dragOver("1", "3");
  await ui.expectOrder("231456");
  await (await request).continue({ postData: '{"item":99,"before":null}' });
  await expect(status(page)).toHaveText(
    "“Answer the mail” was not moved: this list has no item 99.",
  );
  await ui.expectOrder("123456");
  expect(ui.faults.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("a move that the server cannot read holds up no later one", async ({
  ui,
  page,
  startServer,
}) => {
  const server = await startServer();
  await open(ui, server.url);
  const request = nextRequest(page, "**/moves?*");
  await ui.dragOver("1", "3");
  await ui.dragOver("6", "4");
  await (await request).continue({ postData: "{" });
  await expect.poll(() => ids(server)).toBe("123645");
  await expect(status(page)).toContainText("“Answer the mail” was not moved");
  expectOnlyFailedRequests(ui);
});

const PLAIN_ANSWERS = [404, 401].map((status) => ({
  status,
  contentType: "text/plain",
  body: "No",
}));

for (const answer of [...FOREIGN_ANSWERS, ...PLAIN_ANSWERS]) {
  test(`a move is sent again after a foreign answer with the status ${answer.status}`, async ({
    ui,
    page,
    startServer,
  }) => {
    const server = await startServer();
    await open(ui, server.url);
    await page.route("**/moves?*", (route) => route.fulfill(answer));
    await ui.dragOver("1", "3");
    await expect(status(page)).toHaveText(
      `“Answer the mail” is not saved yet: a gateway or a sign-in page answered in the server's place (status ${answer.status}).`,
    );
    await page.unroute("**/moves?*");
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
  await expect(status(page)).toContainText("in time", { timeout: 20_000 });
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
  const request = nextRequest(page, "**/moves?*");
  await ui.dragOver("1", "3");
  await (await request).fetch();
  await server.move(6, 2);
  await (await request).abort();
  await ui.expectOrder("623145");
  await expect(status(page)).toHaveText("Saved");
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

test("a move that a closed tab has left is sent before this tab's own", async ({
  ui,
  page,
  startServer,
}) => {
  const server = await startServer();
  const closed = await ui.newTab();
  for (const tab of [ui, closed]) await open(tab, server.url);
  await closed.page.route("**/moves?*", (route) => route.abort());
  await closed.dragOver("1", "3");
  await expect(status(closed.page)).toContainText("not saved yet");
  await closed.page.close();
  await ui.menu("1", "Move to bottom");
  await expect.poll(() => ids(server)).toBe("234561");
  await expect(status(page)).toHaveText("Saved");
  await open(ui, server.url);
  await expect(status(page)).toHaveText("Saved");
  expect(await ids(server)).toBe("234561");
  expectOnlyFailedRequests(ui);
});

test("a page that names no user keeps the one who is signed in, and says who", async ({
  ui,
  page,
  startServer,
}) => {
  const server = await startServer();
  await open(ui, `${server.url}/?user=ann`);
  await page.route("**/moves?*", (route) => route.abort());
  await ui.dragOver("1", "3");
  const other = await ui.newTab();
  for (const path of ["/board", "/sidebar"]) {
    await open(other, server.url + path);
    await expect(other.page.locator("h1")).toContainText("of ann");
  }
  await open(other, server.url);
  await expect(other.page.locator("h1")).toHaveText("Today's tasks of ann");
  await page.unroute("**/moves?*");
  await expect(status(page)).toHaveText("Saved");
  expect(await ids(server, { user: "ann" })).toBe("231456");
  expectOnlyFailedRequests(ui);
});

test("a move waits while another user is signed in", async ({ ui, page, startServer }) => {
  const server = await startServer();
  const other = await ui.newTab();
  await open(ui, `${server.url}/?user=ann`);
  await open(other, `${server.url}/?user=bob`);
  await ui.dragOver("1", "3");
  await expect(status(page)).toContainText("is not saved yet: another user has signed in");
  await open(other, `${server.url}/?user=ann`);
  await expect.poll(() => ids(server, { user: "ann" })).toBe("231456");
  expectOnlyFailedRequests(ui);
});

test("the user is checked whatever bytes the site's other cookies have", async ({
  startServer,
}) => {
  const { url } = await startServer();
  for (const cookie of ["city=Zürich; signed-in-as=bob", "signed-in-as=bob;x=\xff"]) {
    const response = await fetch(`${url}/api/board?user=ann`, { headers: { cookie } });
    expect(response.status).toBe(403);
  }
});

import { randomIntegers } from "./support/random.js";
import { idsInHtml } from "./support/server-rendering.js";
import { DATABASES, open, psql, test } from "./support/server.js";
import { expect } from "./support/test.js";

const ids = (tasks) => tasks.map((task) => task.id);
const moved = (order, item, before) => {
  const rest = order.filter((id) => id !== item);
  return item === before
    ? order
    : rest.toSpliced(before === null ? rest.length : rest.indexOf(before), 0, item);
};

function randomMoves(seed, items) {
  const next = randomIntegers(seed);
  const pick = (choices) => choices[next() % choices.length];
  return () => [pick(items), pick([...items, null])];
}

for (const engine of DATABASES) {
  test.describe(`on ${engine}`, () => {
    test.use({ engine });

    test("a drag changes one key, and the server renders the new order", async ({
      ui,
      startServer,
    }) => {
      const server = await startServer();
      await open(ui, server.url);
      const before = await server.tasks();
      const [first, second, third, ...rest] = ids(before);
      await ui.dragOver(String(first), String(third));
      const order = [second, third, first, ...rest];
      await expect.poll(async () => ids(await server.tasks())).toEqual(order);
      expect(
        ids((await server.tasks()).filter((task) => !before.some((old) => old.key === task.key))),
      ).toEqual([first]);

      const html = await (await fetch(server.url)).text();
      expect(idsInHtml(html).map(Number)).toEqual(order);
      expect(html).not.toMatch(/style=|<style/);
      expect(ids(await server.tasks({ user: "other" }))).toEqual(
        ids(await server.tasks({ user: "other" })).toSorted((a, b) => a - b),
      );
    });

    test("unknown, foreign, malformed and oversized requests get a clear 4xx", async ({
      startServer,
    }) => {
      const server = await startServer();
      const [mine, theirs, elsewhere] = [
        await server.tasks(),
        await server.tasks({ user: "other" }),
        await server.tasks({ list: "later" }),
      ];
      for (const [request, status, text] of [
        [server.move(999, null), 404, "no item 999"],
        [server.move(mine[0].id, 999), 404, "no item 999"],
        [server.move(theirs[0].id, null), 404, `no item ${theirs[0].id}`],
        [server.move(mine[0].id, elsewhere[2].id), 404, `no item ${elsewhere[2].id}`],
        [server.move(mine[0].id, null, { user: "a'%00b" }), 400, "names have"],
        [server.move("one", null), 422, "item"],
        [server.post("{"), 400, "JSON"],
        [server.post(`{"item":1${" ".repeat(2000)}}`), 413, "limit"],
      ]) {
        const response = await request;
        expect([response.status, await response.text()]).toEqual([
          status,
          expect.stringContaining(text),
        ]);
      }
      expect([await server.tasks(), await server.tasks({ user: "other" })]).toEqual([mine, theirs]);
    });

    test("moves follow a plain model, and keys that grow too long are re-spaced", async ({
      startServer,
    }) => {
      const server = await startServer();
      let order = ids(await server.tasks());
      const [next, lengths] = [randomMoves(1, order), []];
      for (let step = 0; step < 700; step++) {
        // After a few at random, the three middle items chase each other into ever smaller gaps.
        const [item, before] =
          step < 50 ? next() : step % 2 ? [order[1], order[3]] : [order[3], order[2]];
        expect((await server.move(item, before)).status).toBe(204);
        order = moved(order, item, before);
        const tasks = await server.tasks();
        expect(ids(tasks)).toEqual(order);
        lengths.push(Math.max(...tasks.map((task) => task.key.length)));
      }
      expect(Math.max(...lengths)).toBe(60);
      expect(Math.min(...lengths.slice(lengths.indexOf(60)))).toBeLessThanOrEqual(3);
    });

    test("eight clients moving at once through two servers lose and double nothing", async ({
      startServer,
    }) => {
      const servers = [await startServer(), await startServer()];
      const items = ids(await servers[0].tasks());
      const statuses = new Set();
      const client = async (_, number) => {
        const next = randomMoves(number, items);
        for (let move = 0; move < 200; move++)
          statuses.add((await servers[number % 2].move(...next())).status);
      };
      await Promise.all(Array.from({ length: 8 }, client));
      expect([...statuses]).toEqual([204]);
      const tasks = await servers[1].tasks();
      expect(ids(tasks).toSorted()).toEqual(items.toSorted());
      expect(new Set(tasks.map((task) => task.key)).size).toBe(items.length);
    });

    test("killing a server mid-run loses no acknowledged move", async ({ startServer }) => {
      const doomed = await startServer();
      let acknowledged = 0;
      const client = async (_, number) => {
        const scope = { user: `user-${number}` };
        let order = ids(await doomed.tasks(scope));
        const next = randomMoves(number, order);
        for (let move = 0; move < 2000; move++) {
          const [item, before] = next();
          const response = await doomed.move(item, before, scope).catch(() => null);
          // The move that was on its way may or may not have been made.
          if (!response) return { scope, possible: [order, moved(order, item, before)] };
          expect(response.status).toBe(204);
          order = moved(order, item, before);
          if (++acknowledged === 300) doomed.kill();
        }
      };
      const clients = await Promise.all(Array.from({ length: 4 }, client));
      const survivor = await startServer();
      for (const { scope, possible } of clients)
        expect(possible).toContainEqual(ids(await survivor.tasks(scope)));
    });
  });
}

test.describe("on postgres", () => {
  test.use({ engine: "postgres" });

  test("a language collation sorts keys wrongly, and the column's does not", async ({
    database,
    startServer,
  }) => {
    const server = await startServer();
    const keys = (await server.tasks()).map((task) => task.key);
    const sorted = (collation) =>
      psql(database, `SELECT key FROM tasks ORDER BY key ${collation}`).split("\n");
    expect([keys, sorted("")]).toEqual([keys.toSorted(), keys.toSorted()]);
    expect(sorted('COLLATE "en-x-icu"')).not.toEqual(keys);
  });

  test("a move is one UPDATE of one row, and a key conflict is retried", async ({
    database,
    startServer,
  }) => {
    const server = await startServer();
    const [first, second] = ids(await server.tasks());
    // A sequence counts attempts even when they are rolled back; the first two clash with a taken key.
    psql(
      database,
      `
      CREATE SEQUENCE attempts; CREATE TABLE clashes AS SELECT 0 AS until;
      CREATE FUNCTION count_attempt() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF nextval('attempts') <= (SELECT until FROM clashes) THEN NEW.key := (SELECT min(key) FROM tasks WHERE id <> NEW.id); END IF;
        RETURN NEW; END $$;
      CREATE TRIGGER counted BEFORE UPDATE ON tasks FOR EACH ROW EXECUTE FUNCTION count_attempt()`,
    );
    const attempts = () => Number(psql(database, "SELECT last_value FROM attempts"));
    expect([(await server.move(first, null)).status, attempts()]).toEqual([204, 1]);
    psql(database, "UPDATE clashes SET until = 3");
    expect([(await server.move(second, null)).status, attempts()]).toEqual([204, 4]);
    psql(database, "UPDATE clashes SET until = 1000");
    expect([(await server.move(first, null)).status, attempts()]).toEqual([409, 24]);
  });
});

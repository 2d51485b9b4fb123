import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { builds, test as base } from "./test.js";

export const psql = (url, sql) =>
  execFileSync("psql", [url, "-qAt", "-v", "ON_ERROR_STOP=1", "-c", sql], {
    encoding: "utf8",
  }).trim();

/** One process of examples/server. */
async function start(database) {
  const env = {
    ...process.env,
    PORT: "0",
    DATABASE_URL: database,
    PKG_DIR: join(builds, "server"),
  };
  const child = spawn(join(builds, "serve"), { env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(child.stdout, "data"), exited]);
  const [url] = String(line).match(/http:\S+\d/);
  const post = (body, { user = "guest", list = "today" } = {}) =>
    fetch(`${url}/api/lists/${list}/moves?user=${user}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
  /** Calls one of the sidebar's server functions. */
  const call = (name, input) =>
    fetch(`${url}/api/sidebar/${name}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(input),
    });
  return {
    url,
    call,
    sidebar: async (user) => (await call("load", { user })).json(),
    post,
    move: (item, before, scope) => post(JSON.stringify({ item, before }), scope),
    tasks: async ({ user = "guest", list = "today" } = {}) =>
      (await fetch(`${url}/api/lists/${list}?user=${user}`)).json(),
    kill: () => (child.kill("SIGKILL"), exited),
  };
}

export const test = base.extend({
  engine: ["sqlite", { option: true }],

  /** The URL of a new, empty database. scripts/test starts the PostgreSQL server. */
  database: async ({ engine }, use, info) => {
    if (engine === "sqlite") return use(`sqlite://${info.outputPath("tasks.db")}?mode=rwc`);
    const name = `test_${randomUUID().replaceAll("-", "")}`;
    psql(`${process.env.SORTABLE_POSTGRES}/postgres`, `CREATE DATABASE ${name}`);
    await use(`${process.env.SORTABLE_POSTGRES}/${name}`);
  },

  /** Starts a server on that database, and stops it after the test. */
  startServer: async ({ database }, use) => {
    const servers = [];
    await use(async () => {
      const server = await start(database);
      servers.push(server);
      return server;
    });
    await Promise.all(servers.map((server) => server.kill()));
  },
});

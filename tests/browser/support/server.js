import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { builds, expect, test as base } from "./test.js";

/** The values of the `engine` option. */
export const DATABASES = ["sqlite", "postgres"];

/** What may answer in the server's place, for `route.fulfill`. */
export const FOREIGN_ANSWERS = [
  { status: 502, contentType: "text/html", body: "<h1>Bad Gateway</h1>" },
  { status: 503, body: "" },
  { status: 200, contentType: "text/html", body: "<h1>Sign in</h1>" },
];

export const psql = (url, sql) =>
  execFileSync("psql", [url, "-qAt", "-v", "ON_ERROR_STOP=1", "-c", sql], {
    encoding: "utf8",
  }).trim();

/** Opens a page of the example, and waits until it has hydrated. */
export async function open(ui, url) {
  await ui.page.goto(url);
  await expect(ui.page.locator("[data-sortable-handle]").first()).toHaveAccessibleName(
    /^Reorder (?!item)/,
  );
}

export const status = (page) => page.locator("main > [role=status]");

/** Holds back the next request to this URL, and resolves to its route. */
export const nextRequest = (page, url) =>
  new Promise((resolve) => page.route(url, resolve, { times: 1 }));

/** The browser logs each request that fails. */
export function expectOnlyFailedRequests(ui) {
  for (const fault of ui.faults.splice(0)) expect(fault).toContain("Failed to load resource");
}

/** Starts a program that prints its address. */
export async function launch(program, settings) {
  const env = { ...process.env, ...settings };
  const child = spawn(program, { env, stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  const [line] = await Promise.race([once(child.stdout, "data"), exited]);
  return {
    url: String(line).match(/http:\S+\d/)[0],
    kill: () => (child.kill("SIGKILL"), exited),
    /** While it is paused it takes connections, and answers none. */
    pause: () => child.kill("SIGSTOP"),
    resume: () => child.kill("SIGCONT"),
  };
}

/** One process of examples/server. SORTABLE_SITE is where cargo-leptos has built it, if it has. */
async function start(database, port) {
  const site = process.env.SORTABLE_SITE;
  const [program, files] = site
    ? [join(builds, "../debug/serve"), { LEPTOS_SITE_ROOT: site }]
    : [join(builds, "serve"), { PKG_DIR: join(builds, "server") }];
  const { url, ...control } = await launch(program, {
    PORT: port,
    DATABASE_URL: database,
    ...files,
  });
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
    ...control,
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
    await use(async (port = "0") => {
      const server = await start(database, port);
      servers.push(server);
      return server;
    });
    await Promise.all(servers.map((server) => server.kill()));
  },
});

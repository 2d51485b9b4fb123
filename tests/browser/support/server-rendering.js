// HTML that a server has rendered, and its hydration in the lab.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { builds } from "./test.js";

/** The lab's HTML for `options`. `cookies` is the request's Cookie header, if it has one. */
export const render = (options, cookies) =>
  execFileSync(join(builds, "lab-server"), [JSON.stringify(options)], {
    encoding: "utf8",
    env: { ...process.env, HTTP_COOKIE: cookies },
  });

/** From its next load on, the lab starts with this HTML and hydrates it. */
export const setServedHtml = (page, html) =>
  page.addInitScript((html) => (window.served = html), html);

/** The rows' ids, in the order of the HTML. */
export const idsInHtml = (html) => [...html.matchAll(/data-id="(\w+)"/g)].map((match) => match[1]);

/** Each kind of page: the lab's options for rows a, b and c, and the keys that put a last. */
export const PAGE_KINDS = {
  list: [{ items: [..."abc"] }, "Space End Space"],
  table: [{ page: "table", items: [..."abc"] }, "Space End Space"],
  board: [
    { page: "board", lists: ["one", "two"], items: ["a@one", "b@one", "c@one"] },
    "Space ArrowRight Space",
  ],
  tree: [{ page: "tree", items: ["a", "b", "c@b"] }, "Space End ArrowRight Space"],
  "virtual list": [{ items: [..."abc"], virtualRows: "fixed" }, "Space End Space"],
};

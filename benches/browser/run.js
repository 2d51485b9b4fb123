// Prints the medians of interleaved drags as a Markdown table.
// RUNS, ROWS and CONTENDERS narrow it down, as in RUNS=3 ROWS=100,1000 CONTENDERS=ours,floor.
import { readFile, writeFile } from "node:fs/promises";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { serve } from "../../tests/browser/support/serve.js";
import { measure } from "./drag.js";

const PEERS = ["sortablejs", "hello-pangea", "dnd-kit"];
const runs = Number(process.env.RUNS ?? 9);
const sizes = (process.env.ROWS ?? "100,1000,10000,100000").split(",").map(Number);
const wanted = process.env.CONTENDERS?.split(",") ?? ["ours", "floor", ...PEERS, "virtual"];
// dnd-kit takes minutes a run at 10,000 rows, and only virtual rows are meant for 100,000.
const enters = (name, rows) =>
  name === "virtual" ? rows === 100_000 : rows < (name === "dnd-kit" ? 10_000 : 100_000);

const pages = join(process.env.SORTABLE_BUILDS, "bench");
const entryPoints = ["floor", ...PEERS].map((name) => `benches/browser/pages/${name}.js`);
await build({
  entryPoints,
  outdir: pages,
  bundle: true,
  minify: true,
  format: "esm",
  define: { "process.env.NODE_ENV": '"production"' },
});
const styles = ["sortable", "demo", "plain"]
  .map((name) => `<link rel="stylesheet" href="/style/${name}.css">`)
  .join("");
for (const name of ["floor", ...PEERS]) {
  await writeFile(
    join(pages, `${name}.html`),
    `<!doctype html>${styles}<body><script type="module" src="${name}.js"></script>`,
  );
}

const server = await serve([
  ["/style/", "style"],
  ["/", pages],
  ["/", "dist"],
  ["/", "tests/lab/web"],
]);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const path = (name) =>
  ({ ours: "/?scene=plain&", virtual: "/?scene=virtual&" })[name] ?? `/${name}.html?`;
const entries = sizes.flatMap((rows) =>
  wanted.filter((name) => enters(name, rows)).map((name) => ({ name, rows, results: [] })),
);
for (let run = 1; run <= runs; run++) {
  console.error(`Run ${run} of ${runs}`);
  for (const { name, rows, results } of entries)
    results.push(await measure(browser, `${server.url}${path(name)}rows=${rows}`, rows));
}

const median = ({ results }, part) =>
  results.map((result) => result[part]).sort((a, b) => a - b)[results.length >> 1];
console.log(
  `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${runs}\n`,
);
console.log(
  "| rows | contender | lift, ms | move, ms | drop, ms | in all, ms | of the fastest peer | mount, ms | memory, MB |",
);
console.log(`|${" --- |".repeat(9)}`);
for (const entry of entries) {
  const peers = entries.filter(({ name, rows }) => rows === entry.rows && PEERS.includes(name));
  const ratio = peers.length
    ? (median(entry, "all") / Math.min(...peers.map((peer) => median(peer, "all")))).toFixed(2)
    : "";
  const times = ["lift", "move", "drop", "all"].map((part) => median(entry, part).toFixed(0));
  console.log(
    `| ${[entry.rows, entry.name, ...times, ratio, median(entry, "mount").toFixed(0), median(entry, "memory").toFixed(1)].join(" | ")} |`,
  );
}
console.log("\n| peer, as a whole app | gzipped, KB |\n| --- | --- |");
for (const name of PEERS)
  console.log(
    `| ${name} | ${(gzipSync(await readFile(join(pages, `${name}.js`)), { level: 9 }).length / 1000).toFixed(0)} |`,
  );
await browser.close();
server.close();

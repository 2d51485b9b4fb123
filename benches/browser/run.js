// Prints the medians of interleaved drags as Markdown tables.
// To narrow it down: RUNS=3 ROWS=100,1000 CONTENDERS=ours,floor.
import { readFile } from "node:fs/promises";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { PAGES, PEERS, withContenders } from "./contenders.js";
import { longestTask, measure } from "./drag.js";
import { median, printTable } from "./tables.js";

const RUNS = Number(process.env.RUNS ?? 9);
/** A phone is taken to be this many times slower. */
const SLOWDOWN = 4;

const medianOf = ({ results }, part) => median(results.map((result) => result[part]));
const cell = (entry, part) => medianOf(entry, part)?.toFixed(part === "memory" ? 1 : 0) ?? "";

function printResults(entries) {
  const ratio = (entry) => {
    const peer = entries.find(({ name, rows }) => name === "sortablejs" && rows === entry.rows);
    return peer && entry.drags !== false
      ? (medianOf(entry, "all") / medianOf(peer, "all")).toFixed(2)
      : "";
  };
  const cells = (entry, parts) => parts.map((part) => cell(entry, part));
  printTable(
    [
      ...["rows", "contender", "lift", "move", "drop", "in all", "of SortableJS"],
      ...["first mount", "mount with an order", "memory, MB"],
    ],
    entries.map((entry) => [
      ...[entry.rows, entry.name, ...cells(entry, ["lift", "move", "drop", "all"]), ratio(entry)],
      ...cells(entry, ["mount", "remount", "memory"]),
    ]),
  );
  printTable(
    [`1000 rows, CPU slowed ${SLOWDOWN} times`, "longest task"],
    entries.filter(isSlowed).map((entry) => [entry.name, cell(entry, "longest")]),
  );
}

const isSlowed = ({ name, rows }) => rows === 1000 && ["ours", "sortablejs"].includes(name);

async function gzipped(name) {
  const script = await readFile(join(PAGES, `${name}.js`));
  return [name, (gzipSync(script, { level: 9 }).length / 1000).toFixed(0)];
}

await withContenders(async (browser, contenders) => {
  const entries = contenders.map((entry) => ({ ...entry, results: [] }));
  // Those that are compared run side by side.
  const place = ({ name, rows }) =>
    ["board", "virtual-board", "tree"].includes(name) ? Infinity : rows;
  entries.sort((a, b) => place(a) - place(b) || 0);
  for (let run = 1; run <= RUNS; run++) {
    console.error(`Run ${run} of ${RUNS}`);
    for (const entry of entries) {
      const result = await measure(browser, entry);
      if (isSlowed(entry)) result.longest = await longestTask(browser, entry, SLOWDOWN);
      entry.results.push(result);
    }
  }
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`Chromium ${browser.version()}, ${machine}, medians of ${RUNS}, times in ms`);
  printResults(entries);
  printTable(["peer, as a whole app", "gzipped, KB"], await Promise.all(PEERS.map(gzipped)));
});

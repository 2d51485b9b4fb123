// The pages that are measured, built and served. ROWS and CONTENDERS narrow them down.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { serve } from "../../tests/browser/support/serve.js";

export const PEERS = ["sortablejs", "hello-pangea", "dnd-kit"];
export const PAGES = join(process.env.SORTABLE_BUILDS, "bench");

const SIZES = [100, 1000, 10_000];
const CONTENDERS = {
  ours: { path: "/?scene=plain&", sizes: SIZES },
  alone: { path: "/alone/?", sizes: SIZES },
  for: { path: "/for/?", sizes: SIZES, drags: false },
  floor: { path: "/floor.html?", sizes: SIZES },
  sortablejs: { path: "/sortablejs.html?", sizes: SIZES },
  "hello-pangea": { path: "/hello-pangea.html?", sizes: SIZES },
  // It takes minutes a run at 10,000 rows.
  "dnd-kit": { path: "/dnd-kit.html?", sizes: [100, 1000] },
  virtual: { path: "/?scene=virtual&", sizes: [100_000] },
  // Row 1 goes across three of 20 lists, into the fourth.
  board: { path: "/?scene=plain-board&", sizes: [400, 4000], toX: 980, top: 32, list: 3 },
  "virtual-board": { path: "/?scene=board&", sizes: [20_000], toX: 980, top: 32, list: 3 },
  // Row 1 is indented, and goes into row 11.
  tree: { path: "/?scene=plain-tree&", sizes: [500, 5000], fromX: 48 },
};

async function buildScripts() {
  const names = ["floor", ...PEERS];
  await build({
    entryPoints: names.map((name) => `benches/browser/pages/${name}.js`),
    outdir: PAGES,
    bundle: true,
    minify: true,
    format: "esm",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const styles = ["sortable", "demo", "plain"]
    .map((name) => `<link rel="stylesheet" href="/style/${name}.css">`)
    .join("");
  for (const name of names) {
    const html = `<!doctype html>${styles}<body><script type="module" src="${name}.js"></script>`;
    await writeFile(join(PAGES, `${name}.html`), html);
  }
}

/** Calls `run` with a browser and an entry for each contender and size. */
export async function withContenders(run) {
  await buildScripts();
  const server = await serve([
    ["/style/", "style"],
    ["/", PAGES],
    ["/", "dist"],
    ["/", "tests/lab/web"],
  ]);
  const isWanted = (list, value) => list?.split(",").includes(String(value)) ?? true;
  const entries = Object.entries(CONTENDERS)
    .flatMap(([name, { path, sizes, ...rest }]) =>
      sizes.map((rows) => {
        const url = `${server.url}${path}rows=${rows}`;
        return { name, rows, url, ...rest };
      }),
    )
    .filter(({ name }) => isWanted(process.env.CONTENDERS, name))
    .filter(({ rows }) => isWanted(process.env.ROWS, rows));
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  try {
    await run(browser, entries);
  } finally {
    await browser.close();
    server.close();
  }
}

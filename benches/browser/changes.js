// Prints what each change costs, beside a bare <For>, as Markdown tables.
// To narrow it down: SHAPES=tree OWNERS=order PARTS=none,index CHANGES=edit,fold SIZES=300,3000 RUNS=1.
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { serve } from "../../tests/browser/support/serve.js";
import { median, printTable } from "./tables.js";
import { Tab } from "./tab.js";

const listed = (name, all) => process.env[name]?.split(",") ?? all;
const RUNS = Number(process.env.RUNS ?? 3);
const sizesOf = (shape) => listed("SIZES", [500, shape === "virtual-tree" ? 50_000 : 5000]);
const HOOKS = ["use_item", "index", "selected", "drag", "menu", "button", "fold", "item_label"];
const PARTS = listed("PARTS", ["none", "all", ...HOOKS, "resizable"]);
const OWNERS = listed("OWNERS", ["controlled", "order", "orders"]);
/** A long order is written this many milliseconds after a change, at the latest. */
const SAVING = 300;

const act = (name) => (tab) =>
  tab.run(`dispatchEvent(new CustomEvent("act", { detail: "${name}" }))`);
const keys =
  (...all) =>
  async (tab) => {
    for (const key of all) await tab.page.keyboard.press(key);
  };
const focusFirst = (tab) => tab.run('document.querySelector("[data-sortable-handle]").focus()');
/** Takes the second row down past four others in 30 frames, and drops it. */
async function drag(tab) {
  const from = await tab.run(`document.querySelectorAll("[data-sortable-handle]")[1]
    .getBoundingClientRect().toJSON()`);
  const at = (step) => ({ x: from.x + 10, y: from.y + 10 + (step * 175) / 30 });
  await tab.mouse("mousePressed", at(0), 1);
  for (let step = 1; step <= 30; step++) {
    await tab.mouse("mouseMoved", at(step), 1);
    await tab.frame();
  }
  await tab.mouse("mouseReleased", at(30), 0);
}
const thereAndBack = (name) => [
  [name, act(name)],
  [name, act(`${name}-`)],
];
const saved = (steps) => steps.map(([name, step]) => [name, step, SAVING]);

/** Each step has the name of the change that it is timed as, or none, and how long its saving takes. */
function stepsOf({ shape, owner }) {
  const [isOurs, hasOrder] = [owner !== "for", owner === "order"];
  const saving = hasOrder ? SAVING : 0;
  const lift = [act("select half"), focusFirst, keys("Space", "End")].map((step) => [null, step]);
  const items = [...thereAndBack("edit"), ["add", act("add")], ["remove", act("add-")]];
  if (shape === "lists") return [items];
  const tree = [
    [[null, act("search-")], ...thereAndBack("search"), [null, act("end search")]],
    thereAndBack("fold"),
  ];
  const other = (end) => [
    [null, act(`move elsewhere${end}`)],
    ["other tab", act("other tab"), SAVING],
  ];
  return [
    items,
    thereAndBack("filter"),
    ...(shape.endsWith("tree") ? tree : []),
    isOurs ? [["drag", drag, saving]] : [],
    isOurs ? thereAndBack("select") : [],
    [
      ...(isOurs ? lift : []),
      ["move many", isOurs ? keys("Space") : act("move"), saving],
      ["undo", act("undo"), saving],
      [null, act("select half-")],
    ],
    ...(hasOrder
      ? [saved(thereAndBack("layout")), saved(thereAndBack("resize")), ["", "-"].flatMap(other)]
      : []),
  ];
}

/** The median CPU time of each change. The first run only warms the page up. */
async function measure(browser, site, page, rows) {
  const parts = page.parts === "all" ? HOOKS.join() : page.parts;
  const url = `${site}/?${new URLSearchParams({ ...page, parts, rows })}`;
  const [tab, times] = [await Tab.open(browser, url), {}];
  tab.page.on("pageerror", (error) => console.error(url, error));
  await tab.cpuAfter(SAVING);
  const isWanted = ([name]) => name && listed("CHANGES", [name]).includes(name);
  for (const steps of stepsOf(page).filter((steps) => steps.some(isWanted))) {
    for (let run = 0; run <= RUNS; run++) {
      for (const [name, step, wait = 0] of steps) {
        const before = await tab.cpu();
        await step(tab);
        const time = (await tab.cpuAfter(wait)) - before;
        if (name && run > 0) (times[name] ??= []).push(time);
      }
    }
  }
  await tab.page.close();
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

function pagesOf(shape) {
  const owners = OWNERS.filter((owner) => owner !== "orders" || shape === "lists");
  // The parts are the same code in every shape, so each is tried alone in one.
  const isTried = ({ owner, parts }) =>
    process.env.PARTS ||
    parts === "none" ||
    (parts === "all" && shape !== "lists") ||
    (shape === "tree" && owner === "order");
  const ours = owners.flatMap((owner) => PARTS.map((parts) => ({ shape, owner, parts })));
  const bareParts = shape === "virtual-tree" ? [] : ["none", "all"];
  const bare = bareParts.map((parts) => ({ shape, owner: "for", parts }));
  return [...bare.filter(({ parts }) => PARTS.includes(parts)), ...ours].filter(isTried);
}

const server = await serve([
  ["/", join(process.env.SORTABLE_BUILDS, "bench/changes")],
  ["/", "tests/lab/web"],
]);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
for (const shape of listed("SHAPES", [
  "list",
  "virtual",
  "board",
  "tree",
  "virtual-tree",
  "lists",
])) {
  const results = [];
  for (const page of pagesOf(shape)) {
    const bySize = [];
    for (const rows of sizesOf(shape)) bySize.push(await measure(browser, server.url, page, rows));
    results.push({ ...page, bySize });
  }
  const changes = [...new Set(results.flatMap(({ bySize }) => Object.keys(bySize[0])))];
  const cell = ({ bySize }, change) =>
    change in bySize[0] ? bySize.map((times) => times[change].toFixed(1)).join(" / ") : "";
  printTable(
    [`${shape}: ms with ${sizesOf(shape).join(" / ")} rows`, ...changes],
    results.map((it) => [`${it.owner}, ${it.parts}`, ...changes.map((name) => cell(it, name))]),
  );
}
await browser.close();
server.close();

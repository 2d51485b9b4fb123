// Prints how much code each module has in the wasm files that are given as arguments.
import { basename } from "node:path";
import { readWasm } from "./functions.js";

const CRATES = {
  "serde and serde_json": /^<?&?(serde|zmij|itoa)/,
  "Leptos and web-sys": /^<?&?(leptos|tachys|reactive_graph|indexmap|js_sys|web_sys|wasm_|gloo)/,
  "the standard library": /^<?&?(core|alloc|std|hashbrown|dlmalloc|compiler_builtins)::/,
};

/**
 * A function counts whole for the module that defines it, with all that was inlined into it.
 * @param {string} name
 * @returns {string}
 */
function moduleOf(name) {
  const own = name.match(/^<?leptos_sortable::(\w+)/);
  if (own) return `\`${own[1]}\``;
  return Object.keys(CRATES).find((crate) => CRATES[crate].test(name)) ?? "the app, and the rest";
}

const paths = process.argv.slice(2);
const sizes = paths.map((path) => {
  const { functions, dataBytes } = readWasm(path);
  const size = { data: dataBytes };
  for (const { name, bytes } of functions)
    size[moduleOf(name)] = (size[moduleOf(name)] ?? 0) + bytes;
  return size;
});
const modules = [...new Set(sizes.flatMap(Object.keys))];
modules.sort((a, b) => (sizes.at(-1)[b] ?? 0) - (sizes.at(-1)[a] ?? 0));

const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
row(["KB before wasm-opt", ...paths.map((path) => basename(path, "_bg.wasm"))]);
row(Array(paths.length + 1).fill("---"));
for (const module of modules)
  row([module, ...sizes.map((size) => ((size[module] ?? 0) / 1000).toFixed(1))]);

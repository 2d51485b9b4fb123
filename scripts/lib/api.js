// Prints the public API, a line for each fact: what `cargo doc` shows, and the names that
// stylesheets and manifests rely on.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const docs = join(process.env.CARGO_TARGET_DIR, "doc/leptos_sortable");
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };
const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1] ?? match[0]);
const plain = (html) =>
  html
    .replace(/<summary.*?<\/summary>|<a [^>]*class="tooltip".*?<\/a>/gs, "")
    .replace(/<div|<\/div>/g, " $&")
    .replace(/<[^>]*>/g, "")
    .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? " ")
    .replace(/\s+/g, " ")
    .trim();

const lines = [];
for (const page of matches(
  readFileSync(join(docs, "all.html"), "utf8"),
  /<li><a href="([\w/]*\w+\.\w+\.html)"/g,
)) {
  const html = readFileSync(join(docs, page), "utf8");
  const [own, traits = ""] = html
    .split(/<h2 id="(?:blanket-implementations|foreign-impls)"/)[0]
    .split(/<h2 id="(?:trait|synthetic)-implementations"(.*)/s);
  const facts = [
    ...matches(own, /<pre class="rust item-decl">(.*?)<\/pre>/gs),
    ...matches(own, /<h[34] class="code-header">(.*?)<\/h[34]>/gs),
    ...matches(own, /<h\d id="((?:required|optional)-props)"/g),
    ...matches(own, /<li>(<strong>\w+<\/strong>:.*?)(?:<ul>|<\/li>)/gs),
    ...matches(traits, /<h3 class="code-header">(.*?)<\/h3>/gs).filter(
      (header) => !/Freeze|Unpin|UnwindSafe|Structural/.test(header),
    ),
  ];
  lines.push(...facts.map((fact) => `${page.replace(/\w+\.(\w+)\.html/, "$1")}: ${plain(fact)}`));
}

const sources = readdirSync("src", { recursive: true }).filter((name) => /\.(rs|css)$/.test(name));
const text = [...sources.map((name) => join("src", name)), "style/sortable.css"]
  .map((name) => readFileSync(name, "utf8"))
  .join("\n");
const names = (kind, found) => [...new Set(found)].sort().map((name) => `${kind}: ${name}`);
lines.push(
  ...names("attribute", matches(text, /\bdata-[a-z-]+/g)),
  ...names("variable", matches(text, /--sortable-[a-z-]+/g)),
);
lines.push(
  ...names(
    "feature",
    matches(readFileSync("Cargo.toml", "utf8").match(/\[features\].*?\n\n/s)[0], /^(\w+) =/gm),
  ),
);
console.log(lines.filter((line) => !/: impl \w+$/.test(line)).join("\n"));

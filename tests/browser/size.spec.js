// scripts/test builds these apps for release: see scripts/lib/size.sh.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readWasm } from "../../benches/size/functions.js";
import { builds, expect, test } from "./support/test.js";

// The names of functions that each capability has.
const CAPABILITIES = {
  tree: /TreeKind|LevelMove/,
  board: /BoardKind/,
  "acceptance by other lists": /judge_entry/,
  palette: /TwinPlaceholder/,
  selection: /SelectedItems|selection::try_select/,
  "slow store": /async_store|Backoff/,
  "warning on leaving": /warn_on_leaving|has_unsent_action/,
  "virtual rows": /ScrollVirtualizer/,
  "virtual trees": /VirtualTree/,
  activation: /selection::activates/,
  "rows that leave": /arrivals::departure/,
  "lists that receive": /arrivals::(list|receiver)/,
  "drags of the browser's": /arrivals::native/,
  "zones in the page": /ZoneTarget/,
  "table rows": /table_row/,
  wrapping: /MeasuredWrapping/,
  "drop line": /LineIndicator/,
  snapping: /modifiers::snap/,
  overlay: /DragOverlay/,
  can_drop: /CanDropFilter/,
  "single tab stop": /SingleTabStop/,
  "actions that edit": /actions::edits/,
  "the action that hides": /actions::hide/,
  layouts: /order::layout::|applying/,
  "the order's rules for trees": /TreeRules/,
  "groups and hints": /grouped_landings/,
  renames: /RenamedItems/,
  "lists that the app owns": /HandoverRules/,
  undo: /history::(replay|controlled)|engine::undoing/,
  "signals of rows": /rows::watching/,
  splitters: /splitter::driver/,
  search: /TreeSearch/,
  "shared panes": /FilledList/,
  "folded content": /LinkWatcher/,
  "context menu": /menu::context::(listen_on_row|anchor_for)/,
  "parked rows": /parked::park|VirtualList::park/,
  menu: /dom::menu/,
  "order engine": /leptos_sortable::(key|order::(api|engine|format|record|view))::/,
  saving: /Autosave::(run|send|edit)/,
};

function capabilitiesOf(app) {
  const { functions } = readWasm(join(builds, `size/named/${app}_bg.wasm`));
  const isLinked = (pattern) => functions.some(({ name }) => pattern.test(name));
  return Object.keys(CAPABILITIES).filter((capability) => isLinked(CAPABILITIES[capability]));
}

test("an app has code only for the capabilities that it names", () => {
  expect(capabilitiesOf("everything")).toEqual(Object.keys(CAPABILITIES));
  expect(capabilitiesOf("first")).toEqual(["menu", "order engine", "saving"]);
  expect(capabilitiesOf("controlled")).toEqual([]);
  for (const app of ["board", "tree"]) expect(capabilitiesOf(app)).not.toContain("saving");
});

// Each limit is a little over the figure in docs/performance.md.
const LIMITS = { first: 235_100, controlled: 141_200, board: 175_000, sidebar: 285_000 };
for (const [app, limit] of Object.entries(LIMITS)) {
  test(`the ${app} app is under ${limit} bytes, gzipped`, () => {
    const folder = join(builds, "size", app);
    const files = readdirSync(folder).filter((name) => /\.(wasm|js)$/.test(name));
    expect(files).toHaveLength(2);
    const gzipped = (name) => gzipSync(readFileSync(join(folder, name)), { level: 9 }).length;
    expect(gzipped(files[0]) + gzipped(files[1])).toBeLessThan(limit);
  });
}

test("the controlled app works as a release build", async ({ ui, page, site }) => {
  await page.goto(`${site}/builds/size/controlled/`);
  await ui.dragOver("Inbox", "Deals");
  await ui.expectOrder("Notes Deals Inbox");
  await ui.keys("Deals", "Space Home Space");
  await ui.expectOrder("Deals Notes Inbox");
});

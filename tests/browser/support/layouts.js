// Random pages and drags, each from its seed.

const TRANSFORMS = [
  "translate: 40px 20px",
  "scale: .7",
  "scale: 1.2 .8",
  "scale: -1 1",
  "rotate: 180deg",
  "rotate: 90deg",
  "rotate: 20deg",
  "rotate: 45deg; scale: .8",
  "transform: skewX(15deg)",
  "zoom: 1.2",
];
const KEYS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End"];

/** Mulberry32. */
function generator(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A page for `build` and a drag for `dragSoundly`. */
export function randomCase(seed) {
  const random = generator(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pick = (choices) => choices[between(0, choices.length - 1)];
  const chance = (odds) => random() < odds;

  const gap = `gap: ${pick([0, 5, 12])}px`;
  const [orientation, flow] = pick([
    ["vertical", "display: block"],
    ["vertical", `display: flex; flex-direction: ${pick(["column", "column-reverse"])}; ${gap}`],
    ["horizontal", `width: max-content; flex-direction: ${pick(["row", "row-reverse"])}; ${gap}`],
    ["grid", `flex-wrap: wrap; align-items: start; ${gap}`],
    ["grid", `display: grid; grid: auto-flow 50px / repeat(4, 1fr); ${gap}`],
  ]);
  const hasTracks = flow.includes("display: grid");
  const count = chance(0.05) ? between(50, 90) : between(2, 14);
  const [sizes, margins, hides, sticks, offsets] = [0.6, 0.3, 0.3, 0.3, 0.15].map(chance);
  const rowRules = () => {
    const rules = [];
    if (hasTracks) rules.push("width: auto");
    if (sizes && hasTracks) {
      if (chance(0.25)) rules.push(`grid-area: span ${between(1, 2)} / span ${between(1, 2)}`);
    } else if (sizes && orientation === "vertical") rules.push(`height: ${between(40, 110)}px`);
    else if (sizes) rules.push(`width: ${between(70, 150)}px`);
    if (margins && !hasTracks) rules.push(`margin: ${between(0, 14)}px ${between(0, 14)}px`);
    if (hides && chance(0.2)) rules.push("display: none");
    if (sticks && orientation !== "grid" && chance(0.15))
      rules.push(`position: sticky; ${orientation === "vertical" ? "top" : "left"}: 0`);
    if (offsets) rules.push("translate: 3px 4px");
    return rules.join("; ");
  };

  const root = ["margin: 110px 300px; width: 400px; height: 360px; overflow: auto"];
  if (chance(0.25)) root.push("direction: rtl");
  if (chance(0.4)) root.push(pick(TRANSFORMS));
  const css = [`#root { ${root.join("; ")} }`, `#root [data-sortable] { ${flow} }`];
  for (let index = 0; index < count; index++) {
    const rules = rowRules();
    if (rules) css.push(`#root [data-id=r${index}] { ${rules} }`);
  }

  const drag = { row: between(0, count - 1), to: between(0, count - 1) };
  const far = () => pick([-1, 1]) * between(10, pick([40, 400]));
  if (chance(0.35)) drag.keys = Array.from({ length: between(1, 5) }, () => pick(KEYS));
  else drag.detour = [far(), far()];
  const scroll = pick([0, between(0, count * 40)]);
  return { page: { css: css.join("\n"), count, scroll, options: { orientation } }, drag };
}

// What every contender has in common with the demo's `plain` scene.
const count = Number(new URLSearchParams(location.search).get("rows"));
const stored = JSON.parse(localStorage.getItem("order"));

export const ids = stored ?? Array.from({ length: count }, (_, index) => `row-${index}`);
export const label = (id) => id.replace("row-", "Row ");
export const save = (order) => localStorage.setItem("order", JSON.stringify(order));
export const main = document.body.appendChild(document.createElement("main"));

export const LIST = { className: "plain", role: "list", "data-sortable": "" };
export const ROW = { role: "listitem", "data-sortable-item": "" };
export const HANDLE = { type: "button", "data-sortable-handle": "", "data-sortable-named": "" };

export function plainList() {
  const attributes = (all) =>
    Object.entries(all)
      .map(([name, value]) => `${name.replace("Name", "")}="${value}"`)
      .join(" ");
  const row = (id) =>
    `<div ${attributes(ROW)} data-id="${id}"><button ${attributes(HANDLE)}></button><span>${label(id)}</span></div>`;
  main.innerHTML = `<div ${attributes(LIST)}>${ids.map(row).join("")}</div>`;
  return main.firstChild;
}

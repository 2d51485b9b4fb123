// Builds the page that `?setup=` describes. The theme is not loaded: dragging must not need it.
import init, { command, mount } from "./lab.js";

const BASE = `
  body { margin: 0; font: 16px/20px sans-serif }
  #root { margin: 100px; width: 300px }
  [data-sortable-item] { box-sizing: border-box; min-height: 40px; background: #eee }
  [data-sortable-handle] { width: 28px; height: 28px; vertical-align: top }
  [data-orientation=horizontal], [data-orientation=grid], .columns { display: flex }
  [data-orientation=grid] { flex-wrap: wrap }
  :is([data-orientation=horizontal], [data-orientation=grid]) > * { width: 100px; flex: none }
  .columns { gap: 20px }
  .columns > * { width: 200px; flex: none; min-height: 200px }
  [data-sortable-zone] { height: 60px; margin-top: 20px }
  [data-sortable-line] { height: 40px }`;

const setup = JSON.parse(new URLSearchParams(location.search).get("setup"));
const { css = "", around = '<div id="root"></div>', ...rest } = setup;
const { shadow, frame, count, second, ...options } = rest;
if (count) options.items = Array.from({ length: count }, (_, index) => `r${index}`);

let root = document.body;
if (frame) {
  const iframe = Object.assign(document.createElement("iframe"), { src: "blank.html", ...frame });
  await new Promise((resolve) => (root.appendChild(iframe).onload = resolve));
  root = iframe.contentDocument.body;
}
if (shadow) root = root.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
root.innerHTML = around;
const sheet = new root.ownerDocument.defaultView.CSSStyleSheet();
sheet.replaceSync(BASE + css);
root.getRootNode().adoptedStyleSheets.push(sheet);
root.querySelector("dialog")?.showModal();

if (window.served) root.querySelector("#root").innerHTML = window.served;
window.servedRows = [...root.querySelectorAll("[data-sortable-item]")];

window.events = [];
window.report = (name, json) => window.events.push({ name, value: JSON.parse(json) });
await init();
window.lab = {
  mount: () => mount(root.querySelector("#root"), JSON.stringify(options)),
  command: (name, argument = null) => JSON.parse(command(name, JSON.stringify(argument))),
};
if (second) mount(root.querySelector("#second"), JSON.stringify(second));
window.lab.mount();
window.ready = true;

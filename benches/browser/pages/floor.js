// The least that a drag can do: shift equal rows, move one node, save nothing.
import { plainList } from "./shared.js";

const list = plainList();
list.addEventListener("pointerdown", (down) => {
  const rows = [...list.children];
  const held = down.target.parentNode;
  const from = rows.indexOf(held);
  let to = from;
  const between = (a, b) =>
    rows.slice(Math.min(a, b), Math.max(a, b) + 1).filter((row) => row !== held);
  const move = ({ clientY }) => {
    held.style.transform = `translateY(${clientY - down.clientY}px)`;
    const next = Math.max(
      0,
      Math.min(rows.length - 1, from + Math.round((clientY - down.clientY) / 40)),
    );
    if (next === to) return;
    for (const row of between(from, to)) row.style.transform = "";
    to = next;
    for (const row of between(from, to))
      row.style.cssText = `transition: transform 150ms; transform: translateY(${to > from ? -40 : 40}px)`;
  };
  const up = () => {
    removeEventListener("pointermove", move);
    for (const row of [held, ...between(from, to)]) row.style.cssText = "";
    list.insertBefore(held, rows[to > from ? to + 1 : to] ?? null);
  };
  addEventListener("pointermove", move);
  addEventListener("pointerup", up, { once: true });
});

// What a sound drag is, for any page of the lab. These functions use nothing from outside
// themselves, so that they can be sent to the page.

/** Runs in the lab: replaces its list with a new one, without a reload. */
export async function build({ css, count, scroll = 0, options }) {
  const { command, mount } = await import(new URL("lab.js", location.href).href);
  command("dispose", "null");
  const root = document.querySelector("#root");
  root.replaceChildren();
  if (!window.sheet) document.adoptedStyleSheets.push((window.sheet = new CSSStyleSheet()));
  window.sheet.replaceSync(css);
  const items = Array.from({ length: count }, (_, index) => `r${index}`);
  const still = { animation: 0, autoScroll: [0, 0], mouseDistance: 1, lockAxis: false };
  mount(root, JSON.stringify({ items, store: "controlled", noMenu: true, ...still, ...options }));
  await new Promise(requestAnimationFrame);
  await Promise.all(document.getAnimations().map((animation) => animation.finished));
  root.scrollTo(scroll * (getComputedStyle(root).direction === "rtl" ? -1 : 1), scroll);
  window.events = [];
}

/** Runs in the lab: a driver like those of engines.js, whose made-up events cost no round trip. */
export function madeUpHands() {
  let at = { clientX: 0, clientY: 0 };
  let buttons = 0;
  const common = { bubbles: true, cancelable: true, composed: true };
  const point = (type, button) => {
    const under = document.elementFromPoint(at.clientX, at.clientY) ?? document.body;
    const mouse = { pointerId: 1, pointerType: "mouse", isPrimary: true, button, buttons };
    under.dispatchEvent(new PointerEvent(type, { ...common, ...mouse, ...at }));
  };
  return {
    evaluate: async (script, ...args) => script(...args),
    move(clientX, clientY) {
      at = { clientX, clientY };
      point("pointermove", -1);
    },
    down() {
      buttons = 1;
      point("pointerdown", 0);
    },
    up() {
      buttons = 0;
      point("pointerup", 0);
    },
    press(name) {
      const key = { ...common, key: name === "Space" ? " " : name, code: name };
      for (const type of ["keydown", "keyup"])
        document.activeElement.dispatchEvent(new KeyboardEvent(type, key));
    },
  };
}

/**
 * Drags a row, and returns what was unsound, or null if no row can be grabbed.
 *
 * With `keys` the drag is by keyboard. Otherwise the pointer goes by way of `detour` to where the
 * row would lie at the index `to`. If `row` or `to` is out of sight, the next that is seen is taken.
 */
export async function dragSoundly(hands, { row, to = 0, detour = [0, 30], keys }, meanwhile) {
  const plan = await hands.evaluate(
    (first, to) => {
      const root = document.querySelector("#root");
      const rows = [...root.querySelectorAll("[data-sortable-item]")];
      const from = (start) => rows.map((_, step) => (start + step) % rows.length);
      const middle = (element) => {
        const box = element.getBoundingClientRect();
        return [box.x + box.width / 2, box.y + box.height / 2];
      };
      const isSeen = (element) => element.contains(document.elementFromPoint(...middle(element)));
      const grip = (row) => row.querySelector("[data-sortable-handle]");
      const held = rows[from(first).find((at) => isSeen(grip(rows[at])) && isSeen(rows[at]))];
      if (!held) return null;
      const start = middle(held);
      const pointer = middle(grip(held)).map(Math.round);

      // The browser itself says where the row lies at an index.
      const others = rows.filter((other) => other !== held);
      const [home, end] = [held.nextSibling, rows.at(-1).nextSibling];
      const { scrollLeft, scrollTop } = root;
      const sticks = getComputedStyle(held).position === "sticky";
      const style = held.getAttribute("style");
      let landing;
      // As around a move of the library's own.
      held.parentNode.toggleAttribute("data-sortable-unanchored", true);
      for (const index of from(to)) {
        held.parentNode.insertBefore(held, others[index] ?? end);
        held.getAnimations().forEach((animation) => animation.finish());
        if (sticks) held.style.position = "static";
        const isStill = root.scrollLeft === scrollLeft && root.scrollTop === scrollTop;
        if (isStill && isSeen(held)) landing = middle(held);
        if (sticks) held.style.position = "";
        if (sticks && held.getAttribute("style") === "" && !style) held.removeAttribute("style");
        held.parentNode.insertBefore(held, home);
        held.getAnimations().forEach((animation) => animation.finish());
        root.scrollTo(scrollLeft, scrollTop);
        if (landing) break;
      }
      held.parentNode.removeAttribute("data-sortable-unanchored");
      grip(held).focus({ preventScroll: true });
      const reach = Math.hypot(held.offsetWidth, held.offsetHeight);
      return landing ? { id: held.dataset.id, start, pointer, landing, sticks, reach } : null;
    },
    row,
    to,
  );
  if (!plan) return null;

  const look = (scrollBack = null) =>
    hands.evaluate(async (scrollBack) => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const root = document.querySelector("#root");
      const scroll = [root.scrollLeft, root.scrollTop];
      if (scrollBack) root.scrollTo(...scrollBack);
      const view = root.getBoundingClientRect();
      const boxes = {};
      const inView = [];
      for (const row of document.querySelectorAll("[data-sortable-item]")) {
        const { x, y, width, height } = row.getBoundingClientRect();
        boxes[row.dataset.id] = [x + width / 2, y + height / 2, width, height];
        if (x < view.right && x + width > view.x && y < view.bottom && y + height > view.y)
          inView.push(row.dataset.id);
      }
      return { boxes, inView, scroll, isHeld: document.querySelector("[data-dragging]") !== null };
    }, scrollBack);
  const faults = [];
  const compare = (what, seen, wanted) => {
    if (wanted.some((value, at) => Math.abs(value - seen[at]) > 2))
      faults.push(`${what}: ${seen.map(Math.round)} for ${wanted.map(Math.round)}`);
  };
  const { id, start, pointer, landing, sticks } = plan;
  const compareOthers = (what, seen, wanted) => {
    for (const other of new Set([...seen.inView, ...wanted.inView]))
      if (other !== id) compare(`${what}, ${other}`, seen.boxes[other], wanted.boxes[other]);
  };
  const rest = await look();
  const carry = async (x, y) => {
    await hands.move(pointer[0] + x, pointer[1] + y);
    const seen = await look();
    const wanted = [start[0] + x, start[1] + y, ...rest.boxes[id].slice(2)];
    compare(`does not follow the pointer, ${id}`, seen.boxes[id], wanted);
    return seen;
  };

  let preview;
  if (keys) {
    await hands.press("Space");
    preview = await look();
    if (!sticks) compare(`jumps at the lift, ${id}`, preview.boxes[id], rest.boxes[id]);
  } else {
    await hands.move(...pointer);
    await hands.down();
    preview = await carry(1, 1);
  }
  if (!preview.isHeld) faults.push(`is not lifted, ${id}`);
  // A row that is stuck is held away from its slot, so the others rightly make room there.
  if (keys || !sticks) compareOthers("jumps at the lift", preview, rest);

  if (keys) {
    for (const key of keys) await hands.press(key);
    await meanwhile?.();
    preview = await look();
    await hands.press("Space");
  } else {
    const [x, y] = [0, 1].map((axis) => Math.round(landing[axis] - start[axis]));
    const within = (by, at, most) => Math.min(Math.max(at + by, 1), most) - at;
    await carry(within(x + detour[0], pointer[0], 1200), within(y + detour[1], pointer[1], 700));
    await meanwhile?.();
    preview = await carry(x, y);
    await hands.up();
  }
  // Without `moveBefore`, the moved row's CSS animations start again.
  await hands.evaluate(async () => {
    if ("moveBefore" in document.body) return;
    await new Promise(requestAnimationFrame);
    const restarted = document.getAnimations().filter((one) => one instanceof CSSAnimation);
    await Promise.allSettled(restarted.map((animation) => animation.finished));
  });
  // A drop may scroll the rest of the row into view, but no further.
  const result = await look(preview.scroll);
  const scrolled = Math.hypot(...result.scroll.map((now, axis) => now - preview.scroll[axis]));
  if (!sticks && scrolled > plan.reach) faults.push(`the drop scrolls ${scrolled} px, ${id}`);
  if (result.isHeld) faults.push(`is not dropped, ${id}`);
  if (!sticks) compare(`lands elsewhere, ${id}`, result.boxes[id], preview.boxes[id]);
  compareOthers("the preview is not the result", preview, result);
  return faults;
}

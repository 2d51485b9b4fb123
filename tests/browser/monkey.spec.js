import { MODULUS, randomIntegers } from "./support/random.js";
import { expect, test } from "./support/test.js";

const IDS = [..."abcdefghijklmn"];
const LISTS = ["one", "two", "three"];
const SCROLLER = "#root { height: 350px; width: 680px; overflow: auto }";
const widths = IDS.map((id, at) => `#root [data-id=${id}] { width: ${90 + (at % 4) * 45}px }`).join(
  "",
);

const PAGES = {
  list: { css: `${SCROLLER} [data-id=c], [data-id=h] { height: 90px }`, place: () => "" },
  chips: { orientation: "grid", css: SCROLLER + widths, place: () => "" },
  virtual: {
    virtualRows: "measured",
    css: "[data-sortable] { height: 150px } [data-id=c] { height: 90px }",
    place: () => "",
  },
  board: {
    page: "board",
    lists: LISTS,
    selectable: true,
    css: SCROLLER,
    place: (at) => `@${LISTS[at % 3]}`,
  },
  tree: {
    page: "tree",
    selectable: true,
    css: SCROLLER,
    place: (at) => (at % 3 ? `@${IDS[at - 1]}` : ""),
  },
};
const KEYS =
  "Space Space Enter Escape Tab Home End ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight Shift+ArrowDown Control+Space".split(
    " ",
  );
/** Set MONKEY_SEEDS for a longer run. */
const SEEDS = Number(process.env.MONKEY_SEEDS ?? 2);

function randomness(seed) {
  const next = randomIntegers(seed);
  const below = (bound) => Math.floor((next() / MODULUS) * bound);
  return { below, pick: (choices) => choices[below(choices.length)] };
}

for (const [name, { place, ...options }] of Object.entries(PAGES)) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    test(`a monkey cannot break a ${name} (seed ${seed})`, async ({ ui, page }) => {
      const { below, pick } = randomness(seed);
      const all = IDS.map((id, at) => id + place(at));
      const some = (odds) => IDS.filter(() => below(odds) === 0);
      await ui.lab({ ...options, items: all, signals: true });

      const pointAt = async (selector) => {
        const spots = await page
          .locator(selector)
          .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
        const spot = pick(spots.filter(({ y }) => y > 100 && y < 430));
        if (spot) await page.mouse.move(spot.x + 10, spot.y + 10);
      };
      const wander = () =>
        page.mouse.move(60 + below(760), 60 + below(420), { steps: 1 + below(3) });
      const grab = async () => {
        await page.mouse.up();
        await pointAt("[data-sortable-handle]");
        await page.mouse.down();
        await wander();
      };
      const click = (selector) => async () => {
        await pointAt(selector);
        await page.mouse.down();
        await page.mouse.up();
      };
      const key = () => page.keyboard.press(pick(KEYS));
      const actions = [
        grab,
        grab,
        grab,
        wander,
        wander,
        wander,
        key,
        key,
        key,
        key,
        key,
        () => page.mouse.up(),
        click("[data-sortable-handle]"),
        click("[data-sortable-menu]"),
        click("[role=menuitem], [data-sortable-collapse]"),
        () => page.mouse.wheel(0, below(400) - 200),
        () =>
          ui.command(
            "items",
            all.filter(() => below(5) > 0),
          ),
        () => ui.command(pick(["locked", "hidden"]), some(8)),
        () => ui.command(pick(["undo", "cancel"])),
        () =>
          ui
            .command("move", [pick(IDS), below(9)])
            .catch((error) => expect(error.message).toContain("there is no item")),
        () =>
          ui.command(
            "lists",
            LISTS.filter((list) => list === "one" || below(4) > 0),
          ),
      ];
      const shown = () => ui.allIds();
      for (let step = 0; step < 200; step++) {
        await pick(actions)();
        const ids = await shown();
        expect(new Set(ids).size, `a row is doubled after step ${step}`).toBe(ids.length);
        expect(ui.faults, `after step ${step}`).toEqual([]);
      }

      await page.mouse.up();
      await ui.keys(null, "Escape Escape");
      await ui.command("cancel");
      for (const [command, argument] of [
        ["items", all],
        ["hidden", []],
        ["lists", LISTS],
      ])
        await ui.command(command, argument);
      await page.addStyleTag({ content: "#root [data-sortable-virtual] { height: 700px }" });
      const closed = page.locator("[data-sortable-collapse][aria-expanded=false]:enabled");
      while (await closed.count()) await closed.first().evaluate((trigger) => trigger.click());
      const model = (
        await Promise.all((options.lists ?? [""]).map((list) => ui.command("model", list)))
      ).flat();
      expect([...model].sort()).toEqual(IDS);
      await expect.poll(shown).toEqual(model);
      await ui.expectClean();
      expect((await ui.events("end")).length).toBe((await ui.events("start")).length);
      expect((await ui.events("change")).length).toBeGreaterThan(0);

      await ui.reload();
      await page.addStyleTag({ content: "#root [data-sortable-virtual] { height: 700px }" });
      await expect.poll(shown).toEqual(model);
    });
  }
}

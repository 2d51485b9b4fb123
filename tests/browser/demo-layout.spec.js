// The demo in narrow windows.
import { SCENES, expect, test } from "./support/test.js";

function brokenWords() {
  const [broken, texts] = [[], document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)];
  while (texts.nextNode()) {
    for (const { 0: word, index } of texts.currentNode.data.matchAll(/\w+/g)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      if (range.getClientRects().length > 1) broken.push(word);
    }
  }
  return broken;
}

for (const [width, hasTouch] of [
  [390, true],
  [800, true],
  [800, false],
]) {
  test.describe(`at ${width} px${hasTouch ? ", by touch" : ""}`, () => {
    test.use({ viewport: { width, height: 760 }, hasTouch, isMobile: hasTouch });

    test("no word is broken, and the instructions are in sight", async ({ ui, page }) => {
      for (const scene of SCENES) {
        await ui.scene(scene);
        expect(await page.evaluate(brokenWords), scene).toEqual([]);
      }
      await ui.scene("editor");
      await expect(page.getByText("The open panes share")).toBeInViewport({ ratio: 1 });
      await ui.scene("board", "&rows=200");
      await expect(page.getByRole("heading", { name: "List 0" })).toBeInViewport();
    });
  });
}

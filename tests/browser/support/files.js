// The browser's own drags, through the DevTools protocol.
import { writeFileSync } from "node:fs";
import { test } from "@playwright/test";
import { middle } from "./ui.js";

/** Returns a function that sends one event of a drag, at a point or on a row. */
export async function dragOf(ui, { files = [], items = [] }) {
  const paths = files.map((name) => test.info().outputPath(name));
  for (const path of paths) writeFileSync(path, "");
  const session = await ui.page.context().newCDPSession(ui.page);
  const data = { files: paths, items, dragOperationsMask: 1 };
  await ui.page.evaluate(() =>
    addEventListener("dragover", (it) => (window.taken = it.defaultPrevented)),
  );
  return async (types, where) => {
    const at = typeof where === "string" ? middle(await ui.box(where)) : where;
    for (const type of types.split(" "))
      await session.send("Input.dispatchDragEvent", { type, ...at, data });
  };
}

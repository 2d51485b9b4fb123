export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints a Markdown table. */
export function printTable(head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}

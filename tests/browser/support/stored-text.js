// Writes and reads the text that a store holds.

/** A stored text with these keys, by id. */
export const document1 = (keys) =>
  JSON.stringify({
    version: 1,
    clock: 1,
    items: Object.entries(keys).map(([id, key]) => ({ id, key })),
  });

/** The ids of stored items, sorted by key and then by id. */
export function idsByKey(items) {
  const compare = (a, b) => (a > b) - (a < b);
  return items
    .toSorted((a, b) => compare(a.key, b.key) || compare(a.id, b.id))
    .map((item) => item.id);
}

/** The ids in a stored text, in the order of their keys. An empty store has none. */
export const idsIn = (text) => idsByKey(JSON.parse(text ?? "{}").items ?? []);

// CSS selectors for a row and its controls, by the row's id.

export const row = (id) => `[data-sortable-item][data-id="${id}"]`;
export const handle = (id) => `${row(id)} [data-sortable-handle]`;
export const trigger = (id) => `${row(id)} [data-sortable-menu]`;

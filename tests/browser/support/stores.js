// Reading what the lab has put in IndexedDB or a cookie.
import { inflateSync } from "node:zlib";
import { openSaved } from "./lab.js";
import { idsIn } from "./stored-text.js";
import { expect } from "./test.js";

export const cookies = (ui) => ui.page.context().cookies();

/** Reads a record, after replacing it if there is a `value`. */
export function record(ui, value, key = "lab") {
  return ui.page.evaluate(
    async ([value, key]) => {
      const result = (request) =>
        new Promise((resolve, reject) => {
          request.onsuccess = () => resolve(request.result);
          request.onerror = () => reject(request.error);
        });
      const database = await result(indexedDB.open("leptos-sortable"));
      try {
        if (!database.objectStoreNames.contains("orders")) return undefined;
        const orders = database.transaction("orders", "readwrite").objectStore("orders");
        if (value !== undefined) orders.put(value, key);
        return await result(orders.get(key));
      } finally {
        database.close();
      }
    },
    [value, key],
  );
}

export async function cookieText(ui) {
  const [cookie] = await cookies(ui);
  return cookie && inflateSync(Buffer.from(cookie.value, "base64url")).toString();
}

export const READERS = { indexeddb: record, cookie: cookieText };

export const openTab = async (ui, options) => openSaved(await ui.newTab(), options);

export async function expectSaved(ui, store, order) {
  await ui.expectOrder(order);
  await expect.poll(async () => idsIn(await READERS[store](ui)).join("")).toBe(order);
  await ui.expectStatus().toBe("Saved");
}

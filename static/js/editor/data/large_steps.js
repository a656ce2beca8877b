// Texts by key in IndexedDB, for the steps that are too large for localStorage.

const STORE = "steps";

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * Requests run in the order in which they were made.
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest} ask
 * @returns {Promise<any>}
 */
async function transact(mode, ask) {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open("fmea", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction(STORE, mode);
  const request = ask(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @type {(key: string) => Promise<string | undefined>} */
export const readLarge = (key) => transact("readonly", (store) => store.get(key));

/** @type {(key: string, text: string) => Promise<unknown>} */
export const writeLarge = (key, text) => transact("readwrite", (store) => store.put(text, key));

/** @type {(key: string) => Promise<unknown>} */
export const deleteLarge = (key) => transact("readwrite", (store) => store.delete(key));

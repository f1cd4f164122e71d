// Entries that wait on this device for a connection. Each is sent once, with its age.

import { say } from "./language.js";
import { notify } from "./page.js";
import { ask, explain, randomKey, Refusal } from "./server.js";

/** @typedef {{ key: string, address: string, body: string, made: number, form: string }} Kept */

/** Each seat has its own, by the folder of its pages. */
const SHELF = `kept ${new URL(".", location.href).pathname} `;
const PATIENCE_MS = 5000;
/** Up to this age an entry is simply on time. */
const FRESH_MS = 1000;

/**
 * For a browser that stores nothing.
 * @type {Map<string, Kept>}
 */
const inMemory = new Map();
/** @type {Promise<unknown>} */
let sending = Promise.resolve();

/** @returns {Kept[]} The oldest first. */
export function kept() {
  const all = new Map(inMemory);
  try {
    for (const name of Object.keys(localStorage).filter((name) => name.startsWith(SHELF))) {
      all.set(name, JSON.parse(localStorage[name]));
    }
  } catch {}
  return [...all.values()].sort((a, b) => a.made - b.made);
}

/** @param {Kept} entry */
function forget({ key }) {
  inMemory.delete(SHELF + key);
  try {
    localStorage.removeItem(SHELF + key);
  } catch {}
}

/**
 * Resolves once the entry is sent or safely kept, and fails only if the server refuses it.
 * @param {string} route
 * @param {string} body
 * @param {string} form The id of the form that it came from.
 * @returns {Promise<void>}
 */
export async function keep(route, body, form) {
  const entry = { key: randomKey(), address: new URL(route, location.href).pathname, body, made: Date.now(), form };
  try {
    localStorage.setItem(SHELF + entry.key, JSON.stringify(entry));
  } catch {
    inMemory.set(SHELF + entry.key, entry);
  }
  document.dispatchEvent(new Event("kept"));
  // The form is free again soon, however long a dead connection takes to fail.
  await Promise.race([sendKept(entry.key), new Promise((wake) => setTimeout(wake, FRESH_MS))]);
}

/**
 * @param {string} [awaited] The key of an entry whose form is still there to show a refusal.
 * @returns {Promise<void>}
 */
export function sendKept(awaited) {
  const turn = sending.then(async () => {
    for (const entry of kept()) {
      const age = Date.now() - entry.made;
      const headers = { "Idempotency-Key": entry.key, ...(age > FRESH_MS && { "Made-Ago-Ms": String(age) }) };
      try {
        await ask(entry.address, entry.body, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
        forget(entry);
      } catch (error) {
        if (!(error instanceof Refusal) || error.status >= 500 || [401, 408, 429].includes(error.status)) {
          return;
        }
        forget(entry);
        if (entry.key === awaited && Date.now() - entry.made < FRESH_MS) {
          throw error;
        }
        const { text, note, situation } = JSON.parse(entry.body);
        notify(say("browser-kept-refused", { time: new Date(entry.made).toLocaleTimeString(document.documentElement.lang), why: explain(error), text: text ?? note ?? situation ?? "" }));
      }
    }
  });
  sending = turn.catch(() => {}).then(() => document.dispatchEvent(new Event("kept")));
  return turn;
}

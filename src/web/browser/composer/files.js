// Files that the writer chooses, and the routes that read them.

import { say } from "../language.js";
import { part } from "../page.js";
import { ask, Refusal } from "../server.js";

/** @typedef {Record<string, string>} Files By name, in base64. */

const MOST_MB = 20;

/**
 * @param {string} address
 * @param {object} body
 */
export async function post(address, body) {
  return (await ask(address, JSON.stringify(body))).json();
}

/**
 * @param {File[]} chosen
 * @returns {Promise<Files>}
 */
export async function encoded(chosen) {
  if (chosen.reduce((sum, file) => sum + file.size, 0) > MOST_MB * 2 ** 20) {
    throw new Refusal(413, { detail: say("browser-composer-too-large", { most: MOST_MB }) });
  }
  /** @type {(file: File) => Promise<[string, string]>} */
  const encode = (file) =>
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.addEventListener("load", () => resolve([file.name, String(reader.result).split(";base64,")[1] ?? ""]));
      reader.addEventListener("error", () => reject(new Refusal(400, { detail: say("browser-composer-unopened", { name: file.name }) })));
      reader.readAsDataURL(file);
    });
  return Object.fromEntries(await Promise.all(chosen.map(encode)));
}

/**
 * Makes a button choose files.
 * @param {string} button
 * @param {string} input
 * @param {(chosen: File[]) => void} take
 */
export function onChoosing(button, input, take) {
  const chooser = part(input, HTMLInputElement);
  part(button, HTMLElement).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    const chosen = [...(chooser.files ?? [])];
    chooser.value = "";
    if (chosen.length > 0) {
      take(chosen);
    }
  });
}

// Entries that are not saved yet outlast loading the page again, and leaving it asks first.

import { say } from "../language.js";
import { notify } from "../page.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

const KEY = `unsaved at ${location.pathname}${location.search}`;
const form = document.querySelector("form:has(.entries, .source)");

/** Those that carry a value, each under a name that tells it from the others. */
function fields() {
  const all = /** @type {NodeListOf<Field> | undefined} */ (form?.querySelectorAll("input[name], select[name], textarea[name]"));
  return new Map([...(all ?? [])].map((field) => [field.type === "checkbox" ? `${field.name} ${field.value}` : field.name, field]));
}

/** @param {Field} field */
const entry = (field) => (field instanceof HTMLInputElement && field.type === "checkbox" ? field.checked : field.value);
const asLoaded = new Map([...fields()].map(([name, field]) => [name, entry(field)]));

/** Only what was changed here, so that what another window changed stays. */
function changes() {
  return [...fields()].filter(([name, field]) => entry(field) !== asLoaded.get(name)).map(([name, field]) => [name, entry(field)]);
}

/** @param {[string, string | boolean][]} kept */
function putBack(kept) {
  const all = fields();
  for (const [name, value] of kept) {
    Object.assign(all.get(name) ?? {}, typeof value === "boolean" ? { checked: value } : { value });
  }
  form?.setAttribute("data-touched", "");
  notify(say("browser-setup-put-back"));
}

const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
sessionStorage.removeItem(KEY);
if (kept.length > 0 && ["reload", "back_forward"].includes(visit?.type)) {
  putBack(kept);
}

const isUnsaved = () => form?.matches("[data-touched]") && changes().length > 0;
addEventListener("pagehide", () => isUnsaved() && sessionStorage.setItem(KEY, JSON.stringify(changes())));
addEventListener("beforeunload", (event) => isUnsaved() && form?.id !== "blank" && event.preventDefault());

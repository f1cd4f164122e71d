// The alert being written. It is kept in this browser, so that a reload loses nothing.

import { say } from "../language.js";

/**
 * @typedef {object} Part
 * @property {string} name
 * @property {string[]} polygons As CAP writes them, and so are the circles.
 * @property {string[]} circles
 * @property {{ valueName: string, value: string }[]} geocodes
 */
/** @typedef {Record<string, string>} Words One language's fields, by CAP's names. */
/** @typedef {{ texts: Words[], areas: Part[], step: string | null, references: { identifier: string }[], [field: string]: unknown }} Form */
/** @typedef {{ form: Form, remarks: string[] }} Opened */
/**
 * @typedef {object} Work
 * @property {Form} form
 * @property {string[]} remarks
 * @property {number} tab
 * @property {string} template
 * @property {string} suggested The place's name that the area gave, which is replaced as the area changes.
 * @property {Record<string, string>} options The profile and the country.
 * @property {Record<string, string>} [places] The file that people are counted from.
 * @property {{ xml: string, key: string }} [unanswered] What was sent without a reply.
 */
/**
 * @typedef {object} Template
 * @property {Record<string, string>} codes
 * @property {Record<string, Words>} words By language. `placed` is the headline with `{place}` in it.
 */
/**
 * @typedef {object} Start
 * @property {Form} blank
 * @property {Opened | null} opened
 * @property {Record<string, Template>} templates
 * @property {Record<string, string>} senders By language, where the page knows no sender.
 * @property {string[]} languages
 * @property {string} check
 * @property {string | null} ground
 * @property {string | null} send
 * @property {string | null} back
 * @property {string | null} open
 * @property {string | null} step
 * @property {boolean} is_in_play
 */

const KEY = `warnchain composer ${location.pathname}${location.search}`;

/** @type {Start} */
export const start = JSON.parse(document.getElementById("composer")?.dataset.start ?? "{}");
const stored = restore();
export const wasRestored = stored !== undefined;
export const work = stored ?? begun(start.opened);

/** `edited` follows every change, `area` one to the area, and `replaced` one to many fields. */
const news = new EventTarget();
/** @typedef {"edited" | "area" | "replaced"} Change */

/** @type {(change: Change, listener: () => void) => void} */
export const on = (change, listener) => news.addEventListener(change, listener);

/** @param {Change[]} changes */
export function changed(...changes) {
  work.unanswered = undefined;
  for (const change of [...changes, "edited"]) {
    news.dispatchEvent(new Event(change));
  }
  keep();
}

/** @param {Opened | null} opened */
export function beginAgain(opened) {
  Object.assign(work, begun(opened), { options: work.options });
  changed("replaced", "area");
}

export function keep() {
  let said = say("browser-composer-kept");
  try {
    localStorage.setItem(KEY, JSON.stringify(work));
  } catch {
    forget();
    said = say("browser-composer-not-kept");
  }
  const kept = document.getElementById("kept");
  if (kept && kept.textContent !== said) {
    kept.textContent = said;
  }
}

export function forget() {
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Storage is switched off, so nothing was kept.
  }
}

/** @returns {Work | undefined} */
function restore() {
  try {
    const found = JSON.parse(localStorage.getItem(KEY) ?? "null");
    return found?.form?.texts && found.form.areas ? found : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {Opened | null} opened
 * @returns {Work}
 */
function begun(opened) {
  const form = structuredClone(opened?.form ?? start.blank);
  form.zone ||= start.ground ? "" : Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (form.texts.length === 0) {
    form.texts = structuredClone(start.blank.texts);
  }
  return { form, remarks: [...(opened?.remarks ?? [])], tab: 0, template: "", suggested: "", options: {} };
}

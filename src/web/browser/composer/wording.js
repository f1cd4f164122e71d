// Templates, and the place's name in the headline.

import { start, work } from "./draft.js";

/** @typedef {import("./draft.js").Words} Words */

const MESSAGE = ["event", "headline", "description", "instruction"];
/** A longer name would crowd the action out of the headline. */
const LONGEST_PLACE = 60;

/** @type {(language: string) => string} */
const primary = (language) => language.toLowerCase().split("-")[0];

/**
 * What the chosen template says in this language, of this place.
 * @param {Words} words
 * @returns {Words | undefined}
 */
function stock({ language, areaDesc }) {
  const own = start.templates[work.template]?.words[primary(language)];
  const place = areaDesc.trim();
  const isNamed = place !== "" && place.length <= LONGEST_PLACE;
  return own && { ...own, headline: isNamed ? own.placed.replace("{place}", () => place) : own.headline };
}

/** Whether a template would replace anything that the writer wrote. */
export function hasOwnWords() {
  return work.form.texts.some((words) => MESSAGE.some((field) => words[field] !== "" && words[field] !== stock(words)?.[field]));
}

/** @param {string} name */
export function useTemplate(name) {
  work.template = name;
  Object.assign(work.form, start.templates[name]?.codes);
  for (const words of work.form.texts) {
    fill(words);
  }
}

/**
 * A language that has no template is left empty, rather than saying something else.
 * @param {Words} words
 */
function fill(words) {
  for (const field of MESSAGE) {
    words[field] = stock(words)?.[field] ?? "";
  }
  words.senderName ||= start.senders[primary(words.language)] ?? "";
}

/** @param {string} language */
export function addLanguage(language) {
  const [{ areaDesc, senderName }] = work.form.texts;
  const isStock = Object.values(start.senders).includes(senderName);
  const words = { ...start.blank.texts[0], language, areaDesc, senderName: isStock ? "" : senderName };
  fill(words);
  work.form.texts.push(words);
}

/**
 * Renames the place in one language, and in the others that had the same name or none.
 * @param {Words} words
 * @param {string} place
 */
export function rename(words, place) {
  const before = words.areaDesc;
  const leads = words === work.form.texts[0];
  for (const own of work.form.texts.filter((other) => other === words || (leads && other.areaDesc === before))) {
    const wasStock = own.headline === stock(own)?.headline;
    own.areaDesc = place;
    own.headline = wasStock ? (stock(own)?.headline ?? "") : own.headline.replace(`(${before})`, () => `(${place})`);
  }
}

/**
 * Names the place after what is in the area, until the writer gives a name of their own.
 * @param {string[]} names
 * @returns {boolean} Whether that changed anything.
 */
export function suggestPlace(names) {
  const [lead] = work.form.texts;
  const place = [...new Set(names)].join(", ");
  if (place === work.suggested || ![work.suggested, ""].includes(lead.areaDesc)) {
    return false;
  }
  rename(lead, place);
  work.suggested = place;
  return true;
}

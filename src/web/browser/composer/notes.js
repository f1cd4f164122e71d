// Findings, each beside its field.

import { say } from "../language.js";
import { make, part } from "../page.js";
import { explain, Refusal } from "../server.js";
import { work } from "./draft.js";
import { openTab, showLanguages } from "./fields.js";
import { languageName } from "./language.js";

/**
 * @typedef {object} Note
 * @property {"error" | "warning" | "advice"} level
 * @property {string} field
 * @property {number | null} text
 * @property {string} message
 * @property {string} mend
 * @property {boolean} is_blank
 * @property {string | null} wanted
 * @property {boolean} opens_outlines
 */

/** @type {(text: string) => string} */
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
/** @type {(finding: { message: string, mend: string }) => string} */
const withMend = ({ message, mend }) => (mend ? say("browser-composer-with-mend", { message, mend }) : message);
const { lang } = document.documentElement;
const list = new Intl.ListFormat(lang === "en" ? "en-GB" : lang);
/** An empty field is no fault until the writer means to send. */
let isStrict = false;

/**
 * @param {HTMLElement} place A list.
 * @param {string[]} remarks
 */
export function showRemarks(place, remarks) {
  place.replaceChildren(...remarks.map((remark) => make("li", { className: "warning" }, `${capital(remark)}.`)));
}

/**
 * @param {HTMLElement} place A list.
 * @param {unknown} error
 */
export function showFailure(place, error) {
  const findings = error instanceof Refusal ? error.findings : [];
  const each = findings.map(({ file, line, ...finding }) =>
    say(line ? "browser-composer-fault-in-line" : "browser-composer-fault", {
      file: file ?? say("browser-composer-the-alert"),
      line: String(line),
      said: withMend(finding),
    }),
  );
  place.replaceChildren(...[explain(error), ...each].map((said) => make("li", { className: "error" }, said)));
  place.scrollIntoView({ block: "nearest" });
}

/** @type {(note: Note) => HTMLElement} */
const placeOf = ({ field, text }) => document.getElementById(`notes-${field}`) ?? part(text === null ? "notes-alert" : "notes-text", HTMLElement);

/** @param {Note[]} notes */
export function showNotes(notes) {
  const isBegun = work.form.texts.some(({ event, headline }) => event || headline);
  const shown = notes.filter(({ is_blank, level }) => !is_blank || (level === "error" ? isStrict : isBegun));
  for (const place of document.querySelectorAll("[id^=notes-]:not(#notes-typed)")) {
    const own = shown.filter((note) => placeOf(note) === place && (note.text ?? work.tab) === work.tab);
    place.replaceChildren(
      ...own.map((note) => make("li", { className: note.level }, make("b", {}, `${say(`browser-composer-level-${note.level}`)} `), `${withMend(note)}.`)),
    );
    const field = document.querySelector(`#composer [name="${place.id.slice("notes-".length)}"]`);
    field?.setAttribute("aria-invalid", String(own.some(({ level }) => level === "error")));
    if (own.some(({ level }) => level !== "advice")) {
      place.closest("details")?.setAttribute("open", "");
    }
  }
  if (shown.some(({ opens_outlines }) => opens_outlines)) {
    part("outlines", HTMLDetailsElement).open = true;
  }
  const toMend = work.form.texts.map((_, index) => shown.filter(({ text, level }) => text === index && level !== "advice").length);
  showLanguages(toMend.map((count) => (count > 0 ? say("browser-composer-to-mend", { notes: count }) : "")));
}

/**
 * How the alert stands, in a line.
 * @param {Note[]} notes
 */
export function verdict(notes) {
  /** @type {(note: Note) => string[]} */
  const want = ({ wanted, text }) => (wanted ? [text ? say("browser-composer-wanted-in", { wanted, language: languageName(work.form.texts[text]?.language) }) : wanted] : []);
  const wanted = [...new Set(notes.flatMap(want))];
  const [errors, warnings] = ["error", "warning"].map((level) => notes.filter((note) => note.level === level && !note.wanted).length);
  const said = [
    errors > 0 ? say(errors === 1 ? "browser-composer-error" : "browser-composer-errors", { errors }) : "",
    wanted.length > 0 ? say("browser-composer-needed", { wanted: list.format(wanted) }) : "",
  ];
  const valid = ["browser-composer-valid", "browser-composer-valid-warning"][warnings] ?? "browser-composer-valid-warnings";
  return said.join(" ").trim() || say(valid, { warnings });
}

/**
 * Shows all that stands in the way, and goes to the first.
 * @param {Note[]} notes
 */
export function goToError(notes) {
  isStrict = true;
  const [{ field, text }] = notes;
  openTab(text ?? work.tab);
  showNotes(notes);
  (document.getElementById(field) ?? placeOf(notes[0])).focus();
  placeOf(notes[0]).scrollIntoView({ block: "center" });
}

// The form's fields and its tab for each language, kept in step with the draft.

import { say } from "../language.js";
import { make, part } from "../page.js";
import { changed, on, start, work } from "./draft.js";
import { languageLabel, languageName } from "./language.js";
import { showTabs } from "./tabs.js";
import { addLanguage, hasOwnWords, rename, useTemplate } from "./wording.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

const OPTIONS = ["profile", "country"];
const OTHER = "other";
const panel = part("text", HTMLElement);
const template = part("template", HTMLSelectElement);
const fields = [.../** @type {NodeListOf<Field>} */ (document.querySelectorAll("#composer [name]"))];
/** @type {string[]} */
let badges = [];

/** @type {(field: Field) => Record<string, unknown>} */
const holder = (field) => (panel.contains(field) ? work.form.texts[work.tab] : OPTIONS.includes(field.name) ? work.options : work.form);

/** @param {Field} field */
function show(field) {
  const value = holder(field)[field.name] ?? "";
  if (field instanceof HTMLInputElement && field.type === "checkbox") {
    field.checked = value === true;
    return;
  }
  // An opened alert may have several values, or one that CAP does not list.
  if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === value)) {
    field.add(new Option(String(value)));
  }
  // Setting it anew would move the caret.
  if (field.value !== value) {
    field.value = String(value);
  }
}

function showAll() {
  const { step, references, scope, texts } = work.form;
  fields.forEach(show);
  template.value = work.template;
  part("templates", HTMLElement).hidden = step === "cancel" || step === "all-clear";
  const earlier = references.at(-1)?.identifier ?? say("browser-composer-earlier");
  part("purpose", HTMLElement).textContent = step ? say(`browser-composer-step-${step}`, { earlier }) : say("browser-composer-new");
  part("recipients", HTMLElement).parentElement?.toggleAttribute("hidden", scope === "Public");
  part("remove-language", HTMLElement).hidden = texts.length < 2;
  for (const written of panel.querySelectorAll("textarea, #event, #areaDesc")) {
    written.setAttribute("lang", texts[work.tab].language);
  }
  showLanguages(badges);
}

/** @param {string[]} latest For each language, what to say on its tab. */
export function showLanguages(latest) {
  badges = latest;
  const tabs = work.form.texts.map(({ language }, index) => ({ label: languageLabel(language), badge: badges[index] ?? "" }));
  showTabs(part("languages", HTMLElement), tabs, work.tab, openTab);
  panel.setAttribute("aria-labelledby", `languages-${work.tab}`);
}

/** @param {number} index */
export function openTab(index) {
  work.tab = index;
  changed("replaced");
}

/** @param {Field} field */
function take(field) {
  if (field.name === "areaDesc") {
    rename(work.form.texts[work.tab], field.value);
  } else {
    holder(field)[field.name] = field instanceof HTMLInputElement && field.type === "checkbox" ? field.checked : field.value;
  }
  showAll();
  changed(...(field.closest("#outlines") ? /** @type {const} */ (["area"]) : []));
}

function offerLanguages() {
  const adding = part("add-language", HTMLSelectElement);
  const hasTemplates = (/** @type {string} */ tag) => tag in Object.values(start.templates)[0].words;
  const options = (/** @type {string[]} */ tags) => tags.map((tag) => new Option(languageLabel(tag), tag)).sort((a, b) => a.text.localeCompare(b.text));
  adding.append(
    make("optgroup", { label: say("browser-composer-with-templates") }, ...options(start.languages.filter(hasTemplates))),
    make("optgroup", { label: say("browser-composer-own-words") }, ...options(start.languages.filter((tag) => !hasTemplates(tag))), new Option(say("browser-composer-other-language"), OTHER)),
  );
  adding.addEventListener("change", () => {
    const [{ texts }, tag] = [work.form, adding.value === OTHER ? "" : adding.value];
    if (!texts.some(({ language }) => language === tag)) {
      addLanguage(tag);
    }
    adding.value = "";
    openTab(texts.findIndex(({ language }) => language === tag));
    part(tag ? "headline" : "language", HTMLElement).focus();
  });
  part("remove-language", HTMLElement).addEventListener("click", () => {
    if (confirm(say("browser-composer-remove-text", { language: languageName(work.form.texts[work.tab].language) }))) {
      work.form.texts.splice(work.tab, 1);
      openTab(0);
    }
  });
}

/** @param {string} name A field that takes a duration, or a date and time. */
function offerCalendar(name) {
  const calendar = part(`${name}-calendar`, HTMLInputElement);
  part(`${name}-pick`, HTMLElement).addEventListener("click", () => calendar.showPicker());
  calendar.addEventListener("change", () => {
    work.form[name] = calendar.value.replace("T", " ");
    changed("replaced");
  });
}

export function bindFields() {
  for (const field of fields) {
    field.addEventListener("input", () => take(field));
  }
  template.addEventListener("change", () => {
    if (template.value && (!hasOwnWords() || confirm(say("browser-composer-replace-words")))) {
      useTemplate(template.value);
    }
    changed("replaced");
  });
  offerLanguages();
  ["onset", "expires"].forEach(offerCalendar);
  const replace = () => {
    showAll();
    part("more-words", HTMLDetailsElement).open ||= work.form.texts[work.tab].ownParameter !== "";
  };
  on("replaced", replace);
  replace();
}

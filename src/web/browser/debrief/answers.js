// Several people may share a seat's link, so each device makes up a respondent for each form and
// poll, and remembers what that respondent sent.

import "./following.js";
import { values } from "../forms.js";
import { randomKey } from "../server.js";

/** @typedef {{ respondent: string, sent?: Record<string, unknown> }} Sheet */

const SHELF = `answers ${location.pathname} `;
/** @type {Map<string, Sheet>} */
const sheets = new Map();
/** @type {WeakMap<HTMLFormElement, Record<string, unknown>>} */
const sending = new WeakMap();
/** @type {WeakSet<HTMLFormElement>} */
const restored = new WeakSet();

/**
 * @param {HTMLFormElement} form
 * @returns {Sheet}
 */
function sheetOf(form) {
  let stored;
  try {
    stored = JSON.parse(localStorage[SHELF + form.id]);
  } catch {}
  return sheets.get(form.id) ?? store(form, stored ?? { respondent: randomKey() });
}

/**
 * @param {HTMLFormElement} form
 * @param {Sheet} sheet
 */
function store(form, sheet) {
  sheets.set(form.id, sheet);
  try {
    localStorage.setItem(SHELF + form.id, JSON.stringify(sheet));
  } catch {}
  return sheet;
}

/** @param {HTMLFormElement} form */
function show(form) {
  const { respondent, sent } = sheetOf(form);
  for (const field of /** @type {Iterable<HTMLInputElement>} */ (form.elements)) {
    const given = [sent?.[field.name.replace(/\[\]$/, "")] ?? []].flat().map(String);
    if (field.name === "respondent") {
      field.value = respondent;
    } else if (field.type === "textarea") {
      field.value = given.join("");
    } else if (field.type === "radio" || field.type === "checkbox") {
      field.checked = given.includes(field.value);
    } else if (field.ariaPressed) {
      field.ariaPressed = String(given.includes(field.value));
    }
  }
  thank(form, sent !== undefined);
}

/**
 * @param {HTMLFormElement} form
 * @param {boolean} isSent
 */
function thank(form, isSent) {
  form.querySelector(".sent")?.toggleAttribute("hidden", !isSent);
}

function restore() {
  for (const form of document.forms) {
    if ("answers" in form.dataset && !restored.has(form)) {
      restored.add(form);
      show(form);
    }
  }
}

document.addEventListener("submit", ({ target, submitter }) => {
  if (target instanceof HTMLFormElement) {
    sending.set(target, values(target, submitter));
  }
});

document.addEventListener("sent", ({ target: form }) => {
  if (form instanceof HTMLFormElement && "answers" in form.dataset) {
    store(form, { ...sheetOf(form), sent: sending.get(form) });
    show(form);
  } else if (form instanceof HTMLFormElement) {
    thank(form, true);
  }
});

// A change has not been sent yet.
document.addEventListener("input", ({ target }) => {
  const form = target instanceof Element ? target.closest("form") : null;
  if (form) {
    thank(form, false);
  }
});

document.addEventListener("click", ({ target }) => {
  const form = target instanceof Element ? target.closest("[data-anew]")?.closest("form") : null;
  if (form) {
    store(form, { respondent: randomKey() });
    show(form);
    /** @type {HTMLElement | null} */ (form.querySelector("input:not([type=hidden]), textarea, button"))?.focus();
  }
});

document.addEventListener("refreshed", restore);
restore();

// Sends `<form data-post="route">` as JSON, and shows a refusal inside the form.
//
// `data-confirm` asks first, `data-stay` leaves the fields as they are afterwards, and `data-keep`
// keeps the entry until there is a connection. `data-then` is the query to show next.
// A button may have its own `data-post` and `data-confirm`.

import { keep } from "./kept.js";
import { say } from "./language.js";
import { make } from "./page.js";
import { refresh, visit } from "./refresh.js";
import { ask, explain, randomKey, Refusal } from "./server.js";

/**
 * A form that got no answer is sent again under the same key, so that it counts once.
 * @type {WeakMap<HTMLFormElement, { request: string, key: string }>}
 */
const unanswered = new WeakMap();
/** @type {WeakSet<HTMLFormElement>} */
const busy = new WeakSet();

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [pressed]
 * @returns {Record<string, unknown>}
 */
export function values(form, pressed) {
  /** @type {Record<string, any>} */
  const all = {};
  for (const field of /** @type {Iterable<HTMLInputElement>} */ (form.elements)) {
    const { name, type, value } = field;
    if (!name || field.disabled || (type === "submit" && field !== pressed) || (type === "radio" && !field.checked)) {
      continue;
    }
    const parsed = () => ("json" in field.dataset ? JSON.parse(value) : ["number", "range"].includes(type) ? Number(value) : value);
    if (name.endsWith("[]")) {
      // An empty text keeps its place among the others.
      const chosen = (value !== "" || type === "textarea") && (type !== "checkbox" || field.checked);
      all[name.slice(0, -2)] = [...(all[name.slice(0, -2)] ?? []), ...(chosen ? [parsed()] : [])];
    } else if (type === "checkbox") {
      all[name] = field.checked;
    } else if (value !== "") {
      all[name] = parsed();
    }
  }
  return all;
}

/**
 * @param {HTMLFormElement} form
 * @param {unknown} error
 */
function showRefusal(form, error) {
  const findings = error instanceof Refusal ? error.findings.filter(({ level }) => level === "error") : [];
  const details = findings.map(({ message, mend }) => make("span", {}, say("browser-with-mend", { message, mend })));
  const field = error instanceof Refusal ? form.querySelector(`#field-${CSS.escape(error.field)}`) : null;
  const said = make("p", { className: "refusal", role: "alert" }, explain(error), ...details);
  (field?.closest(".entry") ?? form).append(said);
  if (field instanceof HTMLElement) {
    field.closest("details")?.setAttribute("open", "");
    field.focus();
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {string} route
 * @param {string} body
 * @returns {Promise<unknown>} The reply; nothing for an entry that is kept.
 */
async function send(form, route, body) {
  if ("keep" in form.dataset) {
    return keep(route, body, form.id);
  }
  const [request, before] = [route + body, unanswered.get(form)];
  const key = before?.request === request ? before.key : randomKey();
  unanswered.set(form, { request, key });
  const reply = await ask(route, body, { headers: { "Idempotency-Key": key, "Content-Type": "application/json" } });
  unanswered.delete(form);
  return reply.json().catch(() => undefined);
}

document.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  if (!(form instanceof HTMLFormElement) || form.dataset.post === undefined || event.defaultPrevented) {
    return;
  }
  event.preventDefault();
  const { post = "", confirm: question } = { ...form.dataset, ...submitter?.dataset };
  if (busy.has(form) || (question && !confirm(question))) {
    return;
  }
  busy.add(form);
  form.querySelector(":scope > .refusal, .entry > .refusal")?.remove();
  try {
    const detail = await send(form, post, JSON.stringify(values(form, submitter)));
    if (!("stay" in form.dataset)) {
      form.reset();
      form.closest("details[data-closes]")?.removeAttribute("open");
    }
    delete form.dataset.touched;
    form.dispatchEvent(new CustomEvent("sent", { detail, bubbles: true }));
    void (form.dataset.then ? visit(form.dataset.then) : refresh());
  } catch (error) {
    showRefusal(form, error);
  }
  busy.delete(form);
});

document.addEventListener("input", ({ target }) => {
  if (target instanceof Element) {
    target.closest("form[data-post]")?.setAttribute("data-touched", "");
  }
});

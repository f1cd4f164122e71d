// What Home and the pages of set-up share.

import { say } from "../language.js";
import "./unsaved.js";
import "./uploads.js";

// Every change is answered with the page to show next.
document.addEventListener("sent", (event) => {
  const { go } = /** @type {CustomEvent<{ go: string }>} */ (event).detail;
  location.assign(go);
});

/** Shows the boxes of each delay's chosen form, and the keys of the chosen kind of channel or measure. */
function showWhatApplies() {
  for (const delay of document.querySelectorAll(".delay")) {
    const chosen = delay.querySelector("select")?.value;
    for (const part of /** @type {NodeListOf<HTMLElement>} */ (delay.querySelectorAll("[data-form]"))) {
      part.hidden = part.dataset.form !== chosen;
    }
  }
  const kind = /** @type {HTMLSelectElement | null} */ (document.querySelector("#field-kind, #field-measure"))?.value ?? "";
  for (const entry of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-kinds]"))) {
    const isFilled = /** @type {HTMLInputElement} */ (entry.querySelector("[name]")).value !== "";
    entry.hidden = !isFilled && !entry.dataset.kinds?.split(" ").includes(kind);
  }
}

/** @param {HTMLElement} button Stands after the field with the link. */
function copy(button) {
  /** @type {HTMLInputElement} */ (button.previousElementSibling).select();
  // `navigator.clipboard` is not there over plain HTTP, which is what a room has.
  button.textContent = document.execCommand("copy") ? say("browser-setup-copied") : say("browser-setup-press-copy");
}

document.addEventListener("change", showWhatApplies);
showWhatApplies();

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && "copy" in target.dataset) {
    copy(target);
  } else if (target instanceof HTMLElement && "print" in target.dataset) {
    print();
  }
});

const { lang } = document.documentElement;
for (const time of document.querySelectorAll("time")) {
  time.textContent = new Date(time.dateTime).toLocaleString(lang === "en" ? "en-GB" : lang, { dateStyle: "medium", timeStyle: "short" });
}

const blank = document.getElementById("blank");
if (blank instanceof HTMLFormElement) {
  const tomorrow = new Date(Date.now() + 86_400_000).toLocaleDateString("sv");
  blank.start.value ||= `${tomorrow}T09:00`;
  blank.zone.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
}

// Starting from an existing alert, or from nothing again.

import { say } from "../language.js";
import { part } from "../page.js";
import { ask } from "../server.js";
import { showWholeArea } from "./area.js";
import { beginAgain, on, start, wasRestored, work } from "./draft.js";
import { encoded, onChoosing, post } from "./files.js";
import { showFailure, showRemarks } from "./notes.js";
import { hasOwnWords } from "./wording.js";

const remarks = part("remarks", HTMLElement);
const question = part("how", HTMLElement);
/** @type {File | undefined} */
let offered;

const mayDiscard = () => (!hasOwnWords() && work.form.areas.length === 0) || confirm(say("browser-composer-discard"));

/**
 * @param {File} file
 * @param {{ step?: string | null, edit?: boolean }} how
 */
async function open(file, how) {
  try {
    /** @type {import("./draft.js").Opened} */
    const opened = await post("/composer/open", { files: await encoded([file]), zone: work.form.zone, ...how });
    if (start.is_in_play) {
      Object.assign(opened.form, { sender: start.blank.sender, note: start.blank.note });
    }
    beginAgain(opened);
    showWholeArea();
  } catch (error) {
    showFailure(remarks, error);
  }
}

/** The alert that set-up named in the page's address. */
async function openNamed() {
  try {
    const xml = await (await ask(start.open ?? "")).blob();
    await open(new File([xml], say("browser-composer-inject-file")), { step: start.step, edit: true });
  } catch (error) {
    showFailure(remarks, error);
  }
}

/**
 * Offers the next steps with an alert.
 * @param {File} file
 * @param {string} title
 */
export function offerSteps(file, title) {
  offered = file;
  part("how-title", HTMLElement).textContent = title;
  question.hidden = false;
}

export function bindOpening() {
  onChoosing("open", "alert-file", ([file]) => {
    if (!mayDiscard()) {
      return;
    }
    // In play, an alert from outside is unknown to the others, so it cannot be updated.
    if (start.is_in_play) {
      open(file, {});
    } else {
      offerSteps(file, say("browser-composer-what-next", { name: file.name }));
      question.querySelector("button")?.focus();
    }
  });
  question.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement && offered) {
      question.hidden = true;
      open(offered, { step: target.value || null });
    }
  });
  part("restart", HTMLElement).addEventListener("click", () => {
    if (mayDiscard()) {
      question.hidden = true;
      start.open ? openNamed() : beginAgain(start.opened);
    }
  });
  on("replaced", () => showRemarks(remarks, work.remarks));
  showRemarks(remarks, work.remarks);
  if (start.open && !wasRestored) {
    openNamed();
  }
}

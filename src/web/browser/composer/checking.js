// After each change the server composes the alert, and the page shows what it found.

import { say } from "../language.js";
import { part } from "../page.js";
import { explain, Refusal } from "../server.js";
import { showWholeArea, usePlaces } from "./area.js";
import { changed, on, start, work } from "./draft.js";
import { encoded, onChoosing, post } from "./files.js";
import { showFailure, showNotes, verdict } from "./notes.js";
import { showTabs } from "./tabs.js";
import { suggestPlace } from "./wording.js";

/** @typedef {{ people: number, sentence: string, places: string[] }} HeadCount */
/** @typedef {{ spoken: string, local: string }} Moment */
/**
 * @typedef {object} Checked
 * @property {string | null} xml
 * @property {string} identifier
 * @property {import("./notes.js").Note[]} notes
 * @property {string | null} level
 * @property {string | null} level_name
 * @property {Moment | null} onset
 * @property {Moment | null} expires
 * @property {HeadCount | null} count
 * @property {{ title: string, is_cut: boolean, html: string }[]} previews
 */

const PAUSE_MS = 250;
const RETRY_MS = 3000;
const MOST_NAMES = 3;
/** A larger file of places would crowd the draft out of the browser's storage. */
const MOST_KEPT = 1e6;
const composer = part("composer", HTMLElement);

let timer = 0;
/** Counts changes, so that a reply to an older form is known for one. */
let version = 0;
let isCounted = false;
let channel = "";
/** @type {import("./files.js").Files | undefined} */
let places = work.places;

/** @param {string} said */
export function showVerdict(said) {
  const line = part("verdict", HTMLElement);
  if (line.textContent !== said) {
    line.textContent = said;
  }
}

/**
 * Checks the form as it is now, and shows the result.
 * @returns {Promise<Checked>}
 */
export async function check() {
  clearTimeout(timer);
  const [asked, count] = [version, !isCounted];
  /** @type {Checked} */
  const checked = await post(start.check, { form: work.form, ...work.options, language: work.form.texts[work.tab].language, count });
  if (count && places) {
    const counted = await post("/composer/count", { files: places, areas: work.form.areas });
    checked.count = counted.count;
    usePlaces(counted.places);
  }
  if (asked === version && count) {
    isCounted = true;
    showCount(checked.count);
  }
  if (asked !== version) {
    return check();
  }
  show(checked);
  composer.ariaBusy = null;
  return checked;
}

/** @param {number} wait */
function checkIn(wait) {
  clearTimeout(timer);
  timer = setTimeout(async () => {
    try {
      await check();
    } catch (error) {
      composer.ariaBusy = null;
      if (error instanceof Refusal && error.status < 500) {
        showVerdict(explain(error));
      } else {
        showVerdict(say("browser-composer-offline"));
        checkIn(RETRY_MS);
      }
    }
  }, wait);
}

/** @param {HeadCount | null} count */
function showCount(count) {
  part("head-count", HTMLElement).textContent = count?.sentence ?? "";
  const named = work.form.areas.map(({ name }) => name);
  const names = named.every(Boolean) ? named : (count?.places ?? []);
  // Naming only some would tell the people of the other places that it is not for them.
  if (suggestPlace(names.length > MOST_NAMES ? [] : names)) {
    changed("replaced");
  }
}

/** @param {Checked} checked */
function show({ notes, level, level_name, onset, expires, previews }) {
  showNotes(notes);
  showVerdict(verdict(notes));
  for (const [name, moment] of Object.entries({ onset, expires })) {
    part(`${name}-at`, HTMLElement).textContent = moment?.spoken ?? "";
    part(`${name}-calendar`, HTMLInputElement).value = (moment ?? expires)?.local ?? "";
  }
  const shown = previews.length > 0 ? level : null;
  const status = part("status", HTMLSelectElement).selectedOptions[0]?.text;
  Object.assign(part("level", HTMLElement), { className: `level ${shown}`, textContent: shown && `${status}, ${level_name}` });
  showPreviews(previews);
}

/** @param {Checked["previews"]} previews */
function showPreviews(previews) {
  const chosen = Math.max(previews.map(({ title }) => title).indexOf(channel), 0);
  const tabs = previews.map(({ title, is_cut }) => ({ label: title, badge: is_cut ? say("browser-composer-cut") : "" }));
  showTabs(part("channels", HTMLElement), tabs, chosen, (index) => {
    channel = previews[index].title;
    showPreviews(previews);
  });
  // The server's template has escaped the writer's words.
  part("preview", HTMLElement).innerHTML = previews[chosen]?.html ?? "";
  part("no-preview", HTMLElement).hidden = previews.length > 0;
}

/** @param {File[]} chosen */
async function countFrom(chosen) {
  const remarks = part("area-remarks", HTMLElement);
  try {
    const files = await encoded(chosen);
    usePlaces((await post("/composer/count", { files })).places);
    showWholeArea();
    places = files;
    work.places = JSON.stringify(files).length < MOST_KEPT ? files : undefined;
    remarks.replaceChildren();
    changed("area");
  } catch (error) {
    showFailure(remarks, error);
  }
}

export function bindChecking() {
  on("area", () => {
    isCounted = false;
  });
  on("edited", () => {
    version += 1;
    composer.ariaBusy = "true";
    checkIn(PAUSE_MS);
  });
  if (document.getElementById("places")) {
    onChoosing("places", "places-file", countFrom);
  }
  checkIn(0);
}

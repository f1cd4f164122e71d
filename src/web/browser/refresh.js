// Brings a page up to date: fetches it again, and changes only what differs.

import { ask } from "./server.js";

const LIBRARY = "/libraries/idiomorph.mjs";
/** A burst of events is one fetch. */
const PAUSE_MS = 40;
const PATIENCE_MS = 20000;

/** @type {Promise<typeof import("idiomorph")>} With the page, since a browser never retries an import that failed in an outage. */
const loading = import(LIBRARY);
/** @type {Promise<void>} */
let underWay = Promise.resolve();
/** @type {Promise<void> | undefined} */
let waiting;

/**
 * Resolves once the page shows all that had happened when this was called, or the server is lost.
 * @returns {Promise<void>}
 */
export function refresh() {
  waiting ??= underWay.then(() => {
    waiting = undefined;
    const done = fetchAndMorph().catch((error) => void document.dispatchEvent(new CustomEvent("unrefreshed", { detail: error })));
    underWay = done.then(() => new Promise((wake) => setTimeout(wake, PAUSE_MS)));
    return done;
  });
  return waiting;
}

/**
 * Shows the page at another query, such as a filter, without loading it anew.
 * @param {string} address
 * @returns {Promise<void>}
 */
export function visit(address) {
  history.pushState(null, "", address);
  return refresh();
}

async function fetchAndMorph() {
  if (!document.querySelector("[data-live]")) {
    return;
  }
  const headers = { "Warnchain-Refresh": "1" };
  const reply = await ask(location.href, undefined, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
  // The server's templates have escaped every user's text.
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  const { Idiomorph } = await loading;
  // Not for a button, whose label would stay as it was.
  const ignoreActiveValue = document.activeElement?.matches("input, textarea") ?? false;
  for (const old of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(old.id);
    if (fresh && old.isConnected) {
      Idiomorph.morph(old, fresh, { ignoreActiveValue, callbacks: KEEPING });
    }
  }
  document.dispatchEvent(new Event("refreshed"));
}

/** What the user, or another script, has made of the page stays. */
const KEEPING = {
  /** @type {(old: Node) => boolean} */
  beforeNodeMorphed: (old) => !(old instanceof Element && old.matches("[data-own], form[data-touched], select:focus")),
  /** @type {(old: Node) => boolean} */
  beforeNodeRemoved: (old) => !(old instanceof Element && old.matches(".refusal")),
  /** @type {(name: string) => boolean} */
  beforeAttributeUpdated: (name) => name !== "open",
};

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[data-visit]") : null;
  if (link instanceof HTMLAnchorElement && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    void visit(link.href).then(() => document.getElementById(link.dataset.visit ?? "")?.focus());
  }
});
addEventListener("popstate", () => void refresh());

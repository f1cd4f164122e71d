// What every page starts with.

import "./forms.js";
import "./language.js";
import { notify } from "./page.js";
import { ask, explain } from "./server.js";

/** Trades the token after the `#` for a cookie, and takes it out of the address and the history. */
async function openLink() {
  const [isLink, exercise] = /^\/(?:exercises\/([^/]+))?$/.exec(location.pathname) ?? [];
  const token = location.hash.slice(1);
  if (isLink && token) {
    const open = (/** @type {string} */ token) => ask("/session", JSON.stringify({ token, exercise }));
    // A browser escapes some of what an organiser's own token may hold.
    const reply = await open(token).catch((error) => (token.includes("%") ? open(decodeURIComponent(token)) : Promise.reject(error)));
    history.replaceState(null, "", (await reply.json()).page);
    location.reload();
  } else if (exercise) {
    location.replace(`${location.pathname}/tracker`);
  }
}

const tryLink = () => openLink().catch((error) => notify(explain(error)));
addEventListener("hashchange", tryLink);
void tryLink();

const byCode = document.getElementById("by-code");
if (byCode instanceof HTMLFormElement) {
  byCode.addEventListener("submit", (event) => {
    event.preventDefault();
    // A code has no o, i or l. One of 40 letters is from an earlier release, and has no groups.
    const letters = byCode.code.value.toLowerCase().replace(/[\s-]/g, "").replace(/o/g, "0").replace(/[il]/g, "1");
    location.assign(`/#${letters.length === 40 ? letters : letters.replace(/.{5}(?=.)/g, "$&-")}`);
  });
}

if (document.getElementById("frame")) {
  void import("./stream.js");
}

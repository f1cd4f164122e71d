// What every page starts with.

import "./forms.js";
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

if (document.getElementById("frame")) {
  void import("./stream.js");
}

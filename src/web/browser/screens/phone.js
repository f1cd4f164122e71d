// Gives this phone a made-up name that it keeps, and shakes it when an alert arrives.

import { refresh } from "../refresh.js";
import { randomKey } from "../server.js";

const KEY = "participant";
const SHAKES_MS = [600, 200, 300, 200, 300];

const query = new URLSearchParams(location.search);
let name = query.get(KEY) || randomKey();
try {
  // What this phone has stored goes first: an address may be a neighbour's.
  name = localStorage.getItem(KEY) ?? randomKey();
  localStorage.setItem(KEY, name);
} catch {}
if (query.get(KEY) !== name) {
  document.body.inert = true;
  history.replaceState(null, "", `?${new URLSearchParams({ [KEY]: name })}`);
  await refresh();
  document.body.inert = false;
}

const latest = () => document.querySelector(".arrived")?.id;
let shown = latest();
document.addEventListener("refreshed", () => {
  if (latest() !== shown && latest() && navigator.userActivation?.hasBeenActive) {
    navigator.vibrate?.(SHAKES_MS);
    scrollTo({ top: 0 });
  }
  shown = latest();
});

// Keeps the map of the Tracker or the Wall in step with its page.

import { drawMap } from "../map.js";
import { refresh, visit } from "../refresh.js";
import { ask } from "../server.js";

/** @type {Promise<import("../map.js").Redraw | undefined> | undefined} */
let opening;
let isBusy = false;
let isBehind = false;
/** @type {string | undefined} */
let chosen;

/** @param {Record<string, string>} keys */
function withKeys(keys) {
  const query = new URLSearchParams(location.search);
  for (const [key, value] of Object.entries({ site: "", organisation: "", ...keys })) {
    query.set(key, value);
  }
  return `?${new URLSearchParams([...query].filter(([, value]) => value))}`;
}

/** @param {HTMLElement} container */
async function open(container) {
  const backdrop = await (await ask("backdrop")).json();
  const tell = (/** @type {Record<string, string>} */ keys) => void visit(withKeys(keys)).then(() => document.getElementById("story")?.focus());
  const redraw = await drawMap(container, backdrop ?? { type: "FeatureCollection", features: [] }, "stories" in container.dataset ? tell : undefined);
  if (container.classList.contains("no-map")) {
    history.replaceState(null, "", withKeys({ picture: "yes" }));
    void refresh();
    return undefined;
  }
  return redraw;
}

async function follow() {
  const container = document.getElementById("map");
  isBehind = isBusy;
  if (!container?.offsetParent || isBusy) {
    return;
  }
  isBusy = true;
  try {
    opening ??= open(container).catch((error) => {
      opening = undefined;
      throw error;
    });
    const redraw = await opening;
    /** @type {GeoJSON.FeatureCollection | null} */
    const live = redraw ? await (await ask(container.dataset.source + location.search)).json() : null;
    if (redraw && live) {
      const channel = new URLSearchParams(location.search).get("channel");
      const features = live.features.filter(({ properties }) => !channel || [undefined, channel].includes(properties?.channel));
      const at = document.getElementById("chosen")?.dataset.at;
      redraw({ ...live, features }, at === chosen ? undefined : JSON.parse(at ?? "[]"));
      chosen = at;
    }
  } catch {
    // The page says that the server is lost, and its next refresh comes here again.
  }
  isBusy = false;
  if (isBehind) {
    void follow();
  }
}

document.addEventListener("refreshed", follow);
void follow();

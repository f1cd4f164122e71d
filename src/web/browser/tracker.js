// The Tracker: asks the server what this seat may see, and shows it.

import { setClock } from "./clock.js";
import { drawMap } from "./map.js";
import { make, notify, part } from "./page.js";
import { ask, explain, Refusal, token } from "./server.js";

/**
 * @typedef {object} View
 * @property {import("./clock.js").Status} status
 * @property {string} seat_name
 * @property {boolean} is_organiser
 * @property {Record<string, string>} panels
 * @property {GeoJSON.FeatureCollection | null} map
 */

const PAGE = location.pathname;
const RUNNING_MS = 500;
const STILL_MS = 2000;
const NEXT = { ready: ["start", "Start"], running: ["hold", "Hold"], held: ["resume", "Resume"], ended: [], aborted: [] };

const play = part("play", HTMLButtonElement);
const speed = part("speed", HTMLSelectElement);
const wanted = new URLSearchParams();
/** @type {Map<string, string>} */
const shown = new Map();
/** @type {Promise<(live: GeoJSON.FeatureCollection) => void> | undefined} */
let map;
/** Ends the wait for the next look. */
let lookNow = () => {};

/** @param {Record<string, string>} panels */
function showPanels(panels) {
  for (const [id, html] of Object.entries(panels)) {
    if (shown.get(id) === html) {
      continue;
    }
    shown.set(id, html);
    const panel = part(id, HTMLElement);
    const scrolled = panel.firstElementChild?.scrollTop ?? 0;
    const hadFocus = panel.contains(document.activeElement);
    // The server's templates have escaped every user's text.
    panel.innerHTML = html;
    panel.firstElementChild?.scrollTo({ top: scrolled });
    const focus = panel.querySelector('[aria-pressed="true"], [tabindex]');
    if (hadFocus && focus instanceof HTMLElement) {
      focus.focus({ preventScroll: true });
    }
    if (html !== "" && id !== "legend") {
      panel.closest("section")?.removeAttribute("hidden");
    }
  }
}

/** @param {GeoJSON.FeatureCollection} live */
function showMap(live) {
  const container = part("map", HTMLElement);
  container.closest("section")?.removeAttribute("hidden");
  map ??= ask(`${PAGE}/backdrop`)
    .then((response) => response.json())
    .then((backdrop) => drawMap(container, backdrop))
    .catch(() => {
      container.hidden = true;
      wanted.set("picture", "true");
      lookNow();
      return () => {};
    });
  void map.then((redraw) => redraw(live));
}

/** @param {View} view */
function showHeader({ status, seat_name, is_organiser }) {
  document.title = `EXERCISE: ${status.name}`;
  part("name", HTMLElement).textContent = status.name;
  part("seat", HTMLElement).textContent = `Tracker · ${seat_name}`;
  setClock(status);

  const [action, label] = status.seat.role === "control" ? NEXT[status.phase] : [];
  const isOver = NEXT[status.phase].length === 0;
  Object.assign(play, { hidden: !action, value: action ?? "", textContent: label ?? "" });
  play.classList.toggle("next", action !== "hold");
  part("speeds", HTMLElement).hidden = !action;
  const factor = String(status.factor);
  if (![...speed.options].some((option) => option.value === factor)) {
    speed.add(make("option", { value: factor }, `${factor}×`));
  }
  if (document.activeElement !== speed) {
    speed.value = factor;
  }
  const report = part("report", HTMLElement);
  report.hidden = !["control", "observer"].includes(status.seat.role);
  report.classList.toggle("next", isOver);
  Object.assign(part("home", HTMLAnchorElement), { hidden: !is_organiser, hash: token });
}

/** @returns {Promise<number>} How long to wait before the next look. */
async function look() {
  /** @type {View} */
  const view = await (await ask(`${PAGE}/view?${wanted}`)).json();
  part("tracker", HTMLElement).hidden = false;
  showHeader(view);
  showPanels(view.panels);
  if (view.map) {
    showMap(view.map);
  }
  return view.status.phase === "running" ? RUNNING_MS : STILL_MS;
}

/**
 * @param {string} route Under the exercise's own.
 * @param {object} [body]
 */
function takeStep(route, body = {}) {
  ask(`/api/v1${PAGE}/${route}`, JSON.stringify(body)).then(
    () => {
      notify("");
      lookNow();
    },
    (error) => notify(explain(error)),
  );
}

/**
 * @param {string} path
 * @param {string} name
 */
async function download(path, name) {
  try {
    const href = URL.createObjectURL(await (await ask(path)).blob());
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  } catch (error) {
    notify(explain(error));
  }
}

play.addEventListener("click", () => takeStep("clock", { action: play.value }));
speed.addEventListener("change", () => takeStep("clock", { action: "speed", factor: Number(speed.value) }));
part("report", HTMLElement).addEventListener("click", () => download(`${PAGE}/report.html`, "report.html"));
part("to-do", HTMLElement).addEventListener("click", ({ target }) => {
  const { route, download: name } = target instanceof HTMLElement ? target.dataset : {};
  if (route && name) {
    void download(`/api/v1${PAGE}/${route}`, name);
  } else if (route) {
    takeStep(route);
  }
});
part("alerts", HTMLElement).addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.alert) {
    wanted.set("alert", target.dataset.alert);
    lookNow();
  }
});
part("deliveries", HTMLElement).addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && "retry" in target.dataset) {
    takeStep("deliveries/retry");
  }
});

for (let wasLost = false; ; ) {
  let wait = STILL_MS;
  const woken = new Promise((wake) => {
    lookNow = () => wake(undefined);
  });
  try {
    wait = document.hidden && shown.size > 0 ? RUNNING_MS : await look();
    if (wasLost) {
      notify("");
    }
    wasLost = false;
  } catch (error) {
    notify(explain(error));
    wasLost = true;
    if (error instanceof Refusal && error.status < 500) {
      break;
    }
  }
  await Promise.race([woken, new Promise((wake) => setTimeout(wake, wait))]);
}

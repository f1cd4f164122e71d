// Follows the exercise's event stream, and says so when it is lost.

import { setClock } from "./clock.js";
import { kept, sendKept } from "./kept.js";
import { say } from "./language.js";
import { part } from "./page.js";
import { refresh } from "./refresh.js";
import { explain, Refusal } from "./server.js";

/** The server reads the clock out every second. */
const SILENCE_MS = 6000;
const RETRY_MS = 1000;
/** A crowd checks in many times a second, and only some pages count it. */
const COUNT_MS = 1000;
/** For each phone in a drill, so that they do not all ask in the same instant. */
const STAGGER_MS = 0.6;
const LONGEST_STAGGER_MS = 10000;

document.documentElement.style.setProperty("--kept", JSON.stringify(say("browser-kept-form")));

let after = part("frame", HTMLElement).dataset.seq;
/** @type {EventSource | undefined} */
let stream;
let timer = 0;
let awaitsTurn = false;
let isLost = false;
/** Why the page is out of date, if the server has said. */
let refusal = "";
let isStale = false;
let hasCheckIns = false;
let lastRefreshed = performance.now();

function connect() {
  stream?.close();
  clearTimeout(timer);
  // A browser has six connections to a server, which tabs that nobody looks at would use up.
  if (document.hidden) {
    return;
  }
  stream = new EventSource(`api/stream?after=${after}`);
  timer = setTimeout(lose, SILENCE_MS);
  stream.addEventListener("error", lose);
  stream.addEventListener("message", ({ lastEventId, data }) => {
    after = lastEventId;
    const isCheckIn = JSON.parse(data).type === "checked_in";
    isStale ||= !isCheckIn;
    hasCheckIns ||= isCheckIn;
  });
  stream.addEventListener("clock", ({ data }) => {
    clearTimeout(timer);
    timer = setTimeout(lose, SILENCE_MS);
    const reading = JSON.parse(data);
    setClock(reading);
    // Deadlines pass and the public moves without any event.
    const { every, checkIns } = document.querySelector("main")?.dataset ?? {};
    const age = performance.now() - lastRefreshed;
    const isDue = age > Number(every) * 800 && !["ended", "aborted"].includes(reading.phase);
    const isCounting = hasCheckIns && checkIns !== undefined && age > COUNT_MS;
    if (isStale || isLost || isDue || isCounting) {
      [isStale, hasCheckIns, lastRefreshed] = [false, false, performance.now()];
      refreshInTurn();
    }
    isLost = false;
    if (kept().length > 0) {
      void sendKept();
    }
    showConnection();
  });
}

/** How long this page lets others go first. */
function stagger() {
  const crowd = Number(document.querySelector("main")?.dataset.crowd ?? 0);
  return Math.random() * Math.min(crowd * STAGGER_MS, LONGEST_STAGGER_MS);
}

function refreshInTurn() {
  if (awaitsTurn) {
    return;
  }
  awaitsTurn = true;
  setTimeout(() => {
    awaitsTurn = false;
    void refresh().then(showConnection);
  }, stagger());
}

function lose() {
  stream?.close();
  clearTimeout(timer);
  timer = setTimeout(connect, RETRY_MS * (1 + Math.random()) + stagger());
  isLost = true;
  // A stream cannot tell a revoked link from a lost server, and a page can.
  refreshInTurn();
}

function showConnection() {
  const waiting = kept();
  const entries = waiting.length === 1 ? say("browser-kept-one") : say("browser-kept-several", { number: waiting.length });
  const line = part("connection", HTMLElement);
  const text = refusal || (isLost ? `${say("browser-no-connection")} ${waiting.length > 0 ? entries : ""}`.trim() : "");
  if (line.textContent !== text) {
    Object.assign(line, { textContent: text, hidden: text === "" });
  }
  for (const form of document.querySelectorAll("form[data-keep]")) {
    form.classList.toggle("kept", waiting.some((entry) => entry.form === form.id));
  }
}

function showEmergency() {
  const dialog = document.getElementById("no-duff");
  if (dialog instanceof HTMLDialogElement && !dialog.open) {
    dialog.onclose = showEmergency;
    dialog.showModal();
  }
}

document.addEventListener("kept", showConnection);
document.addEventListener("refreshed", () => {
  refusal = "";
  showEmergency();
  showConnection();
});
document.addEventListener("unrefreshed", (event) => {
  const error = event instanceof CustomEvent ? event.detail : undefined;
  refusal = error instanceof Refusal && error.isOurs ? explain(error) : "";
  isStale = true;
  showConnection();
});
document.addEventListener("visibilitychange", () => {
  isStale = true;
  connect();
});
addEventListener("offline", lose);
addEventListener("pagehide", () => stream?.close());
addEventListener("pageshow", ({ persisted }) => persisted && connect());
showEmergency();
connect();

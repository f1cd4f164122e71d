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

document.documentElement.style.setProperty("--kept", JSON.stringify(say("browser-kept-form")));

let after = part("frame", HTMLElement).dataset.seq;
/** @type {EventSource | undefined} */
let stream;
let timer = 0;
let isLost = false;
/** Why the page is out of date, if the server has said. */
let refusal = "";
let isStale = false;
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
  stream.addEventListener("message", ({ lastEventId }) => {
    after = lastEventId;
    isStale = true;
  });
  stream.addEventListener("clock", ({ data }) => {
    clearTimeout(timer);
    timer = setTimeout(lose, SILENCE_MS);
    const reading = JSON.parse(data);
    setClock(reading);
    // Deadlines pass and the public moves without any event.
    const every = Number(document.querySelector("main")?.dataset.every ?? Number.POSITIVE_INFINITY);
    const isDue = performance.now() - lastRefreshed > every * 800 && !["ended", "aborted"].includes(reading.phase);
    if (isStale || isLost || isDue) {
      [isStale, lastRefreshed] = [false, performance.now()];
      void refresh();
    }
    isLost = false;
    if (kept().length > 0) {
      void sendKept();
    }
    showConnection();
  });
}

function lose() {
  stream?.close();
  clearTimeout(timer);
  timer = setTimeout(connect, RETRY_MS * (1 + Math.random()));
  isLost = true;
  // A stream cannot tell a revoked link from a lost server, and a page can.
  void refresh().then(showConnection);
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
  refusal = error instanceof Refusal && error.status < 502 ? explain(error) : "";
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

// The scenario clock in the header, which runs on between the server's readings.

import { part } from "./page.js";

/**
 * @typedef {object} Status
 * @property {string} name
 * @property {string} start
 * @property {string} zone
 * @property {number} duration_s
 * @property {"ready" | "running" | "held" | "ended" | "aborted"} phase
 * @property {number} at_s
 * @property {number} factor
 * @property {number} pace
 * @property {{ role: string }} seat
 */

const PHASES = { ready: "Not started", running: "Running", held: "Held", ended: "Ended", aborted: "Aborted" };

/** Past this, the server is lost and a running clock would be a guess. */
const STALE_MS = 5000;

/** @type {{ status: Status, heard: number, format: Intl.DateTimeFormat } | undefined} */
let reading;

/** @param {Status} status */
export function setClock(status) {
  const timeZone = status.zone;
  const format = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
  reading = { status, heard: performance.now(), format };
  const date = new Date(Date.parse(status.start) + status.at_s * 1000);
  const day = date.toLocaleDateString("en-GB", { timeZone, dateStyle: "medium" });
  part("phase", HTMLElement).textContent = `${PHASES[status.phase]} · ${day} · ${timeZone}`;
  tick();
}

function tick() {
  if (!reading) {
    return;
  }
  const { status, heard, format } = reading;
  const passed = status.phase === "running" ? Math.min(performance.now() - heard, STALE_MS) * status.factor * status.pace : 0;
  const sinceStart = Math.min(status.at_s * 1000 + passed, status.duration_s * 1000);
  part("time", HTMLElement).textContent = format.format(Date.parse(status.start) + sinceStart);
}

setInterval(tick, 200);

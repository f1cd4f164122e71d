// The scenario clock in the header, which runs on between the server's readings.

import { part } from "./page.js";

/** @typedef {{ phase: string, at_s: number, speed: number }} Reading */

/** Past this, the server is lost and a running clock would be a guess. */
const STALE_MS = 5000;

const { start, duration, zone, reading: first = "" } = part("clock", HTMLElement).dataset;
const format = new Intl.DateTimeFormat("en-GB", { timeZone: zone, timeStyle: "medium" });

/** @type {Reading} */
let reading = JSON.parse(first);
let heard = performance.now();

/** @param {Reading} latest */
export function setClock(latest) {
  [reading, heard] = [latest, performance.now()];
  tick();
}

function tick() {
  const passed = reading.phase === "running" ? Math.min(performance.now() - heard, STALE_MS) * reading.speed : 0;
  const sinceStart = Math.min(reading.at_s * 1000 + passed, Number(duration) * 1000);
  const [time, text] = [part("time", HTMLElement), format.format(Number(start) + sinceStart)];
  if (time.textContent !== text) {
    time.textContent = text;
  }
}

setInterval(tick, 200);

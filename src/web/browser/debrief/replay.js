// The replay's slider. The moment is kept in the address, so the page and its map follow it.

import { say } from "../language.js";
import { part } from "../page.js";
import { refresh } from "../refresh.js";

/** Playing goes through the whole exercise in so many steps. */
const STEPS = 120;
const STEP_MS = 400;

const slider = part("moment", HTMLInputElement);
const button = part("play", HTMLButtonElement);
/** Each press of the button ends the round before it. */
let round = 0;
let isPlaying = false;

function show() {
  const query = new URLSearchParams(location.search);
  query.set("at", slider.value);
  history.replaceState(null, "", `?${query}`);
  return refresh();
}

/** @param {boolean} plays */
function setPlaying(plays) {
  isPlaying = plays;
  button.textContent = plays ? say("browser-debrief-pause") : say("browser-debrief-play");
  round += 1;
}

/** A step waits for the last one's figures, so that a slow server slows the replay down. */
async function play() {
  setPlaying(true);
  const [own, last] = [round, Number(slider.max)];
  let at = slider.valueAsNumber < last ? slider.valueAsNumber : 0;
  while (own === round) {
    slider.valueAsNumber = at;
    await Promise.all([show(), new Promise((wake) => setTimeout(wake, STEP_MS))]);
    if (at >= last && own === round) {
      setPlaying(false);
    }
    at = Math.min(at + Math.ceil(last / STEPS), last);
  }
}

function follow() {
  const { dataset, value } = part("shown", HTMLOutputElement);
  slider.max = dataset.last ?? slider.max;
  slider.ariaValueText = value;
  if (!new URLSearchParams(location.search).has("at")) {
    slider.value = slider.max;
  }
}

slider.addEventListener("input", () => {
  setPlaying(false);
  void show();
});
button.addEventListener("click", () => (isPlaying ? setPlaying(false) : void play()));
document.addEventListener("refreshed", follow);
follow();

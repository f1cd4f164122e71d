// A table-top's timer, which counts down between the server's readings, and the Wall's lettering.

/** Of the Wall's usual size. Any smaller could not be read from the back of a room. */
const SMALLEST = 0.6;

let ends = 0;
let wasRunning = false;

function read() {
  ends = performance.now() + Number(document.getElementById("timer")?.dataset.leftMs ?? 0);
  tick();
  fit();
}

function tick() {
  const timer = document.getElementById("timer");
  const seconds = Math.max(0, Math.ceil((ends - performance.now()) / 1000));
  const [figures, text] = [timer?.firstElementChild, `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`];
  if (figures && figures.textContent !== text) {
    figures.textContent = text;
  }
  timer?.classList.toggle("over", seconds === 0);
  // A group that is still writing when time is up loses nothing.
  const unsent = document.querySelector("form.answering[data-touched]");
  if (wasRunning && seconds === 0 && unsent instanceof HTMLFormElement) {
    unsent.requestSubmit();
  }
  wasRunning = seconds > 0;
}

/** Nobody scrolls a projector. */
function fit() {
  const page = document.documentElement;
  for (let scale = 1.3; scale > SMALLEST - 0.01 && document.querySelector(".wall .round"); scale -= 0.05) {
    page.style.setProperty("--fit", scale.toFixed(2));
    if (page.scrollHeight <= innerHeight) {
      break;
    }
  }
}

document.addEventListener("refreshed", read);
addEventListener("resize", fit);
setInterval(tick, 200);
read();

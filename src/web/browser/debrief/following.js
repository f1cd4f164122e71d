// A seat gets no event for what it may not know during play, such as others' notes. Afterwards a
// page that shows them is marked `data-follows`, and asks again now and then.

import { refresh } from "../refresh.js";

const EVERY_MS = 5000;

setInterval(() => {
  if (!document.hidden && document.querySelector("[data-follows]")) {
    void refresh();
  }
}, EVERY_MS);

// The debrief's questions, which are kept in the address, and its search among events.

import "./following.js";
import { visit } from "../refresh.js";

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement && "asks" in form.dataset)) {
    return;
  }
  event.preventDefault();
  const filled = [...new FormData(form)].flatMap(([name, value]) => (value === "" ? [] : [[name, String(value)]]));
  document.getElementById("answer")?.setAttribute("aria-busy", "true");
  await visit(`?${new URLSearchParams(filled)}`);
  document.getElementById("answer")?.removeAttribute("aria-busy");
  document.getElementById("answer")?.focus();
});

// These forms keep what was typed, so only loading the page shows an earlier question again.
addEventListener("popstate", () => {
  if (document.querySelector("[data-asks]")) {
    location.reload();
  }
});

document.addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement && target.dataset.sifts) {
    const words = target.value.toLowerCase().split(/\s+/);
    for (const line of document.getElementById(target.dataset.sifts)?.children ?? []) {
      const text = line.textContent.toLowerCase();
      line.toggleAttribute("hidden", !words.every((word) => text.includes(word)));
    }
  }
});

// Enter in the search field is no wish to save.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement && event.target.dataset.sifts) {
    event.preventDefault();
  }
});

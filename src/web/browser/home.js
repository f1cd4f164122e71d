// Home: create an exercise, and hand out its seats' links.

import { make, notify, part } from "./page.js";
import { ask, explain, Refusal, token } from "./server.js";

/** @typedef {{ id: string, name: string, created_at: string }} Listed */
/** @typedef {{ role: string, name: string, url: string }} SeatLink */

const EXERCISES = "/api/v1/exercises";

/** @param {import("./server.js").Finding[]} findings */
function showFindings(findings) {
  const items = findings.map(({ level, message, mend, file, line, heading }) => {
    const where = [file, line && `line ${line}`, heading && `column ${heading}`].filter(Boolean).join(", ");
    return make("li", {}, make("b", {}, `${level}: ${message}`), make("br", {}), `${where}: ${mend}`);
  });
  part("findings", HTMLElement).replaceChildren(...items);
}

/**
 * @param {string} id
 * @returns {Promise<HTMLElement>}
 */
async function seatLinks(id) {
  /** @type {{ seats: SeatLink[] }} */
  const { seats } = await (await ask(`${EXERCISES}/${id}/seats`)).json();
  if (seats.length === 0) {
    return make("p", { className: "quiet" }, "Its seats' links were made under an earlier organiser's link. They still work, but cannot be shown.");
  }
  const rows = seats.map(({ role, name, url }) => {
    const link = make("a", { href: url, className: "address" }, url);
    return make("tr", {}, make("td", {}, role === "player" ? `Player: ${name}` : name), make("td", {}, link));
  });
  return make("div", { className: "scrolls" }, make("table", {}, make("tbody", {}, ...rows)));
}

/**
 * @param {Listed} exercise
 * @param {number} place In the list, from the newest.
 * @returns {HTMLElement}
 */
function entry({ id, name, created_at }, place) {
  const created = make("span", { className: "quiet" }, ` created ${new Date(created_at).toLocaleString()}`);
  const open = make("p", {}, make("a", { href: `/exercises/${id}#${token}` }, "Open the Tracker as control"));
  const details = make("details", {}, make("summary", {}, make("b", {}, name), created), open);
  const fill = () => seatLinks(id).then((links) => details.append(links), (error) => notify(explain(error)));
  details.addEventListener("toggle", fill, { once: true });
  details.open = place === 0;
  return details;
}

async function list() {
  /** @type {{ exercises: Listed[] }} */
  const { exercises } = await (await ask(EXERCISES)).json();
  part("exercises", HTMLElement).replaceChildren(...exercises.map(entry));
  part("none", HTMLElement).hidden = exercises.length > 0;
  part("home", HTMLElement).hidden = false;
}

/**
 * @param {string} id The form's.
 * @param {(form: FormData) => Promise<Response>} create
 */
function createsFrom(id, create) {
  const form = part(id, HTMLFormElement);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    form.inert = true;
    notify("");
    try {
      showFindings((await (await create(new FormData(form))).json()).findings);
      await list();
    } catch (error) {
      const findings = error instanceof Refusal ? error.findings : [];
      showFindings(findings);
      notify(findings.length > 0 ? "" : explain(error));
    }
    form.inert = false;
  });
}

createsFrom("from-example", (form) => ask(`${EXERCISES}?example=${encodeURIComponent(String(form.get("example")))}`, ""));
createsFrom("from-zip", (form) => ask(EXERCISES, form.get("zip") ?? ""));
list().catch((error) => notify(explain(error)));

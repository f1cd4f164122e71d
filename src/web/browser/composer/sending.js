// The finished alert: downloaded, issued, submitted, or saved for an inject.

import { say } from "../language.js";
import { make, part } from "../page.js";
import { ask, explain, randomKey, Refusal } from "../server.js";
import { check, showVerdict } from "./checking.js";
import { forget, keep, start, work } from "./draft.js";
import { goToError, showFailure } from "./notes.js";
import { offerSteps } from "./opening.js";

/** It is composed anew, so that its times count from now. Nothing if it has errors. */
async function finished() {
  const { xml, identifier, notes } = await check();
  if (xml === null) {
    goToError(notes);
    return undefined;
  }
  return { xml, identifier };
}

async function download() {
  const alert = await finished();
  if (alert) {
    const file = new File([alert.xml], `${alert.identifier.replace(/[^\w.-]/g, "_")}.xml`, { type: "application/cap+xml" });
    const link = make("a", { href: URL.createObjectURL(file), download: file.name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    showVerdict(say("browser-composer-downloaded", { name: file.name }));
    if (!start.send && work.form.step !== "cancel") {
      offerSteps(file, say("browser-composer-next", { name: file.name }));
    }
  }
}

async function send() {
  // Without a reply it may have arrived, so the same is sent again under the same key.
  const xml = work.unanswered?.xml ?? (await finished())?.xml;
  if (xml === undefined) {
    return;
  }
  work.unanswered ??= { xml, key: randomKey() };
  keep();
  const headers = { "Idempotency-Key": work.unanswered.key };
  const reply = await ask(start.send ?? "", new Blob([xml], { type: "application/cap+xml" }), { headers });
  const { submission } = await reply.json().catch(() => ({}));
  forget();
  location.assign(start.back ?? (submission ? `approval?submission=${submission}` : "desk"));
}

/**
 * @param {string} id
 * @param {() => Promise<void>} act
 */
function onPress(id, act) {
  let isBusy = false;
  document.getElementById(id)?.addEventListener("click", async () => {
    if (isBusy) {
      return;
    }
    isBusy = true;
    try {
      await act();
    } catch (error) {
      if (error instanceof Refusal && error.status < 500) {
        work.unanswered = undefined;
        keep();
        showFailure(part("notes-alert", HTMLElement), error);
        showVerdict(explain(error));
      } else {
        showVerdict(say("browser-composer-no-answer"));
      }
    }
    isBusy = false;
  });
}

export function bindSending() {
  onPress("download", download);
  onPress("send", send);
}

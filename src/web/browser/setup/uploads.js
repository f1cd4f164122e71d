// Sends the files that are chosen in an `<input type="file">`.
//
// With `data-zip` the file becomes a new exercise, by the route that it names if any.
// With `data-upload` the files join the scenario, and
// the main one becomes the file of the list that it names, or the value of the field `data-into`.

import { say } from "../language.js";
import { make } from "../page.js";
import { ask, explain, Refusal } from "../server.js";

const MOST_BYTES = 128 * 2 ** 20;
/** Files that only accompany another. */
const COMPANION = /\.(dbf|prj|shx|cpg|sbn|sbx|qix|qmd|toml|xml|cap|pdf|png|jpe?g)$/i;

/**
 * @param {string} address
 * @param {File} file
 * @returns {Promise<{ go: string, revision: number }>}
 */
async function send(address, file) {
  if (file.size > MOST_BYTES) {
    throw new Refusal(413, { detail: say("browser-setup-too-large", { name: file.name }) });
  }
  return (await ask(address, file)).json();
}

/**
 * @param {HTMLInputElement} input
 * @param {File[]} files
 */
async function upload(input, files) {
  const main = files.find(({ name }) => !COMPANION.test(name)) ?? files[0];
  const { upload: list, into } = input.dataset;
  let go = "";
  for (const file of [...files.filter((own) => own !== main), main]) {
    const query = new URLSearchParams({ name: file.name, ...(list && file === main ? { list } : {}) });
    const reply = await send(`${document.body.dataset.setup}/files?${query}`, file);
    follow(reply.revision);
    go = reply.go;
  }
  const field = document.getElementById(into ?? "");
  if (field instanceof HTMLSelectElement) {
    if (![...field.options].some(({ value }) => value === main.name)) {
      field.append(new Option(main.name));
    }
    field.value = main.name;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  } else {
    location.assign(go);
  }
}

/**
 * The page's forms go on from this upload, unless something else has changed the exercise too.
 * @param {number} revision
 */
function follow(revision) {
  for (const form of document.forms) {
    form.dataset.post &&= form.dataset.post.replace(/(?<=revision=)\d+$/, (shown) => (revision === Math.max(Number(shown), 1) + 1 ? `${revision}` : shown));
  }
}

document.addEventListener("change", async ({ target: input }) => {
  if (!(input instanceof HTMLInputElement) || !input.files?.length) {
    return;
  }
  const [files, beside] = [[...input.files], input.closest(".row")];
  const status = make("span", { role: "status", className: "uploading" }, say("browser-setup-uploading"));
  beside?.querySelector(".uploading")?.remove();
  beside?.append(status);
  input.value = "";
  try {
    if ("zip" in input.dataset) {
      location.assign((await send(input.dataset.zip || "/setup/zip", files[0])).go);
    } else {
      await upload(input, files);
    }
    status.remove();
  } catch (error) {
    status.replaceWith(make("span", { role: "alert", className: "uploading refusal" }, explain(error)));
  }
});

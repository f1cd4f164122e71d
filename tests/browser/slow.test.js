// What a user does on a slow network, while a page shows and its modules are still on their way.

import assert from "node:assert/strict";
import { test } from "node:test";
import { press, says, Stage } from "./stage.js";

/** Loads the page anew, and lets its modules through only after `act`. */
async function beforeItsModules(page, act) {
  let letThrough;
  const gate = new Promise((open) => (letThrough = open));
  await page.route("**/assets/shell.js", (route) => gate.then(() => route.continue()), { times: 1 });
  await page.reload({ waitUntil: "commit" });
  await act();
  letThrough();
}

test("an entry that is sent and a language that is chosen too early are not lost", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const exercise = await stage.create("flood");
  await stage.api(`${exercise.path}/clock`, { action: "start" });
  const desk = await stage.page(exercise.link("met"));
  await press(desk, "Take this seat");
  await desk.locator("#take-seat").waitFor({ state: "detached" });

  await beforeItsModules(desk, async () => {
    await desk.locator("#entry-form input").fill("The gauge reads 4 m");
    await desk.locator("#entry-form button").click();
  });
  await says(desk, "#logbook", "The gauge reads 4 m");
  const { events } = await stage.api(`${exercise.path}/events`);
  assert.equal(events.filter(({ text }) => text === "The gauge reads 4 m").length, 1);
  assert.equal(new URL(desk.url()).search, "");

  await beforeItsModules(desk, () => desk.locator("#page-language").selectOption("es"));
  await desk.locator("html[lang=es]").waitFor();
});

test("a button that is pressed too early does its work", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const page = await stage.page("/composer");
  await page.locator("#verdict:not(:empty)").waitFor();
  await beforeItsModules(page, () => page.locator("#download").click());
  await page.locator(":is(input, select, textarea):focus").waitFor();
});

// An exercise in play, as a room of people works it from their own screens.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { approve, drawAndSubmit } from "./composing.js";
import { PHONE, press, Stage, says } from "./stage.js";

/** The starter, where the forecaster must write the alert and a colleague approve it. */
function flood(stage) {
  stage.run("new", "flood");
  const folder = join(stage.folder, "flood");
  const edit = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name), "utf8")));
  edit("scenario.toml", (text) => text.replace('id = "met"', 'id = "met"\napproval = true'));
  edit("injects.csv", (text) => text.replace("alert.xml", "").replace("fail sirens S2", ""));
  return stage.create(folder);
}

async function jump(control, to) {
  await control.getByLabel("Jump to").fill(to);
  await press(control, "Jump");
  await says(control, "#time", to);
}

test("five seats play a whole exercise, through a server that is killed midway", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await flood(stage);
  const log = async (type) => (await stage.api(`${exercise.path}/events`)).events.filter((entry) => entry.type === type);
  const [control, forecaster, colleague, protection] = await Promise.all(["control", "met", "Approver", "prefecture"].map((seat) => stage.page(exercise.link(seat))));
  const [observer, phone] = await Promise.all(["observer", "phone"].map((seat) => stage.page(exercise.link(seat), PHONE)));
  assert.ok(!control.url().includes(exercise.seat("control").token));
  assert.equal(await control.evaluate(() => document.cookie), "");

  await stage.inspect(protection, "desk-before");
  await stage.inspect(phone, "phone-joining");
  await press(forecaster, "Take this seat");
  await press(protection, "Take this seat");
  await press(phone, "Old town");
  await press(control, "Check communications");
  await press(protection, "We hear you");
  await says(control, "#players", "answered by this screen");
  await press(control, "Start");
  await press(control, "Hold");
  await jump(control, "08:06");

  await says(forecaster, "#inbox", "The river passes its warning level");
  const submission = await drawAndSubmit(forecaster);
  await says(colleague, "#inbox", "Review and approve");
  await approve(colleague, submission);
  await says(protection, "#inbox", "from Weather service");
  await stage.inspect(protection, "desk");
  await press(protection, "Acknowledge");
  await says(protection, "#logbook", "acknowledge");

  await control.locator("#channel-sirens summary").click();
  await control.getByLabel("Site of Sirens").selectOption("S2");
  await press(control, "Break");
  await says(control, "#channel-sirens", "1 of 3 sites down");

  // The observer stamps a time while nothing can be sent.
  stage.expectsOutage = true;
  await stage.kill();
  for (const page of [control, protection, observer, phone]) {
    await says(page, "#connection", "No connection");
  }
  await observer.getByRole("button", { name: /^Seen now: Issue the warning/ }).tap();
  await says(observer, "#connection", "1 entry is kept");
  await observer.context().setOffline(true);
  await stage.start();
  await control.locator("#connection").waitFor({ state: "hidden" });
  await jump(control, "08:10");
  await observer.context().setOffline(false);
  await says(observer, ".stamped", "08:06");
  assert.deepEqual((await log("observed")).map(({ made_at_s, at_s }) => [made_at_s, at_s]), [[360, 600]]);

  const tracker = await stage.page(exercise.link("observer"));
  await tracker.getByRole("link", { name: "Tracker" }).click();
  await says(tracker, "#result", /Alerted in time\s*0\s*0%/);
  await press(protection, "Release");
  await says(protection, "#inbox", "Cell broadcast");
  await press(protection, "Pass on");
  await says(protection, ".receipts", "Town hall");
  await jump(control, "08:50");
  const result = await stage.api(`${exercise.path}/result`);
  assert.ok(result.at_risk.alerted > 1000);
  await says(tracker, "#result", result.at_risk.alerted.toLocaleString("en"));
  assert.deepEqual((await log("on_air")).find(({ channel }) => channel === "sirens").failed_sites, ["S2"]);

  await stage.inspect(phone, "phone");
  await press(phone, "I have seen it");
  await press(phone, "I have done what it says");
  await says(tracker, "#check-ins tbody", /Old town\s*1\s*1\s*1/);
  await tracker.locator("#sites").getByRole("link", { name: "S2 down" }).click();
  await says(tracker, "#story", "Could not send");
  await stage.inspect(tracker, "tracker-story");
  await tracker.close();
  await stage.inspect(control, "control");
  await stage.inspect(observer, "observer");

  const everyone = [control, forecaster, colleague, protection, observer, phone];
  await control.getByLabel("What has really happened").fill("Smoke in the corridor");
  await press(control, "NO DUFF");
  await Promise.all(everyone.map((page) => says(page, "dialog:modal", "Smoke in the corridor")));
  await phone.keyboard.press("Escape");
  await stage.inspect(phone, "no-duff");
  assert.ok(await phone.locator("dialog:modal").isVisible());
  await press(control, "The emergency is over");
  await phone.locator("dialog").waitFor({ state: "detached" });
  await press(control, "End");
  await Promise.all(everyone.map((page) => says(page, "#codeword", "ENDEX")));
});

test("control changes the inject list while the room watches the tsunami", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await stage.create("tsunami");
  const [control, wall] = await Promise.all(["control", "wall"].map((seat) => stage.page(exercise.link(seat))));
  await press(control, "Start");
  await press(control, "Hold");
  await jump(control, "08:58");

  await control.getByText("Add an inject").click();
  await control.locator("#add").getByLabel("Title").fill("The <b>bridge</b> is shut");
  await control.locator("#add").getByLabel("When").fill("08:00");
  await press(control, "Add");
  await says(control, "#add .refusal", "is not between now");
  await control.locator("#add").getByLabel("When").fill("+1min");
  await press(control, "Add");
  const row = control.locator(".injects > li", { hasText: "The <b>bridge</b> is shut" });
  await row.getByRole("link", { name: "Change" }).click();
  await control.locator("#changing").getByLabel("Text").fill("Use the hill road.");
  await stage.inspect(control, "control-changing");
  await press(control, "Save the wording");
  await control.locator("#changing").waitFor({ state: "detached" });
  await row.getByRole("button", { name: "Send now" }).click();
  await says(wall, "#news", "Use the hill road.");
  await wall.locator("#map canvas").waitFor();
  await stage.inspect(wall, "wall");
  await wall.close();

  await control.getByRole("link", { name: "Tracker" }).click();
  await control.locator("#map canvas").waitFor();
  await stage.inspect(control, "tracker");
  await control.locator("#chain a", { hasText: "Disaster Office" }).first().click();
  await says(control, "#story", "Played by");
  await control.getByLabel("Channel", { exact: true }).selectOption("sirens");
  await says(control, "#story", "sites down");
  await control.close();

  const player = await stage.page(exercise.link("disaster-office"));
  await player.getByRole("link", { name: "Tracker" }).click();
  await player.locator("#chain").getByRole("link", { name: "Alert 1" }).click();
  await says(player, "#chain", "acknowledged");
  await player.locator("#map canvas").waitFor();
  await stage.inspect(player, "tracker-player");
});

test("without WebGL the Tracker says why there is no map, and gives the rest", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const exercise = await stage.create("tsunami");
  await stage.api(`${exercise.path}/clock`, { action: "start" });
  await stage.api(`${exercise.path}/clock`, { action: "jump", to_s: 900 });
  const page = await stage.page(`/exercises/${exercise.id}`);
  await says(page, "#map", "WebGL");
  await says(page, "table", "Sirens");
  await page.locator("#where svg").first().waitFor();
  await stage.inspect(page, "tracker-no-webgl");
});

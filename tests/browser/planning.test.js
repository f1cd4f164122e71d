// The cycle around an exercise: its plan and pack, the programme, and export to another machine.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { press, says, scan, Stage } from "./stage.js";

const follow = (page, name) => Promise.all([page.waitForEvent("load"), page.getByRole("link", { name }).first().click()]);
const save = (page, name = "Save") => Promise.all([page.waitForEvent("load"), press(page, name)]);
const NAME = "مدير المناوبة เวร 值班主任";

test("a planner fills in the plan, prints the pack, and carries actions into the next exercise", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const exercise = await stage.create("comms-check");
  const page = await stage.page(`/setup/${exercise.id}/keys/plan`);
  await follow(page, "Add a person");
  await page.getByLabel("Name or post").fill(NAME);
  await page.getByLabel("Designer").check();
  await page.getByLabel("Plays the desk of").selectOption("Ardessa");
  await save(page);
  await says(page, "li:has-text('Ardessa') .note", "also plays");
  await stage.inspect(page, "plan");

  await follow(page, "Checklist");
  await page.getByLabel("Owner, Agree the aim").fill("Exercise planner");
  await page.getByLabel("Status, Agree the aim").selectOption("Done");
  await save(page);
  await says(page, ".milestones .reached", "Exercise planner");
  await stage.inspect(page, "checklist");

  await follow(page, "Documents");
  await stage.inspect(page, "pack");
  const badges = await stage.page(`/setup/${exercise.id}/pack/green-staff-badges.html`);
  assert.equal(await scan(badges.locator("article", { hasText: NAME })), exercise.link("ardessa"));
  await badges.pdf({ path: join(stage.folder, "badges.pdf") });
  const printed = execFileSync("pdftotext", [join(stage.folder, "badges.pdf"), "-"], { encoding: "utf8" }).normalize("NFKC");
  for (const word of ["值班主任", "เวร", "EXERCISE"]) {
    assert.ok(printed.includes(word), printed);
  }

  await stage.api(`${exercise.path}/clock`, { action: "start" });
  await stage.api(`${exercise.path}/clock`, { action: "jump", to_s: 99999 });
  await page.goto(stage.origin);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Export" }).click()]);
  assert.equal(download.suggestedFilename(), "regional-communications-check.warnchain");
  await follow(page, "Programme and record book");
  await page.getByText("Change the rule").click();
  await page.getByRole("radio", { name: "A rule of your own" }).check();
  await save(page);
  await says(page, ".headline", "The next exercise is due by");
  await stage.inspect(page, "programme");
  await save(page, "Plan the next exercise");
  await follow(page, /^Plan$/);
  await says(page, "section:has(h2:text('Actions carried over')) li", "Regional communications check");

  const other = await Stage.open(t, { webgl: false });
  const home = await other.page("/");
  writeFileSync(join(other.folder, "bad.warnchain"), "PK\x03\x04 cut short");
  await home.getByLabel("Choose an export").setInputFiles(join(other.folder, "bad.warnchain"));
  await says(home, ".refusal", "damaged");
  await home.getByLabel("Choose an export").setInputFiles(await download.path());
  await home.waitForURL(/debrief$/);
  assert.deepEqual(await other.api(`${exercise.path}/result`), await stage.api(`${exercise.path}/result`));
});

// After the tsunami: the hot wash, the debrief and the report, as a room works through them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PHONE, press, Stage, says } from "./stage.js";

const link = (within, name) => within.getByRole("link", { name, exact: true }).first();
const follow = (page, name, within = page) => Promise.all([page.waitForEvent("load"), link(within, name).click()]);

async function finished(stage) {
  const exercise = await stage.create("tsunami");
  for (const order of [{ action: "start" }, { action: "jump", to_s: 2700 }]) {
    await stage.api(`${exercise.path}/clock`, order);
  }
  return exercise;
}

test("a room answers a poll and the survey, and holds its hot wash", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await finished(stage);
  const [control, wall] = await Promise.all(["control", "wall"].map((seat) => stage.page(exercise.link(seat))));
  const police = await stage.page(exercise.link("police"), PHONE);
  for (const page of [control, wall, police]) {
    await follow(page, "Forms");
  }

  await control.getByText("Ask everyone a question").click();
  await control.locator("#new-poll").getByLabel("Question").fill("Did you know which sirens were down?");
  await press(control, "Ask");
  await press(police, "No");
  await says(wall, "#polls tr", /No\s*1\s*100%/);

  await police.getByRole("group", { name: "The situation was believable." }).getByLabel("4").check();
  await press(police, "Send my answers");
  await says(control, "#tallies tr", /believable.*4\.0/s);
  await police.getByLabel("Your note").fill("The order to close the road came by phone");
  await press(police, "Add the note");
  await says(wall, "#notes", "came by phone");

  await police.reload();
  await police.getByRole("group", { name: "The situation was believable." }).getByRole("radio", { name: "4", checked: true }).waitFor();
  for (const [name, page] of Object.entries({ control, wall, police })) {
    await stage.inspect(page, `forms-${name}`);
  }
});

test("an evaluator replays the exercise, tries a fix, and writes the report", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await finished(stage);
  const page = await stage.page(exercise.link("control"));
  await follow(page, "Debrief");
  await press(page, "Open it to everyone");
  await page.locator("#opening").waitFor({ state: "detached" });
  await stage.inspect(page, "debrief-summary");

  await follow(page, "Replay");
  await page.getByLabel("Moment").fill("600");
  await says(page, "#result h2", "Result at 08:55");
  await stage.inspect(page, "debrief-replay");

  await follow(page, "Objectives");
  const first = page.locator("#objective-1");
  await first.getByText("Overrule").click();
  await first.getByLabel("Performed with some challenges").check();
  await first.getByLabel("Reason").fill("The first draft had the wrong coast");
  await press(first, "Save the rating");
  await says(page, "#objective-1", "overruled the measured P with S");
  await stage.inspect(page, "debrief-objectives");

  await follow(page, "Write a finding", first);
  await page.getByLabel("What you found").fill("Nobody noticed that five sirens were down");
  await page.getByLabel("Recommendation").fill("Show each siren's state at the duty desk");
  await page.getByLabel("Search the events").fill("sirens");
  await page.locator("#evidence label:visible").first().click();
  await stage.inspect(page, "debrief-finding");
  await press(page, "Save the finding");
  await says(page, "#findings .prose", "Nobody noticed");

  await follow(page, "Fixes");
  await page.locator(".fix").first().click();
  await press(page, "Play it again with these");
  await says(page, "#answer", "more people are protected");
  await stage.inspect(page, "debrief-fixes");

  await follow(page, "Improvement plan");
  await follow(page, /^Edit/, page.locator(".planned", { hasText: "Show each siren's state" }));
  await page.getByLabel("Owner").fill("Disaster Office");
  await page.getByLabel("Due").fill("2128-01-31");
  await press(page, "Save the action");
  await says(page, ".planned", "31 Jan 2128");
  await stage.inspect(page, "debrief-plan");

  for (const tab of ["Minutes", "Left out", "Log"]) {
    await follow(page, tab);
    await says(page, "[aria-current=page]", tab);
    await stage.inspect(page, `debrief-${tab.toLowerCase().replace(" ", "-")}`);
  }

  await follow(page, "Summary");
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, "Web page").click()]);
  const saved = join(stage.folder, "report.html");
  await download.saveAs(saved);
  assert.match(readFileSync(saved, "utf8"), /wrong coast[\s\S]*Nobody noticed[\s\S]*31 Jan 2128/);
  await page.goto(pathToFileURL(saved).href);
  await stage.inspect(page, "report");
});

test("the debrief fits the screen in French, and its report follows the reader", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const control = await stage.page((await finished(stage)).link("control"));
  await Promise.all([control.waitForEvent("load"), control.locator("#page-language").selectOption("fr")]);
  const open = (address) => control.goto(new URL(address, control.url()).href);

  for (const tab of ["summary", "objectives", "minutes", "fixes&fix=1", "findings&edit=new", "plan&edit=fix-sirens", "replay"]) {
    await open(`debrief?tab=${tab}`);
    await stage.inspect(control, `debrief-fr-${tab.split("&")[0]}`);
  }
  await press(control, "Lecture");
  await says(control, "#play", "Pause");
  await open("forms");
  await says(control, "h2", "Questionnaire des participants");
  await stage.inspect(control, "forms-fr");
  await open("brief.html");
  await says(control, "h2", "À faire en priorité");
});

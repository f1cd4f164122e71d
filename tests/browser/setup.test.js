// Home and set-up, as a trainer uses them: from nothing to a rehearsal and printed seat cards.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { clickOnMap, drawOutline } from "./composing.js";
import { PHONE, press, says, scan, Stage } from "./stage.js";

const SHEET = "Spring drill\n\nNo.;Klokke;Send to;Subject\n1;08:05;Weather service;The river rises\n2;25:61;Town hall;A school calls\n";

const field = (page, label) => page.getByLabel(label, { exact: true });
const follow = (page, name) => Promise.all([page.waitForEvent("load"), page.getByRole("link", { name }).first().click()]);
const save = (page, name = "Save") => Promise.all([page.waitForEvent("load"), press(page, name)]);

async function fill(page, entries) {
  for (const [label, text] of Object.entries(entries)) {
    await field(page, label).fill(text);
  }
}

async function draw(page, tool, places) {
  await page.locator("#map[data-ready]").waitFor();
  await press(page, tool);
  await clickOnMap(page, places, "#map");
}

test("a trainer goes from nothing to a rehearsal and seat cards", async (t) => {
  const stage = await Stage.open(t);
  const page = await stage.page("/");
  await stage.inspect(page, "home-empty");
  await fill(page, { Name: "Spring drill", Start: "2027-03-04T08:00", "Time zone": "Atlantis" });
  await press(page, "Create the exercise");
  await says(page, ".entry:has(#field-zone) .refusal", "Atlantis");
  await field(page, "Time zone").fill("Europe/Rome");
  await save(page, "Create the exercise");
  await stage.inspect(page, "setup-blank");

  await follow(page, /^Injects/);
  await field(page, "Upload a sheet").setInputFiles({ name: "plan.csv", mimeType: "text/csv", buffer: Buffer.from(SHEET) });
  await says(page, "h2", "How plan.csv is read");
  await stage.inspect(page, "setup-reading");
  await field(page, "B Klokke").selectOption("Time");
  await save(page, "Read it this way");
  await stage.inspect(page, "setup-injects");
  await follow(page, "A school calls");
  await says(page, "#about-time", "25:61");
  await stage.inspect(page, "setup-inject");
  await field(page, "Time").fill("H+20min");
  await save(page);
  await save(page, "Add as organisations");

  await follow(page, /^Channels/);
  await follow(page, "Add channel");
  await field(page, "Name").fill("Sirens");
  await field(page, "Kind").selectOption("siren");
  await page.reload();
  assert.equal(await field(page, "Name").inputValue(), "Sirens");
  await stage.inspect(page, "setup-channel");
  await save(page);

  await follow(page, /^Map/);
  await page.locator("#map[data-ready]").waitFor();
  await field(page, "Go to a country").selectOption("Luxembourg");
  await draw(page, "Place a point", [[0.5, 0.5]]);
  await fill(page, { Name: "Old town", People: "900" });
  await stage.inspect(page, "setup-places");
  await save(page, "Add place");
  await follow(page, /^Sirens/);
  await draw(page, "Place a point", [[0.5, 0.5]]);
  await save(page, "Add site");
  await follow(page, /^Hazard/);
  await draw(page, "Draw an outline", [[0.1, 0.05], [0.85, 0.05], [0.85, 0.9], [0.1, 0.9], [0.1, 0.05]]);
  await field(page, "Arrives").fill("H+2h");
  await save(page, "Add area");
  await page.locator("#map[data-ready]").waitFor();
  await stage.inspect(page, "setup-hazard");

  await follow(page, /^Organisations/);
  await follow(page, "Weather service");
  await field(page, "Sirens").check();
  await field(page, "Town hall").check();
  await stage.inspect(page, "setup-organisation");
  await save(page);

  await follow(page, /^Injects/);
  await follow(page, "The river rises");
  await save(page, "Write the alert");
  await field(page, "Template").selectOption("flood");
  await field(page, "Place").fill("Old town");
  await drawOutline(page);
  await says(page, "#head-count", "900");
  await page.locator("#send").click();
  await says(page, ".last", "Wrote the alert");

  await follow(page, /^Overview/);
  await stage.inspect(page, "setup-overview");
  const [zip] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download as a zip" }).click()]);
  await zip.saveAs(join(stage.folder, "drill.zip"));
  const { at_risk } = JSON.parse(stage.run("run", "drill.zip", "--json"));
  assert.ok(at_risk.people === 900 && at_risk.protected > 0, JSON.stringify(at_risk));
  await follow(page, "Rehearse unattended");
  await says(page, "main", String(at_risk.protected));
  await stage.inspect(page, "setup-rehearsal");

  await follow(page, /^Seat links/);
  await stage.inspect(page, "setup-seats");
  await follow(page, "Print the cards");
  await stage.inspect(page, "setup-cards");
  const phone = await stage.page(await scan(page.locator(".card", { hasText: "Town hall" }).locator(".code")), PHONE);
  await says(phone, "main", "The simulation is playing Town hall");
  const laptop = await stage.page(`${stage.origin}/`);
  const code = await page.locator(".card", { hasText: "Weather service" }).locator(".typed").textContent();
  await field(laptop, "Or type the code on your card").fill(code.toUpperCase().replaceAll("-", " ").replaceAll("0", "O"));
  await press(laptop, "Open my seat");
  await says(laptop, "main", "The simulation is playing Weather service");
});

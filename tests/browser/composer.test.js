// The Composer and the approval page, as a forecaster and a colleague use them.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { approve, checked, clickOnMap, drawAndSubmit, drawOutline } from "./composing.js";
import { PHONE, press, Stage, says } from "./stage.js";

const field = (page, label) => page.getByLabel(label, { exact: true });

/** The downloaded alert, once `cap check` has passed it. */
async function download(stage, page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download as CAP")]);
  await file.saveAs(join(stage.folder, name));
  const [{ findings }] = JSON.parse(stage.run("cap", "check", name, "--json")).files[0].alerts;
  assert.deepEqual(findings.filter(({ level }) => level !== "advice"), []);
  return JSON.parse(stage.run("cap", "convert", name, "--to", "json"));
}

async function choose(page, button, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** The starter's four places, in a western and an eastern district, with approval at the weather service. */
function flood(stage) {
  stage.run("new", "flood");
  const [folder, square] = [join(stage.folder, "flood"), (west, east) => [[[west, 44.98], [east, 44.98], [east, 45.04], [west, 45.04], [west, 44.98]]]];
  const district = (code, name, coordinates) => ({ type: "Feature", properties: { code, name }, geometry: { type: "Polygon", coordinates } });
  const features = [district("W", "Westbank", square(9.46, 9.492)), district("E", "Eastbank", square(9.492, 9.54))];
  writeFileSync(join(folder, "districts.geojson"), JSON.stringify({ type: "FeatureCollection", features }));
  const settings = readFileSync(join(folder, "scenario.toml"), "utf8").replace('id = "met"', 'id = "met"\napproval = true');
  writeFileSync(join(folder, "scenario.toml"), `${settings}\n[[boundaries]]\nfile = "districts.geojson"\ngeocode = "ZONE"\n`);
  return stage.create(folder);
}

test("a met service with no token draws a test alert, mends it and downloads it", async (t) => {
  const stage = await Stage.open(t);
  const page = await stage.page(`${stage.origin}/composer`);
  await says(page, "#verdict", "Still needed");
  await page.locator("#area-map[data-ready]").waitFor();
  await stage.inspect(page, "composer-empty");
  await field(page, "Template").selectOption("cyclone");
  await field(page, "Go to a country").selectOption("Fiji");
  await drawOutline(page, [[0.2, 0.2], [0.8, 0.2], [0.8, 0.8], [0.2, 0.8]]);
  await choose(page, "Count people from a file", "places.csv", "name,lat,lon,people\nInland,-17.8,178,5000\nFar,-16,170,700\n");
  await says(page, "#head-count", "About 5,000 of 5,700 people");
  await checked(page);
  assert.match(await field(page, "Headline").inputValue(), /^Tropical cyclone \(Inland\)/);

  await field(page, "Ends in, or at").fill("soon");
  await says(page, "#notes-expires", "Error");
  await field(page, "Ends in, or at").fill("3h");
  await field(page, "Add a language").selectOption("fr");
  await field(page, "What to do").fill("Allez à <i>{lieu}</i>. ".repeat(20));
  await says(page, "#notes-instruction", "HTML");
  await page.getByRole("tab", { name: "Sirens cut" }).click();
  await says(page, "#preview .cut", "Allez à <i>");
  await stage.inspect(page, "composer-alone");
  await field(page, "What to do").fill("Gagnez un abri.");

  await page.reload();
  await page.locator("#area-map[data-ready]").waitFor();
  const alert = await download(stage, page, "first.xml");
  assert.deepEqual([alert.status, alert.info.map(({ language }) => language)], ["Exercise", ["en", "fr"]]);
  assert.equal(alert.info[1].instruction, "EXERCICE: Gagnez un abri.");
  assert.equal(Date.parse(alert.info[0].expires) - Date.parse(alert.sent), 3 * 3600e3);
  const corners = alert.info[0].area[0].polygon[0].split(" ").map((pair) => pair.split(",").map(Number));
  assert.ok(corners.length === 5 && corners.every(([lat, lon]) => Math.abs(lat + 17.8) < 1 && Math.abs(lon - 178) < 1));

  await press(page, "Give the all-clear");
  await says(page, "#purpose", `All-clear of ${alert.identifier}`);
  const clear = await download(stage, page, "clear.xml");
  assert.deepEqual([clear.msgType, clear.info[1].responseType, clear.references[0].identifier], ["Update", ["AllClear"], alert.identifier]);
});

test("an alert is sent back, changed, approved and then updated", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await flood(stage);
  await stage.api(`${exercise.path}/clock`, { action: "start" });
  const [author, colleague] = [await stage.page(exercise.link("met")), await stage.page(exercise.link("Approver"))];
  assert.equal(await drawAndSubmit(author), "1");
  await says(author, "#standing", "waits for a second person");
  assert.equal(await author.getByRole("button", { name: "Approve and issue" }).count(), 0);

  await colleague.goto(new URL("approval?submission=1", colleague.url()).href);
  await colleague.locator("#area-map[data-ready]").waitFor();
  await stage.inspect(colleague, "approval");
  await field(colleague, "Or say what to change").fill("Only the <east> bank");
  await press(colleague, "Send back");
  await author.getByRole("link", { name: "Change it in the Composer" }).click();
  await says(author, "#remarks", "Only the <east> bank");
  await author.getByRole("button", { name: /^Remove Outline|^Remove The valley/ }).click();
  await press(author, "Pick districts");
  await clickOnMap(author, [[0.7, 0.5]]);
  await says(author, "#parts", "Eastbank (ZONE E)");
  await says(author, "#head-count", "Old town");
  await stage.inspect(author, "composer-in-play");
  await press(author, "Submit for approval");
  await author.waitForURL(/submission=2$/);
  await approve(colleague, "2");
  await says(author, "#standing", "it was issued");

  await author.goto(new URL("composer?update=1", author.url()).href);
  await field(author, "Severity").selectOption("Extreme");
  const update = await download(stage, author, "update.xml");
  assert.deepEqual([update.msgType, update.info[0].area[0].geocode], ["Update", [{ valueName: "ZONE", value: "E" }]]);
});

test("without WebGL the area is typed, and a lost connection loses nothing", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const exercise = await flood(stage);
  await stage.api(`${exercise.path}/clock`, { action: "start" });
  const page = await stage.page(exercise.link("town"), PHONE);
  await page.goto(new URL("composer", page.url()).href);
  await says(page, "#area-map", "no WebGL");
  await field(page, "Template").selectOption("flood");
  await press(page, "Issue the alert");
  await says(page, "#notes-area", "needs an area");
  for (const [typed, selector, said] of [["145,9 2km", "#notes-typed", "not on the globe"], ["45.024,9.521 700m", "#head-count", "About 2,500 of 19,000"]]) {
    await page.locator("#typed").fill(typed);
    await page.keyboard.press("Enter");
    await says(page, selector, said);
  }
  await checked(page);
  await stage.inspect(page, "composer-no-webgl");

  stage.expectsOutage = true;
  await stage.kill();
  await field(page, "What to do").fill("Go to the school.");
  await says(page, "#verdict", "no connection");
  await stage.start();
  await says(page, "#verdict", "Valid CAP");
  // The alert arrives, but its reply is lost.
  await page.route("**/api/alerts", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, "Issue the alert");
  await says(page, "#verdict", "There was no answer");
  await press(page, "Issue the alert");
  await page.waitForURL(/\/desk$/);
  const { events } = await stage.api(`${exercise.path}/events`);
  const written = events.filter(({ xml }) => xml?.includes("Go to the school."));
  assert.equal(written.length, 1);
});

test("a circle is drawn and removed by touch", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await stage.create("tsunami");
  const page = await stage.page(exercise.link("police"), PHONE);
  await page.goto(new URL("composer", page.url()).href);
  const map = page.locator("#area-map[data-ready] canvas");
  await page.getByRole("button", { name: "Draw a circle" }).tap();
  for (const x of [140, 141, 210]) {
    await map.tap({ position: { x, y: 150 } });
  }
  await says(page, "#parts", "Circle of");
  await says(page, "#head-count", "About");
  await stage.inspect(page, "composer-island");
  await map.tap({ position: { x: 140, y: 150 } });
  await page.getByRole("button", { name: "Remove the shape" }).tap();
  await page.locator("#parts li").waitFor({ state: "detached" });
});

test("an alert is written in French and looked over in Spanish", async (t) => {
  const stage = await Stage.open(t);
  const exercise = await flood(stage);
  await stage.api(`${exercise.path}/clock`, { action: "start" });
  const page = await stage.page(exercise.link("met"));
  await page.goto(new URL("composer", page.url()).href);
  await page.locator("#page-language").selectOption("fr");
  await says(page, "#verdict", "Il manque encore");
  await page.locator("#area-map[data-ready]").waitFor();
  await field(page, "Modèle").selectOption("flood");
  await page.locator("#typed").fill("45,9.47 45.03,9.53 45,9.53 45.03,9.47");
  await press(page, "Ajouter");
  await says(page, "#notes-area", "le polygone se croise");
  await field(page, "Lieu").fill("La vallée");
  await checked(page);
  await stage.inspect(page, "composer-fr");
  await field(page, "Réparer les contours").check();
  await says(page, "#level", "Exercice, orange");
  assert.match(await field(page, "Titre").inputValue(), /^Inondation/);
  await press(page, "Soumettre pour validation");
  await says(page, "#standing", "Pas encore émise");
  await page.locator("#page-language").selectOption("es");
  await says(page, "#standing", "Aún no se ha emitido");
  await page.locator("#area-map[data-ready]").waitFor();
  await stage.inspect(page, "approval-es");
});

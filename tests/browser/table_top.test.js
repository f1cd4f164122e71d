// A table-top with control, the Wall and three groups.

import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, PHONE, press, Stage, says } from "./stage.js";

const SCRIPTS = ["يقرر الضابط المناوب، وإن تعذر الوصول إليه فنائبه.", "เปิดไซเรนก่อนแล้วจึงส่งข้อความเตือนภัยผ่านโทรศัพท์มือถือและวิทยุกระจายเสียงทันที", "海啸警报！请立即撤离海岸，前往高处。"];

async function write(group, answers) {
  for (const [number, answer] of answers.entries()) {
    await group.locator(".answering textarea").nth(number).fill(answer);
  }
}

test("three groups answer one inject, and the Wall shows their answers side by side", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const exercise = await stage.create("tsunami");
  const open = (seat, ...device) => stage.page(exercise.link(seat), ...device);
  const [control, wall, centre, police, schools] = await Promise.all([open("control"), open("wall"), open("warning-centre"), open("police", LAPTOP, "fr"), open("schools", PHONE)]);
  await control.getByRole("link", { name: "Table-top" }).click();
  await press(control, "Begin the table-top");
  await says(wall, "#round", "Strong earthquake");
  await press(control, "Next inject");
  await says(control, "#round", "Power is out");
  await press(control, "Next inject");
  await Promise.all([wall, centre, police, schools].map((page) => says(page, ".presented", "Magnitude 8.1")));
  await says(wall, "#time", "08:48:00");
  await says(wall, "#timer", /^9:/);

  // What is being written outlasts a refresh.
  await write(centre, ["The duty seismologist, or else the director.", "Sirens, then cell broadcast, then radio.", "TSUNAMI. Leave the east coast now. Walk uphill."]);
  await press(control, "One more minute");
  await says(centre, "#timer", /^10:/);
  await press(centre, "Send our answers");
  await write(police, ["L’officier de permanence.", "", "TSUNAMI. Quittez la côte est. Montez à pied."]);
  await press(police, "Envoyer nos réponses");
  await says(wall, ".answered", "Police");
  await says(police, ".answering button", "Envoyer nos modifications");
  await stage.inspect(police, "table-top-desk-fr");
  await stage.inspect(wall, "table-top-wall-asking");
  await write(schools, SCRIPTS);
  await press(schools, "Send our answers");
  await says(control, "#answers", SCRIPTS[2]);
  await stage.inspect(control, "table-top-control");
  assert.doesNotMatch(await wall.content(), /seismologist|start the sirens/);

  await press(control, "Show the answers");
  await says(schools, ".answers", "The duty seismologist");
  await says(wall, ".answers", SCRIPTS[0]);
  const cards = await wall.locator(".answers").nth(1).locator("dd").evaluateAll((all) => all.map((own) => [own.offsetTop, own.textContent]));
  assert.deepEqual(cards, ["Sirens, then cell broadcast, then radio.", "No answer", SCRIPTS[1]].map((text) => [cards[0][0], text]));
  assert.ok(await wall.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
  await stage.inspect(wall, "table-top-wall-answers");
  await press(control, "Question 3");
  await wall.getByText(SCRIPTS[0]).waitFor({ state: "detached" });

  await press(control, "Next inject");
  await says(centre, ".presented", "Four cell sites");
  assert.equal(await centre.locator(".answering textarea").first().inputValue(), "");
});

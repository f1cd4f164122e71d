// What the room sees when the server has been away, and when its database is.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { press, says, Stage } from "./stage.js";

const STORED = join(import.meta.dirname, "../../fixtures/stored/migration-3");

test("after an outage control chooses how to go on, and a lost database is told and outlived", async (t) => {
  const stage = await Stage.open(t, { webgl: false });
  const [file, elsewhere] = ["test.db", "moved.db"].map((name) => join(stage.folder, name));
  stage.server.kill("SIGTERM");
  await new Promise((stopped) => stage.server.once("exit", stopped));
  copyFileSync(join(STORED, "exercises.sqlite"), file);
  await stage.start();
  const { running } = JSON.parse(readFileSync(join(STORED, "paths.json"), "utf8"));
  const { seats } = await stage.api(`${running}/seats`);
  const control = await stage.page(seats.find(({ role }) => role === "control").url);
  const desk = await stage.page(seats.find(({ role }) => role === "player").url);
  await says(desk, ".codeword", "The server was away");
  await says(control, "#play", "Catch up to");
  await stage.inspect(control, "outage-control");
  await stage.inspect(desk, "outage-desk");
  await control.getByRole("button", { name: /^Go on from/ }).click();
  await desk.locator(".codeword").waitFor({ state: "detached" });

  stage.expectsOutage = true;
  renameSync(file, elsewhere);
  await says(control, "#connection", "moved, deleted or replaced");
  await stage.inspect(control, "lost-database");
  renameSync(elsewhere, file);
  await control.locator("#connection").waitFor({ state: "hidden" });
  await press(control, "Abort");
  await says(desk, ".codeword", "stopped early");
  assert.equal((await stage.api(running)).phase, "aborted");
});

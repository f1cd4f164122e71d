// Tiles under the map, from a PMTiles file and from a tile server on loopback.

import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Stage } from "./stage.js";

const varint = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...varint(number >> 7)]);
const field = (number, bytes) => [(number << 3) | 2, ...varint(bytes.length), ...bytes];

/** A vector tile whose layer is one square that fills it. */
function vectorTile(layer) {
  const square = [9, 0, 0, 26, ...[8192, 0, 0, 8192, 8191, 0].flatMap(varint), 15];
  return Buffer.from(field(3, [0x78, 2, ...field(1, [...Buffer.from(layer)]), ...field(2, [0x18, 3, ...field(4, square)]), 0x28, ...varint(4096)]));
}

/** A PMTiles file of version 3 with the one vector tile of zoom 0, and nothing compressed. */
function archive(tile) {
  const [header, directory] = [Buffer.alloc(127), Buffer.from([1, 0, 1, ...varint(tile.length), 1])];
  const end = 127 + directory.length;
  header.write("PMTiles\x03");
  [127, directory.length, end, 0, end, 0, end, tile.length, 1, 1, 1].forEach((number, index) => header.writeBigUInt64LE(BigInt(number), 8 + 8 * index));
  header.set([1, 1, 1, 1, 0, 0], 96);
  [-180, -85, 180, 85].forEach((degrees, index) => header.writeInt32LE(degrees * 1e7, 102 + 4 * index));
  return Buffer.concat([header, directory, tile]);
}

async function serving(t, settings, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "warnchain-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ ...files, "server.toml": `[map]\n${settings}` })) {
    writeFileSync(join(folder, name), content);
  }
  return Stage.open(t, { flags: ["--settings", join(folder, "server.toml")] });
}

/** Opens a map of the Sahara, and gives its colour and its credit. */
async function sahara(stage) {
  const page = await stage.page(`${stage.origin}/composer`);
  return page.evaluate(async () => {
    const container = document.body.appendChild(Object.assign(document.createElement("div"), { style: "height: 300px" }));
    const { map } = await (await import("/assets/basemap.js")).openMap(container, [2, 24, 4, 26]);
    await map.once("idle");
    const colour = await new Promise((resolve) => {
      map.once("render", () => {
        const pen = new OffscreenCanvas(1, 1).getContext("2d");
        pen.drawImage(map.getCanvas(), -50, -50);
        resolve([...pen.getImageData(0, 0, 1, 1).data].slice(0, 3));
      });
      map.triggerRepaint();
    });
    return { colour, credit: container.querySelector(".maplibregl-ctrl-attrib")?.textContent };
  });
}

test("a PMTiles file is drawn, and its credit stays text", async (t) => {
  const stage = await serving(t, "file = 'sea.pmtiles'\ncredit = '<b>Ours</b>'", { "sea.pmtiles": archive(vectorTile("water")) });
  assert.deepEqual(await sahara(stage), { colour: [0xdf, 0xe7, 0xee], credit: "<b>Ours</b>" });
});

test("pictures come from the one host that the settings name", async (t) => {
  // One black pixel.
  const picture = Buffer.from("R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=", "base64");
  const host = createServer((_, reply) => reply.writeHead(200, { "Access-Control-Allow-Origin": "*", "Content-Type": "image/gif" }).end(picture));
  await once(host.listen(0, "127.0.0.1"), "listening");
  t.after(() => host.close());
  const origin = `http://127.0.0.1:${host.address().port}`;
  const stage = await serving(t, `tiles = '${origin}/{z}/{x}/{y}.gif'`);
  assert.deepEqual((await sahara(stage)).colour, [0, 0, 0]);
  await stage.browser.close();
  stage.faults = stage.faults.filter((fault) => !fault.startsWith(`a request to ${origin}/`));
});

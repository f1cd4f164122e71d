// The area of an alert that waits for approval, on its map.

import { boundsOf, outlined } from "../basemap/shapes.js";
import { colour } from "../basemap.js";
import { part } from "../page.js";
import { ask } from "../server.js";
import { openGround } from "./ground.js";
import { languageName } from "./language.js";
import { shapesOf } from "./parts.js";

for (const tag of document.querySelectorAll("[data-language]")) {
  tag.textContent = languageName(tag.textContent);
}

const container = part("area-map", HTMLElement);
const { parts, level } = container.dataset;
/** @type {import("./ground.js").Ground} */
const ground = await (await ask("composer/ground")).json();
const features = /** @type {import("./draft.js").Part[]} */ (JSON.parse(parts ?? "[]")).flatMap((own) => shapesOf(own)).map(outlined);
// What is left out matters as much as what is inside.
const map = await openGround(container, ground, boundsOf([...features, ...ground.places]));
const ink = colour(level || "informed");
map?.addSource("area", { type: "geojson", data: { type: "FeatureCollection", features } });
map?.addLayer({ id: "area", type: "fill", source: "area", paint: { "fill-color": ink, "fill-opacity": 0.18 } }, "place-dots");
map?.addLayer({ id: "area-edge", type: "line", source: "area", paint: { "line-color": ink, "line-width": 2.5 } }, "place-dots");
container.dataset.ready = "";

// What lies under an alert's area on the map: places, and districts to pick.

import { outlined } from "../basemap/shapes.js";
import { lettering } from "../basemap/tiles.js";
import { colour, openMap, viewOf } from "../basemap.js";
import { shapesOf } from "./parts.js";

/** @typedef {import("./draft.js").Part} Part */
/** @typedef {{ bbox?: number[] | null, land?: GeoJSON.Feature[] | null, places: GeoJSON.Feature[], districts: Part[] }} Ground */
/** @typedef {import("maplibre-gl").Map} LibreMap */

const FRAME = { padding: 32, maxZoom: 13, animate: false };

/**
 * @param {HTMLElement} container
 * @param {Ground} ground
 * @param {number[] | undefined} bbox
 */
export async function openGround(container, ground, bbox) {
  const { map } = (await openMap(container, bbox, { land: ground.land ?? undefined })) ?? {};
  if (!map) {
    return undefined;
  }
  for (const id of ["districts", "places", "place-names"]) {
    map.addSource(id, { type: "geojson", data: { type: "FeatureCollection", features: [] } });
  }
  const { layout, paint } = lettering(colour);
  map.addLayer({ id: "districts", type: "fill", source: "districts", paint: { "fill-opacity": 0 } });
  map.addLayer({ id: "district-edges", type: "line", source: "districts", paint: { "line-color": colour("unwarned"), "line-dasharray": [3, 2] } });
  map.addLayer({ id: "places", type: "fill", source: "places", paint: { "fill-color": colour("unwarned"), "fill-opacity": 0.3 } });
  map.addLayer({ id: "place-dots", type: "circle", source: "place-names", paint: { "circle-radius": 2, "circle-color": colour("quiet") } });
  map.addLayer({
    id: "place-names",
    type: "symbol",
    source: "place-names",
    layout: { ...layout, "text-variable-anchor": ["bottom", "top"], "text-radial-offset": 0.4, "symbol-sort-key": ["-", 0, ["get", "people"]] },
    paint: { ...paint, "text-color": colour("ink") },
  });
  showPlaces(map, ground.places);
  showDistricts(map, ground.districts);
  frame(map, bbox);
  return map;
}

/** @type {(map: LibreMap, source: string, features: GeoJSON.Feature[]) => void} */
const fill = (map, source, features) =>
  void /** @type {import("maplibre-gl").GeoJSONSource} */ (map.getSource(source)).setData({ type: "FeatureCollection", features });

/** @type {(map: LibreMap, places: GeoJSON.Feature[]) => void} */
export function showPlaces(map, places) {
  fill(map, "places", places.map(outlined));
  fill(map, "place-names", places);
}

/** @type {(map: LibreMap, districts: Part[]) => void} */
export function showDistricts(map, districts) {
  fill(map, "districts", districts.flatMap((part, index) => shapesOf(part, { index })).map(outlined));
}

/** @type {(map: LibreMap, bbox: number[] | undefined) => void} */
export function frame(map, bbox) {
  if (bbox) {
    map.fitBounds(viewOf(bbox), FRAME);
  }
}

// The parts of an area, between CAP's spelling and the map's.

import { outlined } from "../basemap/shapes.js";
import { beside, feature } from "../basemap/world.js";
import { say } from "../language.js";

/** @typedef {import("./draft.js").Part} Part */

/** @type {(text: string) => number[]} */
const numbers = (text) => text.split(/[\s,]+/).map(Number);

/** @param {string} polygon */
function ringOf(polygon) {
  const pairs = polygon.replace(/\s*,\s*/g, ",").split(" ").map(numbers);
  return pairs.map(([lat, lon]) => [beside(lon, pairs[0][1]), lat]);
}

/** @type {(position: number[]) => boolean} */
const isOnGlobe = ([lon, lat]) => Number.isFinite(lon) && Math.abs(lat) <= 90;

/**
 * The shapes that a part is drawn as. Only a lone one can be changed by hand, since a district's
 * outline has to stay true to its code.
 * @param {Part} part
 * @param {object} [properties]
 * @returns {GeoJSON.Feature[]}
 */
export function shapesOf({ polygons, circles, geocodes }, properties = {}) {
  const rings = polygons.map(ringOf).filter((ring) => ring.length > 2 && ring.every(isOnGlobe));
  const discs = circles.map(numbers).filter(([lat, lon, km]) => isOnGlobe([lon, lat]) && km > 0);
  const round = discs.map(([lat, lon, km]) => feature({ type: "Point", coordinates: [lon, lat] }, { ...properties, radius_m: km * 1000 }));
  if (polygons.length + circles.length === 1 && geocodes.length === 0) {
    return [...rings.map((ring) => feature({ type: "Polygon", coordinates: [ring] }, properties)), ...round];
  }
  return [feature({ type: "MultiPolygon", coordinates: [...rings.map((ring) => [ring]), ...round.map(ringsOfCircle)] }, properties)];
}

/** @type {(circle: GeoJSON.Feature) => number[][][]} */
const ringsOfCircle = (circle) => /** @type {GeoJSON.Polygon} */ (outlined(circle).geometry).coordinates;

/**
 * @param {GeoJSON.Feature} shape A polygon or a circle.
 * @returns {Part}
 */
export function partOf({ geometry, properties }) {
  /** @type {(position: number[]) => string} */
  const pair = ([lon, lat]) => `${lat},${lon}`;
  return {
    name: "",
    polygons: geometry.type === "Polygon" ? [geometry.coordinates[0].map(pair).join(" ")] : [],
    circles: geometry.type === "Point" ? [`${pair(geometry.coordinates)} ${properties?.radius_m / 1000}`] : [],
    geocodes: [],
  };
}

/**
 * @param {Part} part
 * @returns {string}
 */
export function describe({ name, polygons, circles, geocodes }) {
  const shapes = polygons.length + circles.length;
  if (shapes === 1 && geocodes.length === 0 && polygons.length === 1) {
    return say(name ? "browser-composer-outline-named" : "browser-composer-outline", { name, corners: ringOf(polygons[0]).length - 1 });
  }
  if (shapes === 1 && geocodes.length === 0) {
    const [lat, lon, km] = numbers(circles[0]);
    return say(name ? "browser-composer-circle-named" : "browser-composer-circle", { name, km, centre: `${lat}, ${lon}` });
  }
  const codes = geocodes.slice(0, 3).map(({ valueName, value }) => `${valueName} ${value}`);
  const what = codes.length > 0 ? codes.join(", ") + (geocodes.length > 3 ? ", …" : "") : say("browser-composer-shapes", { shapes });
  return name ? `${name} (${what})` : what;
}

/** @type {(a: Part, b: Part) => boolean} */
export const isSame = (a, b) => a.name === b.name && String([a.polygons, a.circles]) === String([b.polygons, b.circles]);

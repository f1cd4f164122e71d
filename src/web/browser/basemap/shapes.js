// Shapes on the globe as GeoJSON. A circle is a point with the property `radius_m`.

import { beside, boxAround, feature } from "./world.js";

const EARTH_M = 6371008.8;
const RADIANS = Math.PI / 180;
export const CIRCLE_SEGMENTS = 48;

/**
 * The shape as it is drawn: a circle becomes a polygon.
 * @param {GeoJSON.Feature} shape
 * @returns {GeoJSON.Feature}
 */
export function outlined(shape) {
  const { geometry, properties } = shape;
  if (geometry.type !== "Point" || !(properties?.radius_m > 0)) {
    return shape;
  }
  const [lon, lat] = geometry.coordinates.map((degrees) => degrees * RADIANS);
  const arc = properties?.radius_m / EARTH_M;
  const ring = Array.from({ length: CIRCLE_SEGMENTS + 1 }, (_, step) => {
    const bearing = (-2 * Math.PI * (step % CIRCLE_SEGMENTS)) / CIRCLE_SEGMENTS;
    const north = Math.asin(Math.sin(lat) * Math.cos(arc) + Math.cos(lat) * Math.sin(arc) * Math.cos(bearing));
    const east = Math.atan2(Math.sin(bearing) * Math.sin(arc) * Math.cos(lat), Math.cos(arc) - Math.sin(lat) * Math.sin(north));
    return [(lon + east) / RADIANS, north / RADIANS];
  });
  return feature({ type: "Polygon", coordinates: [ring] }, properties);
}

/**
 * The circle that a closed ring of evenly spaced corners stands for.
 * @param {number[][]} ring
 * @returns {{ centre: number[], radius_m: number }}
 */
export function circleOf(ring) {
  const corners = ring.slice(1).map(([lon, lat]) => [
    Math.cos(lat * RADIANS) * Math.cos(lon * RADIANS),
    Math.cos(lat * RADIANS) * Math.sin(lon * RADIANS),
    Math.sin(lat * RADIANS),
  ]);
  const [x, y, z] = [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);
  const chord = corners.reduce((sum, corner) => sum + Math.hypot(corner[0] - x, corner[1] - y, corner[2] - z), 0) / corners.length;
  const centre = [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  return { centre, radius_m: Math.round(Math.asin(Math.min(chord, 1)) * EARTH_M) };
}

/**
 * @template {GeoJSON.Geometry} Geometry
 * @param {Geometry} geometry
 * @param {(position: number[]) => number[]} move
 * @returns {Geometry}
 */
export function moved(geometry, move) {
  /** @type {(part: unknown[]) => unknown[]} */
  const walk = (part) => (typeof part[0] === "number" ? move(/** @type {number[]} */ (part)) : part.map((inner) => walk(/** @type {unknown[]} */ (inner))));
  return "coordinates" in geometry ? { ...geometry, coordinates: walk(geometry.coordinates) } : geometry;
}

/**
 * West, south, east and north of some shapes, the short way round; nothing if there are none.
 * @param {GeoJSON.Feature[]} shapes
 */
export function boundsOf(shapes) {
  /** @type {number[][]} */
  const all = [];
  for (const shape of shapes) {
    moved(outlined(shape).geometry, ([lon, lat]) => {
      all.push([beside(lon, all[0]?.[0] ?? lon), lat]);
      return [lon, lat];
    });
  }
  return all.length > 0 ? boxAround(all) : undefined;
}

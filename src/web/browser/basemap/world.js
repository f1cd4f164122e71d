// Natural Earth's countries: coarse at first, finer once the map is zoomed in.

import { load } from "./library.js";

/** @typedef {[number, number, number, number]} Box West, south, east, north. */
/** @typedef {{ name: string, rings: number[][][], box: Box }} Piece */

const COARSE = "/libraries/countries-50m.json";
const FINE = "/basemap/countries.json";
const FINE_FROM_ZOOM = 6;

/** @type {Map<string, Promise<Piece[]>>} */
const read = new Map();

/**
 * @param {number[][]} positions
 * @returns {Box}
 */
export function boxAround(positions) {
  /** @type {Box} */
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of positions) {
    box.splice(0, 4, Math.min(box[0], lon), Math.min(box[1], lat), Math.max(box[2], lon), Math.max(box[3], lat));
  }
  return box;
}

/**
 * The same meridian, within half a turn of another.
 * @param {number} lon
 * @param {number} other
 */
export function beside(lon, other) {
  return lon - 360 * Math.round((lon - other) / 360);
}

/**
 * Each country's largest piece of land, by name.
 * @returns {Promise<Piece[]>}
 */
export async function countries() {
  /** @type {(piece: Piece) => number} */
  const size = ({ box }) => (box[2] - box[0]) * (box[3] - box[1]);
  const growing = (await pieces(COARSE)).toSorted((a, b) => size(a) - size(b));
  const largest = new Map(growing.map((piece) => [piece.name, piece]));
  return [...largest.values()].sort((a, b) => a.name.localeCompare(b.name));
}

/**
 * Fills the map's sources `land` and `countries`, and keeps them fit for its zoom.
 * @param {import("maplibre-gl").Map} map
 */
export async function showWorld(map) {
  /** @type {(id: string, features: GeoJSON.Feature[]) => void} */
  const fill = (id, features) => {
    const source = /** @type {import("maplibre-gl").GeoJSONSource} */ (map.getSource(id));
    source.setData({ type: "FeatureCollection", features });
  };
  /** @type {Piece[]} */
  let shown = [];
  const refresh = async () => {
    const coarse = await pieces(COARSE);
    const fine = map.getZoom() < FINE_FROM_ZOOM ? [] : await pieces(FINE).catch(() => []);
    const { lng, lat } = map.getCenter();
    /** @type {(piece: Piece) => boolean} */
    const isNear = ({ box: [west, south, east, north] }) => {
      const lon = beside(lng, (west + east) / 2);
      return west < lon + 20 && east > lon - 20 && south < lat + 15 && north > lat - 15;
    };
    const wanted = fine.length > 0 && map.getZoom() >= FINE_FROM_ZOOM ? fine.filter(isNear) : coarse;
    if (wanted.length !== shown.length || wanted.some((piece, index) => piece !== shown[index])) {
      shown = wanted;
      fill("land", shown.map(({ rings }) => feature({ type: "Polygon", coordinates: rings })));
    }
  };
  const label = (/** @type {Piece} */ { name, box }) =>
    feature({ type: "Point", coordinates: [beside((box[0] + box[2]) / 2, 0), (box[1] + box[3]) / 2] }, { name, width: box[2] - box[0] });
  fill("countries", (await countries()).map(label));
  map.on("moveend", refresh);
  await refresh();
}

/**
 * @param {GeoJSON.Geometry} geometry
 * @param {GeoJSON.GeoJsonProperties} properties
 * @returns {GeoJSON.Feature}
 */
export function feature(geometry, properties = {}) {
  return { type: "Feature", geometry, properties };
}

/** @param {string} address */
function pieces(address) {
  const found = read.get(address) ?? fetchPieces(address);
  read.set(address, found);
  return found;
}

/**
 * @param {string} address
 * @returns {Promise<Piece[]>}
 */
async function fetchPieces(address) {
  const topojson = /** @type {typeof import("topojson-client")} */ (await load("topojson-client.js", "topojson"));
  const topology = await (await fetch(address)).json();
  const { features } = /** @type {GeoJSON.FeatureCollection} */ (/** @type {unknown} */ (topojson.feature(topology, topology.objects.countries)));
  return features.flatMap(({ geometry, properties }) => {
    const polygons = geometry?.type === "MultiPolygon" ? geometry.coordinates : geometry?.type === "Polygon" ? [geometry.coordinates] : [];
    const whole = polygons.map((rings) => rings.map(unbroken));
    return whole.map((rings) => ({ name: properties?.name, rings, box: boxAround(rings[0]) }));
  });
}

/**
 * A ring that crosses the antimeridian goes on beyond it, instead of leaping round the world.
 * @param {number[][]} ring
 */
function unbroken(ring) {
  let before = ring[0][0];
  return ring.map(([lon, lat]) => {
    before = beside(lon, before);
    return [before, lat];
  });
}

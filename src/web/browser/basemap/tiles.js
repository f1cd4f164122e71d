// The tiles that the server's settings name: pictures, or vectors in one of the usual schemas.

import { load } from "./library.js";
import { feature } from "./world.js";

/** @typedef {import("maplibre-gl").LayerSpecification} Layer */
/** @typedef {{ address?: string | null, file?: string | null, credit?: string | null }} Tiles */

/** What Protomaps, OpenMapTiles and Shortbread call each thing. A layer that is absent draws nothing. */
const NAMES = {
  water: ["water", "ocean", "water_polygons"],
  rivers: ["water", "waterway", "water_lines"],
  buildings: ["buildings", "building"],
  roads: ["roads", "transportation", "streets"],
  borders: ["boundaries", "boundary"],
  places: ["places", "place", "place_labels"],
};
/** The PMTiles tile type for Mapbox vector tiles. */
const VECTOR = 1;

/**
 * @param {import("maplibre-gl").Map} map
 * @param {typeof import("maplibre-gl")} library
 * @param {Tiles} tiles
 * @param {(name: string) => string} colour
 */
export async function showTiles(map, library, { address, file }, colour) {
  const { isVector, ...source } = file ? await archive(library, file) : served(address ?? "");
  if (!isVector) {
    map.addSource("tiles", { type: "raster", tileSize: 256, ...source });
    // Muted, so that yellow, orange and red still mean alert levels.
    map.addLayer({ id: "tiles", type: "raster", source: "tiles", paint: { "raster-saturation": -0.7 } });
    return;
  }
  // These schemas draw the sea on a ground of land.
  const [west, south, east, north] = source.bounds;
  const covered = [[west, south], [east, south], [east, north], [west, north], [west, south]];
  map.addSource("tiled", { type: "geojson", data: feature({ type: "Polygon", coordinates: [covered] }) });
  map.addLayer({ id: "tiled", type: "fill", source: "tiled", minzoom: source.minzoom, paint: { "fill-color": colour("land") } });
  map.addSource("tiles", { type: "vector", ...source });
  for (const layer of vectorLayers(colour)) {
    map.addLayer(layer);
  }
}

/** @param {string} address */
function served(address) {
  const isVector = /\.(pbf|mvt)(\?|$)/.test(address);
  /** @type {import("./world.js").Box} */
  const bounds = [-180, -85, 180, 85];
  return { isVector, tiles: [address], bounds, minzoom: 0, maxzoom: isVector ? 14 : 18 };
}

/**
 * @param {typeof import("maplibre-gl")} library
 * @param {string} file
 */
async function archive(library, file) {
  const pmtiles = /** @type {typeof import("pmtiles")} */ (await load("pmtiles.js", "pmtiles"));
  const [protocol, address] = [new pmtiles.Protocol(), location.origin + file];
  const opened = new pmtiles.PMTiles(address);
  protocol.add(opened);
  library.addProtocol("pmtiles", protocol.tile);
  const header = await opened.getHeader();
  /** @type {import("./world.js").Box} */
  const bounds = [header.minLon, header.minLat, header.maxLon, header.maxLat];
  return { isVector: header.tileType === VECTOR, tiles: [`pmtiles://${address}/{z}/{x}/{y}`], bounds, minzoom: header.minZoom, maxzoom: header.maxZoom };
}

/**
 * @param {(name: string) => string} colour
 * @returns {Layer[]}
 */
function vectorLayers(colour) {
  /** @type {(thing: keyof typeof NAMES, shape: string, look: object) => Layer[]} */
  const each = (thing, shape, look) =>
    NAMES[thing].map(
      (name) => /** @type {Layer} */ ({ id: `tiles-${thing}-${name}`, source: "tiles", "source-layer": name, filter: ["==", "$type", shape], ...look }),
    );
  const roadWidth = ["interpolate", ["linear"], ["zoom"], 8, 0.4, 16, 2];
  return [
    ...each("water", "Polygon", { type: "fill", paint: { "fill-color": colour("sea") } }),
    ...each("rivers", "LineString", { type: "line", paint: { "line-color": colour("sea"), "line-width": 2 } }),
    ...each("buildings", "Polygon", { type: "fill", paint: { "fill-color": colour("rule") } }),
    ...each("roads", "LineString", { type: "line", paint: { "line-color": colour("coast"), "line-width": roadWidth } }),
    ...each("borders", "LineString", { type: "line", paint: { "line-color": colour("unwarned"), "line-dasharray": [3, 2] } }),
    ...each("places", "Point", { type: "symbol", ...lettering(colour) }),
  ];
}

/**
 * How a feature's `name` is written on the map, in the browser's own font.
 * @param {(name: string) => string} colour
 * @returns {Required<Pick<import("maplibre-gl").SymbolLayerSpecification, "layout" | "paint">>}
 */
export function lettering(colour) {
  return {
    layout: { "text-field": ["get", "name"], "text-font": ["sans-serif"], "text-size": 12 },
    paint: { "text-color": colour("quiet"), "text-halo-color": colour("panel"), "text-halo-width": 1.5 },
  };
}

// A map with its ground: the world's outline or a scenario's own land, and any tiles.

import { lettering, showTiles } from "./basemap/tiles.js";
import { showWorld } from "./basemap/world.js";
import { say } from "./language.js";
import { make } from "./page.js";

/** @typedef {{ map: import("maplibre-gl").Map, library: typeof import("maplibre-gl") }} Opened */

const LIBRARY = "/libraries/maplibre-gl.mjs";
const STYLE = "/libraries/maplibre-gl.css";
const WORLD = [-170, -56, 190, 72];

/**
 * One of the page's colours, so that a map matches its legend.
 * @param {string} name
 */
export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/**
 * Resolves once layers can be added. Where there can be no map, the container says why and gets
 * the class `no-map`.
 * @param {HTMLElement} container
 * @param {number[]} [bbox] West, south, east, north; the world if left out.
 * @param {{ land?: GeoJSON.Feature[] }} [options] `land` is drawn in place of the world's countries.
 * @returns {Promise<Opened | undefined>}
 */
export async function openMap(container, bbox, { land } = {}) {
  if (!hasWebGl()) {
    return without(container, say("browser-map-no-webgl"));
  }
  try {
    return await open(container, bbox ?? WORLD, land);
  } catch {
    return without(container, say("browser-map-not-loaded"));
  }
}

/**
 * @param {number[]} bbox
 * @returns {[number, number, number, number]} As much of it as the map's projection shows.
 */
export function viewOf([west, south, east, north]) {
  return [west, Math.max(south, -85), east, Math.min(north, 85)];
}

function hasWebGl() {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return Boolean(context);
}

/**
 * @param {HTMLElement} container
 * @param {string} why
 * @returns {undefined}
 */
function without(container, why) {
  container.classList.add("no-map");
  container.replaceChildren(make("p", { className: "quiet" }, why));
}

/**
 * @param {HTMLElement} container
 * @param {number[]} bbox
 * @param {GeoJSON.Feature[] | undefined} land
 * @returns {Promise<Opened>}
 */
async function open(container, bbox, land) {
  if (!document.querySelector(`link[href="${STYLE}"]`)) {
    document.head.prepend(make("link", { rel: "stylesheet", href: STYLE }));
  }
  /** @type {[typeof import("maplibre-gl"), import("./basemap/tiles.js").Tiles]} */
  const [library, tiles] = await Promise.all([import(LIBRARY), fetch("/basemap").then((reply) => reply.json())]);
  const map = new library.Map({
    container,
    bounds: viewOf(bbox),
    attributionControl: false,
    dragRotate: false,
    touchPitch: false,
    cooperativeGestures: true,
    fadeDuration: 0,
    locale: {
      "Map.Title": say("browser-map-title"),
      "Marker.Title": say("browser-map-marker"),
      "NavigationControl.ZoomIn": say("browser-map-zoom-in"),
      "NavigationControl.ZoomOut": say("browser-map-zoom-out"),
      "AttributionControl.ToggleAttribution": say("browser-map-credits"),
      "CooperativeGesturesHandler.WindowsHelpText": say("browser-map-scroll", { key: "Ctrl" }),
      "CooperativeGesturesHandler.MacHelpText": say("browser-map-scroll", { key: "⌘" }),
      "CooperativeGesturesHandler.MobileHelpText": say("browser-map-fingers"),
    },
    style: ground(land ?? []),
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new library.NavigationControl({ showCompass: false }));
  map.addControl(new library.ScaleControl({}));
  await map.once("load");
  if (tiles.address || tiles.file) {
    // Without the internet, tiles fail and the outline under them shows.
    map.on("error", (event) => Reflect.get(event, "sourceId") === "tiles" || console.error(event.error));
    await showTiles(map, library, tiles, colour);
    if (land) {
      map.moveLayer("coast");
    }
  }
  if (tiles.credit) {
    const customAttribution = make("span", {}, tiles.credit).outerHTML;
    map.addControl(new library.AttributionControl({ compact: false, customAttribution }));
  }
  if (!land) {
    await showWorld(map);
  }
  return { map, library };
}

/**
 * @param {GeoJSON.Feature[]} land
 * @returns {import("maplibre-gl").StyleSpecification}
 */
function ground(land) {
  const { layout, paint } = lettering(colour);
  return {
    version: 8,
    sources: {
      land: { type: "geojson", data: { type: "FeatureCollection", features: land } },
      countries: { type: "geojson", data: { type: "FeatureCollection", features: [] } },
    },
    layers: [
      { id: "sea", type: "background", paint: { "background-color": colour("sea") } },
      { id: "land", type: "fill", source: "land", paint: { "fill-color": colour("land") } },
      { id: "coast", type: "line", source: "land", paint: { "line-color": colour("coast") } },
      { id: "countries", type: "symbol", source: "countries", minzoom: 2, layout: { ...layout, "symbol-sort-key": ["-", 0, ["get", "width"]] }, paint },
    ],
  };
}

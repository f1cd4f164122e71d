// The live map. Its colours and signs are read from the page, so that it matches its legend.

import { colour, openMap, viewOf } from "./basemap.js";
import { make } from "./page.js";

/** @typedef {import("maplibre-gl").Map} LibreMap */
/** @typedef {import("maplibre-gl").LayerSpecification} Layer */
/** @typedef {import("maplibre-gl").ExpressionSpecification} Expression */
/** @typedef {GeoJSON.FeatureCollection} Features */

const MOST_NAMES = 40;
/** At zoom 0, on the equator. */
const METRES_PER_PIXEL = 78271.5;

/**
 * Redraws what moves. `look` is the longitude, latitude and radius to look at; empty for the whole.
 * @typedef {(live: Features, look?: number[]) => void} Redraw
 */

/**
 * Where there can be no map, the container says why and redrawing does nothing.
 * @param {HTMLElement} container
 * @param {Features} backdrop
 * @param {(keys: Record<string, string>) => void} [onChoice] Told of a click on a place or a site.
 * @returns {Promise<Redraw>}
 */
export async function drawMap(container, backdrop, onChoice) {
  const land = backdrop.features.filter(({ properties }) => properties?.layer === "land");
  const opened = await openMap(container, backdrop.bbox, land.length > 0 ? { land } : {});
  if (!opened) {
    return () => {};
  }
  const { map, library } = opened;
  const bbox = backdrop.bbox ?? [-180, -85, 180, 85];
  map.addSource("live", { type: "geojson", data: { type: "FeatureCollection", features: [] } });
  addSigns(map);
  for (const layer of layers((bbox[1] + bbox[3]) / 2)) {
    map.addLayer(layer);
  }
  addNames(map, library, backdrop);
  if (onChoice) {
    answerClicks(map, library, backdrop, onChoice);
  }
  /** @type {import("maplibre-gl").GeoJSONSource | undefined} */
  const source = map.getSource("live");
  let drawn = "";
  /** @type {import("maplibre-gl").LngLatBoundsLike | undefined} Nothing once the user has moved the map. */
  let view = viewOf(bbox);
  map.on("movestart", ({ originalEvent }) => {
    view = originalEvent instanceof UIEvent ? undefined : view;
  });
  map.on("resize", () => view && map.fitBounds(view, { duration: 0 }));
  return (live, look) => {
    const text = JSON.stringify(live);
    if (text !== drawn) {
      void source?.setData(live);
    }
    drawn = text;
    if (look) {
      const [lon, lat, radius] = look;
      view = look.length > 0 ? library.LngLatBounds.fromLngLat(new library.LngLat(lon, lat), radius * 2) : viewOf(bbox);
      map.fitBounds(view, { duration: 400 });
    }
  };
}

/**
 * @param {LibreMap} map
 * @param {typeof import("maplibre-gl")} library
 * @param {Features} backdrop
 * @param {(keys: Record<string, string>) => void} onChoice
 */
function answerClicks(map, library, backdrop, onChoice) {
  /** @param {import("maplibre-gl").MapMouseEvent} event */
  const under = ({ point: { x, y }, lngLat }) => {
    const [site] = map.queryRenderedFeatures([[x - 4, y - 4], [x + 4, y + 4]], { layers: ["sites"] });
    const holds = (/** @type {GeoJSON.Feature} */ { geometry, properties }) =>
      geometry.type === "Point" && lngLat.distanceTo(new library.LngLat(geometry.coordinates[0], geometry.coordinates[1])) <= properties?.radius_m;
    const place = backdrop.features.findLast(holds)?.properties;
    /** @type {Record<string, string> | undefined} */
    const keys = site ? { channel: site.properties.channel, site: site.properties.id } : place ? { place: String(place.number) } : undefined;
    return keys;
  };
  map.on("mousemove", (event) => {
    map.getCanvas().style.cursor = under(event) ? "pointer" : "";
  });
  map.on("click", (event) => {
    const keys = under(event);
    if (keys) {
      onChoice(keys);
    }
  });
}

/**
 * @param {number} latitude Of the map's middle, where ranges are true to scale.
 * @returns {Layer[]}
 */
function layers(latitude) {
  /** @type {(layer: string, ...more: Expression[]) => Expression} */
  const only = (layer, ...more) => ["all", ["==", ["get", "layer"], layer], ...more];
  /** @type {(zoom: number) => Expression} */
  const range = (zoom) => ["*", ["get", "range_m"], 2 ** zoom / (METRES_PER_PIXEL * Math.cos((latitude * Math.PI) / 180))];
  /** @type {Expression} */
  const level = ["match", ["get", "level"], "red", colour("red"), "orange", colour("orange"), "yellow", colour("yellow"), colour("green")];
  const everyIcon = { "icon-allow-overlap": true, "icon-ignore-placement": true };
  return [
    {
      id: "hazard",
      type: "fill",
      source: "live",
      filter: only("hazard"),
      paint: { "fill-color": colour("hazard"), "fill-opacity": ["case", ["get", "arrived"], 0.35, 0.1] },
    },
    {
      id: "hazard-edge",
      type: "line",
      source: "live",
      filter: only("hazard"),
      paint: { "line-color": colour("hazard"), "line-dasharray": [2, 2] },
    },
    {
      id: "ranges",
      type: "circle",
      source: "live",
      filter: only("site", ["!", ["get", "failed"]]),
      paint: {
        "circle-radius": ["interpolate", ["exponential", 2], ["zoom"], 0, range(0), 22, range(22)],
        "circle-opacity": 0,
        "circle-stroke-width": 1,
        "circle-stroke-color": colour("quiet"),
        "circle-stroke-opacity": 0.3,
      },
    },
    {
      id: "people",
      type: "symbol",
      source: "live",
      filter: only("people"),
      layout: { "icon-image": ["get", "stage"], ...everyIcon },
      paint: { "icon-opacity": ["case", ["get", "outside_hazard"], 0.22, 1] },
    },
    {
      id: "alerts-over",
      type: "line",
      source: "live",
      filter: only("alert", ["!", ["get", "in_force"]]),
      paint: { "line-color": level, "line-width": 1.5, "line-dasharray": [4, 3] },
    },
    { id: "alerts", type: "line", source: "live", filter: only("alert", ["get", "in_force"]), paint: { "line-color": level, "line-width": 2.5 } },
    {
      id: "sites",
      type: "symbol",
      source: "live",
      filter: only("site"),
      layout: { "icon-image": ["case", ["get", "failed"], "site-failed", "site"], "icon-size": 1.2, ...everyIcon },
    },
  ];
}

/** @param {LibreMap} map */
function addSigns(map) {
  const [size, pixelRatio] = [14, 3];
  const side = size * pixelRatio;
  for (const sign of document.querySelectorAll("[data-sign]")) {
    const pen = make("canvas", { width: side, height: side }).getContext("2d");
    if (!pen) {
      continue;
    }
    const { fill, stroke, strokeWidth } = getComputedStyle(sign);
    const outline = new Path2D(sign.getAttribute("d") ?? "");
    pen.setTransform(pixelRatio, 0, 0, pixelRatio, side / 2, side / 2);
    pen.fillStyle = fill === "none" ? "transparent" : fill;
    pen.strokeStyle = stroke === "none" ? "transparent" : stroke;
    pen.lineWidth = Number.parseFloat(strokeWidth);
    pen.fill(outline);
    pen.stroke(outline);
    map.addImage(sign.getAttribute("data-sign") ?? "", pen.getImageData(0, 0, side, side), { pixelRatio });
  }
}

/**
 * The largest places' names, each shown while no larger one is in its way.
 * @param {LibreMap} map
 * @param {typeof import("maplibre-gl")} library
 * @param {Features} backdrop
 */
function addNames(map, library, backdrop) {
  const places = backdrop.features.flatMap(({ geometry, properties }) =>
    geometry.type === "Point" && properties?.name ? [{ at: geometry.coordinates, properties }] : [],
  );
  places.sort((a, b) => b.properties.people - a.properties.people);
  const names = places.slice(0, MOST_NAMES).map(({ at, properties }) => {
    const element = make("span", { className: "place", dir: "auto" }, properties.name);
    const northEdge = Math.min(at[1] + properties.radius_m / 111195, 85);
    new library.Marker({ element, anchor: "bottom" }).setLngLat([at[0], northEdge]).addTo(map);
    return element;
  });
  const thin = () => {
    /** @type {DOMRect[]} */
    const shown = [];
    for (const name of names) {
      const own = name.getBoundingClientRect();
      const covered = shown.some((box) => own.left < box.right && box.left < own.right && own.top < box.bottom && box.top < own.bottom);
      name.style.visibility = covered ? "hidden" : "";
      if (!covered) {
        shown.push(own);
      }
    }
  };
  map.on("idle", thin);
}

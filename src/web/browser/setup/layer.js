// The map of set-up. What is drawn on it fills in the form beside it, which can be typed in as well.

import { lettering } from "../basemap/tiles.js";
import { countries } from "../basemap/world.js";
import { colour, openMap, viewOf } from "../basemap.js";
import { boundsOf, drawOn } from "../drawing.js";
import { say } from "../language.js";
import { make, part } from "../page.js";

/** About a metre. */
const DECIMALS = 5;
const LINKED = ["setup-hazard", "setup-points"];

const container = part("map", HTMLElement);
/** @type {GeoJSON.Feature[]} */
const features = JSON.parse(container.dataset.features ?? "[]");
const isLand = (/** @type {GeoJSON.Feature} */ feature) => feature.properties?.layer === "land";
const viewKey = `view of ${document.body.dataset.setup}`;

/** @param {import("maplibre-gl").Map} map */
function addLayers(map) {
  /** @type {(...names: string[]) => import("maplibre-gl").ExpressionSpecification} */
  const of = (...names) => ["in", ["get", "layer"], ["literal", names]];
  /** @type {(chosen: number, other: number) => import("maplibre-gl").ExpressionSpecification} */
  const ifChosen = (chosen, other) => ["case", ["==", ["get", "chosen"], true], chosen, other];
  const [source, { layout, paint }] = ["setup", lettering(colour)];
  map.addSource(source, { type: "geojson", data: { type: "FeatureCollection", features } });
  map.addLayer({ id: "setup-extent", source, type: "fill", filter: of("extent"), paint: { "fill-color": colour("alerted"), "fill-opacity": 0.15 } });
  map.addLayer({
    id: "setup-people",
    source,
    type: "circle",
    filter: of("people"),
    paint: { "circle-color": colour("alerted"), "circle-opacity": 0.5, "circle-radius": ["+", 1, ["*", 9, ["sqrt", ["get", "share"]]]] },
  });
  map.addLayer({ id: "setup-hazard", source, type: "fill", filter: of("hazard"), paint: { "fill-color": colour("hazard"), "fill-opacity": ifChosen(0.45, 0.2) } });
  map.addLayer({ id: "setup-edge", source, type: "line", filter: of("hazard"), paint: { "line-color": colour("hazard"), "line-width": ifChosen(3, 1) } });
  map.addLayer({ id: "setup-range", source, type: "line", filter: of("range"), paint: { "line-color": colour("quiet"), "line-dasharray": [3, 2] } });
  map.addLayer({
    id: "setup-points",
    source,
    type: "circle",
    filter: of("place", "site"),
    paint: {
      "circle-color": ["case", of("site"), colour("ink"), colour("alerted")],
      "circle-radius": ["+", ifChosen(4, 0), ["case", ["to-boolean", ["get", "link"]], 6, 3]],
      "circle-stroke-color": colour("panel"),
      "circle-stroke-width": 1.5,
    },
  });
  map.addLayer({
    id: "setup-labels",
    source,
    type: "symbol",
    filter: ["any", ["to-boolean", ["get", "link"]], of("place")],
    layout: { ...layout, "text-field": ["get", "label"], "text-variable-anchor": ["top", "bottom"], "text-radial-offset": 0.8 },
    paint: { ...paint, "text-color": colour("ink") },
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {GeoJSON.Feature} shape
 */
function fill(form, { geometry, properties }) {
  const round = (/** @type {number} */ degrees) => Number(degrees.toFixed(DECIMALS));
  if (geometry.type === "Polygon") {
    form.corners.value = geometry.coordinates[0].slice(0, -1).map(([lon, lat]) => `${round(lat)}, ${round(lon)}`).join("\n");
  } else if (geometry.type === "Point") {
    [form.lon.value, form.lat.value] = geometry.coordinates.map(round);
    if (properties?.radius_m) {
      const isInKilometres = form.radius_m.labels[0].textContent.includes("(km)");
      form.radius_m.value = Math.round(properties.radius_m) / (isInKilometres ? 1000 : 1);
    }
  }
  form.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * A form holds one shape, so a new one takes the place of the last.
 * @param {import("maplibre-gl").Map} map
 * @param {HTMLElement} tools
 */
async function offerDrawing(map, tools) {
  const form = part("shape", HTMLFormElement);
  const drawing = await drawOn(map, {
    tools,
    kinds: /** @type {import("../drawing.js").Kind[]} */ (tools.dataset.tools?.split(" ")),
    onChange(shapes) {
      const last = shapes.at(-1);
      if (last) {
        fill(form, last);
      }
      if (last && shapes.length > 1) {
        drawing.show([last]);
      }
    },
  });
  const chosen = features.find(({ properties }) => properties?.chosen)?.geometry;
  if (chosen?.type === "Point") {
    drawing.show([{ type: "Feature", geometry: chosen, properties: {} }]);
  } else if (chosen?.type === "MultiPolygon" && form.corners.value !== "") {
    drawing.show([{ type: "Feature", geometry: { type: "Polygon", coordinates: chosen.coordinates[0] }, properties: {} }]);
  }
  return drawing;
}

/**
 * An empty map shows the world, which is far from any town.
 * @param {import("maplibre-gl").Map} map
 * @param {HTMLElement} tools
 */
async function offerCountries(map, tools) {
  const all = await countries();
  const choice = make("select", { ariaLabel: say("browser-setup-country") }, new Option(`${say("browser-setup-country")}…`), ...all.map(({ name }) => new Option(name)));
  choice.addEventListener("change", (originalEvent) => {
    const chosen = all[choice.selectedIndex - 1];
    if (chosen) {
      map.fitBounds(viewOf(chosen.box), { animate: false, padding: 20 }, { originalEvent });
    }
  });
  tools.prepend(choice);
}

/**
 * Each save loads the page anew, and the map stays where it was unless that would show nothing.
 * @param {import("maplibre-gl").Map} map
 * @param {number[] | undefined} bounds
 */
function keepView(map, bounds) {
  const kept = JSON.parse(sessionStorage.getItem(viewKey) ?? "null");
  const [west, south, east, north] = kept?.seen ?? [];
  if (kept && (!bounds || (bounds[0] <= east && bounds[2] >= west && bounds[1] <= north && bounds[3] >= south))) {
    map.jumpTo(kept.camera);
  }
  map.on("moveend", (event) => {
    if (event.originalEvent || kept) {
      const camera = { center: map.getCenter().wrap(), zoom: map.getZoom() };
      sessionStorage.setItem(viewKey, JSON.stringify({ camera, seen: map.getBounds().toArray().flat() }));
    }
  });
}

const bounds = boundsOf(features.filter((feature) => !isLand(feature))) ?? boundsOf(features);
const land = features.filter(isLand);
const opened = await openMap(container, bounds, land.length > 0 ? { land } : {});
if (opened) {
  const { map } = opened;
  const tools = document.getElementById("tools");
  addLayers(map);
  keepView(map, bounds);
  const drawing = tools ? await offerDrawing(map, tools) : undefined;
  if (tools && !bounds) {
    await offerCountries(map, tools);
  }
  let wasDrawing = false;
  // The click that finishes a shape puts the tool down before it arrives here.
  container.addEventListener("pointerdown", () => { wasDrawing = drawing?.isDrawing() ?? false; }, true);
  map.on("click", LINKED, (event) => {
    const hit = event.features?.find(({ properties }) => properties.link)?.properties;
    if (hit && !hit.chosen && !wasDrawing && !document.querySelector("#shape[data-touched]")) {
      location.assign(hit.link);
    }
  });
  container.dataset.ready = "";
}

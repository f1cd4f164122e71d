// Drawing, changing and removing shapes on a map, by mouse or touch.

import { load } from "./basemap/library.js";
import { CIRCLE_SEGMENTS, circleOf, moved, outlined } from "./basemap/shapes.js";
import { beside, feature } from "./basemap/world.js";
import { colour } from "./basemap.js";
import { say } from "./language.js";
import { make } from "./page.js";

export { boundsOf } from "./basemap/shapes.js";

/** @typedef {"polygon" | "circle" | "point"} Kind */
/** @typedef {import("terra-draw").GeoJSONStoreFeatures} Drawn */
/**
 * @typedef {object} Drawing
 * @property {() => GeoJSON.Feature[]} shapes
 * @property {(shapes: GeoJSON.Feature[]) => void} show Replaces them all, without calling `onChange`.
 * @property {(kind?: Kind) => void} choose Takes up a tool, or with none puts it down.
 * @property {() => boolean} isDrawing
 * @property {(help?: string) => void} rest Leaves clicks to another tool, which `help` explains; without it, takes them again.
 */

const TOOLS = {
  polygon: { label: say("browser-drawing-outline"), hint: say("browser-drawing-outline-hint") },
  circle: { label: say("browser-drawing-circle"), hint: say("browser-drawing-circle-hint") },
  point: { label: say("browser-drawing-point"), hint: say("browser-drawing-point-hint") },
};
const AT_REST = say("browser-drawing-at-rest");
const SELECTED = say("browser-drawing-selected");
/** With more, the handles would hide the shape. */
const MOST_CORNERS = 300;
const SAME_PLACE_PX = 4;

/**
 * Shapes are GeoJSON features and keep their properties: a Polygon, a Point, or for a circle a Point
 * with `radius_m`. One with holes, several parts or very many corners is shown, but cannot be changed.
 * @param {import("maplibre-gl").Map} map
 * @param {object} options
 * @param {HTMLElement} options.tools Gets the buttons and a line of help.
 * @param {Kind[]} options.kinds
 * @param {(shapes: GeoJSON.Feature[]) => void} options.onChange Longitudes are within ±180.
 * @param {(index: number | undefined) => void} [options.onSelect]
 * @returns {Promise<Drawing>}
 */
export async function drawOn(map, { tools, kinds, onChange, onSelect }) {
  // terra-draw stops at ±180, so it is given longitudes from a meridian near the map's centre.
  const view = { meridian: 0 };
  const draw = await start(map, view);
  const fixed = addFixedLayers(map);
  /** @type {Map<string | number, GeoJSON.Feature>} */
  let shapes = new Map();
  /** @type {string | number | undefined} */
  let selected;
  let foreignHelp = "";

  const hint = make("p", { className: "quiet small hint", role: "status" });
  const remove = make("button", { type: "button", hidden: true }, say("browser-drawing-remove"));
  const buttons = kinds.map((kind) => make("button", { type: "button", value: kind }, TOOLS[kind].label));
  tools.append(...buttons, remove, hint);

  const explain = () => {
    const tool = kinds.find((kind) => kind === draw.getMode());
    for (const button of buttons) {
      button.ariaPressed = String(button.value === tool);
    }
    remove.hidden = selected === undefined;
    const atRest = [...shapes.keys()].some((id) => draw.hasFeature(id)) ? AT_REST : "";
    hint.textContent = draw.getMode() === "static" ? foreignHelp : tool ? TOOLS[tool].hint : selected === undefined ? atRest : SELECTED;
  };
  /** @type {Drawing["choose"]} */
  const choose = (kind) => {
    draw.setMode(kind ?? "select");
    explain();
  };
  /** @type {Drawing["show"]} */
  const show = (given) => {
    shapes = new Map();
    if (selected !== undefined) {
      draw.deselectFeature(selected);
    }
    draw.clear();
    view.meridian = Math.round(map.getCenter().lng);
    shapes = new Map(given.map((shape) => [draw.getFeatureId(), shape]));
    const editable = [...shapes].map(([id, shape]) => toDrawn(id, shape, view.meridian)).filter(isSimple);
    draw.addFeatures(editable);
    const others = [...shapes].filter(([id]) => !draw.hasFeature(id)).map(([, shape]) => outlined(shape));
    const features = others.map(({ geometry }) => feature(moved(geometry, ([lon, lat]) => [beside(lon, view.meridian), lat])));
    fixed.setData({ type: "FeatureCollection", features });
    explain();
  };
  /** @type {(id: string | number | undefined) => void} */
  const select = (id) => {
    selected = id;
    explain();
    onSelect?.(id === undefined ? undefined : [...shapes.keys()].indexOf(id));
  };

  for (const [index, button] of buttons.entries()) {
    button.addEventListener("click", () => choose(draw.getMode() === kinds[index] ? undefined : kinds[index]));
  }
  remove.addEventListener("click", () => selected !== undefined && draw.removeFeatures([selected]));
  draw.on("select", select);
  draw.on("deselect", () => select(undefined));
  draw.on("finish", (id, { action, mode }) => {
    const drawn = draw.getSnapshotFeature(id);
    if (drawn) {
      shapes.set(id, fromDrawn(drawn, shapes.get(id)?.properties ?? {}, view.meridian));
      // Points come in series. The mode is left only once it has tidied up.
      if (action === "draw" && mode !== "point") {
        queueMicrotask(() => choose());
      }
      onChange([...shapes.values()]);
    }
  });
  draw.on("change", (ids, kind) => {
    if (kind === "delete" && ids.filter((id) => shapes.delete(id)).length > 0) {
      select(undefined);
      onChange([...shapes.values()]);
    }
  });
  map.on("moveend", () => {
    if (Math.abs(map.getCenter().lng - view.meridian) > 45 && draw.getModeState() !== "drawing") {
      show([...shapes.values()]);
    }
  });
  /** @type {Drawing["rest"]} */
  const rest = (help) => {
    foreignHelp = help ?? "";
    draw.setMode(help ? "static" : "select");
    explain();
  };
  choose();
  show([]);
  return { shapes: () => [...shapes.values()], show, choose, rest, isDrawing: () => kinds.some((kind) => kind === draw.getMode()) };
}

/**
 * @param {import("maplibre-gl").Map} map
 * @param {{ meridian: number }} view
 */
async function start(map, view) {
  const terra = /** @type {typeof import("terra-draw")} */ (await load("terra-draw.js", "terraDraw"));
  const { TerraDrawMapLibreGLAdapter } = /** @type {typeof import("terra-draw-maplibre-gl-adapter")} */ (
    await load("terra-draw-adapter.js", "terraDrawMaplibreGlAdapter")
  );
  const adapter = new TerraDrawMapLibreGLAdapter({ map });
  const [project, unproject, render] = [adapter.project.bind(adapter), adapter.unproject.bind(adapter), adapter.render.bind(adapter)];
  /** @type {(all: Drawn[]) => Drawn[]} */
  const onMap = (all) => all.map((own) => ({ ...own, geometry: moved(own.geometry, ([lon, lat]) => [lon + view.meridian, lat]) }));
  adapter.project = (lon, lat) => project(lon + view.meridian, lat);
  adapter.unproject = (x, y) => ({ lat: unproject(x, y).lat, lng: unproject(x, y).lng - view.meridian });
  adapter.render = (changes, styling) =>
    render({ ...changes, created: onMap(changes.created), updated: onMap(changes.updated), unchanged: onMap(changes.unchanged) }, styling);

  const ink = /** @type {import("terra-draw").HexColor} */ (colour("informed"));
  const styles = { fillColor: ink, fillOpacity: 0.15, outlineColor: ink, outlineWidth: 2 };
  const handles = { selectedPolygonColor: ink, selectedPolygonFillOpacity: 0.3, selectedPolygonOutlineColor: ink, selectionPointColor: ink, midPointColor: ink };
  const flags = {
    polygon: { feature: { draggable: true, coordinates: { draggable: true, deletable: true, midpoints: { draggable: true } } } },
    circle: { feature: { draggable: true, coordinates: { resizable: /** @type {const} */ ("center-fixed") } } },
    point: { feature: { draggable: true } },
  };
  const modes = [
    new terra.TerraDrawPolygonMode({ styles: { ...styles, closingPointColor: ink }, pointerDistance: 16, showCoordinatePoints: false }),
    forFingers(new terra.TerraDrawCircleMode({ styles, projection: "globe", segments: CIRCLE_SEGMENTS })),
    new terra.TerraDrawPointMode({ styles: { pointColor: ink } }),
    new terra.TerraDrawSelectMode({ flags, styles: { ...handles, selectedPointColor: ink, selectedPointWidth: 9 }, pointerDistance: 16 }),
  ];
  const draw = new terra.TerraDraw({ adapter, modes });
  draw.start();
  return draw;
}

/**
 * terra-draw takes a circle's radius from the pointer's moves, and a finger makes none between two taps.
 * A second tap on the centre is passed over, since it would give a circle with no ground.
 * @param {import("terra-draw").TerraDrawCircleMode} mode
 */
function forFingers(mode) {
  const click = mode.onClick.bind(mode);
  let centre = { x: 0, y: 0 };
  mode.onClick = (event) => {
    const { containerX: x, containerY: y } = event;
    if (mode.state !== "drawing") {
      centre = { x, y };
      click(event);
    } else if (Math.hypot(x - centre.x, y - centre.y) > SAME_PLACE_PX) {
      mode.onMouseMove(event);
      click(event);
    }
  };
  return mode;
}

/** @param {import("maplibre-gl").Map} map */
function addFixedLayers(map) {
  map.addSource("fixed-shapes", { type: "geojson", data: { type: "FeatureCollection", features: [] } });
  map.addLayer({ id: "fixed-shapes", type: "fill", source: "fixed-shapes", paint: { "fill-color": colour("informed"), "fill-opacity": 0.15 } });
  map.addLayer({ id: "fixed-edges", type: "line", source: "fixed-shapes", paint: { "line-color": colour("informed"), "line-width": 2 } });
  return /** @type {import("maplibre-gl").GeoJSONSource} */ (map.getSource("fixed-shapes"));
}

/** @param {Drawn} drawn */
function isSimple({ geometry }) {
  return geometry.type === "Point" || (geometry.type === "Polygon" && geometry.coordinates.length === 1 && geometry.coordinates[0].length <= MOST_CORNERS);
}

/**
 * @param {string | number} id
 * @param {GeoJSON.Feature} shape
 * @param {number} meridian
 * @returns {Drawn}
 */
function toDrawn(id, shape, meridian) {
  const geometry = moved(outlined(shape).geometry, ([lon, lat]) => rounded([beside(lon - meridian, 0), lat], 8));
  const mode = geometry.type === "Point" ? "point" : shape.geometry.type === "Point" ? "circle" : "polygon";
  return /** @type {Drawn} */ ({ type: "Feature", id, geometry, properties: { mode } });
}

/**
 * @param {Drawn} drawn
 * @param {object} properties Those that the shape had.
 * @param {number} meridian
 */
function fromDrawn({ geometry, properties: { mode } }, properties, meridian) {
  /** @type {(position: number[]) => number[]} */
  const onGlobe = ([lon, lat]) => rounded([beside(lon + meridian, 0), lat], 5);
  if (mode === "circle" && geometry.type === "Polygon") {
    const { centre, radius_m } = circleOf(geometry.coordinates[0]);
    return feature({ type: "Point", coordinates: onGlobe(centre) }, { ...properties, radius_m });
  }
  return feature(moved(geometry, onGlobe), { ...properties });
}

/** @type {(position: number[], digits: number) => number[]} */
const rounded = (position, digits) => position.map((degrees) => Number(degrees.toFixed(digits)));

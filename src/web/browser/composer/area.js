// The alert's area: drawn, picked, imported or typed.

import { countries } from "../basemap/world.js";
import { boundsOf, drawOn } from "../drawing.js";
import { say } from "../language.js";
import { make, part } from "../page.js";
import { ask } from "../server.js";
import { changed, on, start, work } from "./draft.js";
import { encoded, onChoosing, post } from "./files.js";
import { frame, openGround, showDistricts, showPlaces } from "./ground.js";
import { showFailure, showRemarks } from "./notes.js";
import { describe, isSame, partOf, shapesOf } from "./parts.js";

/** @typedef {import("./draft.js").Part} Part */

/** A layer with more is a set of districts to pick from, and not one area. */
const MOST_AT_ONCE = 3;
const EVERY = "every";
const picker = part("district", HTMLSelectElement);
const remarks = part("area-remarks", HTMLElement);

/** @type {import("./ground.js").Ground} */
let ground = { places: [], districts: [] };
/** @type {import("maplibre-gl").Map | undefined} */
let map;
/** @type {import("../drawing.js").Drawing | undefined} */
let drawing;
/** The map has made this change itself, and redrawing would end the writer's drag. */
let isFromMap = false;
/** @type {GeoJSON.Feature[]} By part; a part that cannot be drawn has an empty shape. */
let drawn = [];

/** @param {Part[]} parts */
const boundsOfParts = (parts) => boundsOf(parts.flatMap((own) => shapesOf(own)));

function showParts() {
  const item = (/** @type {Part} */ own) => {
    const remove = make("button", { type: "button", className: "small", ariaLabel: say("browser-composer-remove-part", { part: describe(own) }) }, say("browser-composer-remove"));
    remove.addEventListener("click", () => {
      setParts(work.form.areas.filter((other) => other !== own));
      part("typed", HTMLElement).focus({ preventScroll: true });
    });
    return make("li", {}, make("span", { dir: "auto" }, describe(own)), remove);
  };
  part("parts", HTMLElement).replaceChildren(...work.form.areas.map(item));
  if (!isFromMap) {
    drawn = work.form.areas.map((own) => shapesOf(own)[0] ?? shapesOf({ ...own, polygons: [], circles: [] })[0]);
    drawing?.show(drawn);
  }
}

/** @param {Part[]} parts */
function setParts(parts) {
  work.form.areas = parts;
  changed("area");
}

/** @param {Part[]} parts */
function add(parts) {
  const isNew = (/** @type {Part} */ own) => !work.form.areas.some((other) => isSame(own, other));
  setParts([...work.form.areas, ...parts.filter(isNew)]);
}

export function showWholeArea() {
  if (map) {
    frame(map, boundsOfParts(work.form.areas) ?? boundsOf(ground.places));
  }
}

/** @param {GeoJSON.Feature[]} shapes */
function takeDrawn(shapes) {
  const parts = shapes.map((shape) => work.form.areas[drawn.indexOf(shape)] ?? partOf(shape));
  [drawn, isFromMap] = [shapes, true];
  setParts(parts);
  isFromMap = false;
}

/** @param {Part[]} districts */
function offer(districts) {
  ground.districts = districts;
  const options = districts.map((own, index) => new Option(own.name || describe(own), String(index)));
  options.sort((a, b) => a.text.localeCompare(b.text));
  picker.replaceChildren(new Option(`${say("browser-composer-add-district")}…`, ""), ...options, new Option(say("browser-composer-all-districts", { districts: districts.length }), EVERY));
  picker.hidden = districts.length === 0;
  document.getElementById("pick")?.toggleAttribute("hidden", picker.hidden);
  if (map) {
    showDistricts(map, districts);
  }
}

/**
 * While its button is pressed, a click on a district adds it or takes it out.
 * @param {import("maplibre-gl").Map} map
 * @param {HTMLElement} tools
 */
function pickOn(map, tools) {
  const pick = make("button", { type: "button", id: "pick", hidden: picker.hidden, ariaPressed: "false" }, say("browser-composer-pick"));
  tools.querySelector("button[hidden]")?.before(pick);
  tools.addEventListener("click", ({ target }) => {
    const isPicking = target === pick && pick.ariaPressed === "false";
    if (target instanceof HTMLButtonElement) {
      pick.ariaPressed = String(isPicking);
    }
    if (target === pick) {
      drawing?.rest(isPicking ? say("browser-composer-pick-hint") : undefined);
    }
  });
  map.on("click", "districts", ({ features }) => {
    const district = ground.districts[features?.[0].properties.index];
    if (district && pick.ariaPressed === "true") {
      const others = work.form.areas.filter((own) => !isSame(own, district));
      setParts(others.length < work.form.areas.length ? others : [...others, district]);
    }
  });
}

/** @param {import("maplibre-gl").Map} map */
async function offerCountries(map) {
  const [all, choice] = [await countries(), part("go-to", HTMLSelectElement)];
  choice.append(...all.map(({ name }) => new Option(name)));
  choice.addEventListener("change", () => frame(map, all.find(({ name }) => name === choice.value)?.box));
  choice.hidden = false;
}

/** @param {File[]} chosen */
async function importArea(chosen) {
  try {
    /** @type {{ parts: Part[], remarks: string[] }} */
    const read = await post("/composer/areas", { files: await encoded(chosen) });
    if (read.parts.length > MOST_AT_ONCE) {
      offer([...ground.districts, ...read.parts]);
      read.remarks.unshift(say("browser-composer-many-areas", { areas: read.parts.length }));
      picker.focus();
    } else {
      add(read.parts);
    }
    showRemarks(remarks, read.remarks);
    remarks.scrollIntoView({ block: "nearest" });
    if (map) {
      frame(map, boundsOfParts([...work.form.areas, ...read.parts]));
    }
  } catch (error) {
    showFailure(remarks, error);
  }
}

/** @param {SubmitEvent} event */
async function takeTyped(event) {
  event.preventDefault();
  const [typed, notes] = [part("typed", HTMLInputElement), part("notes-typed", HTMLElement)];
  const wanted = typed.value.replace(/^.*=/, "").trim().toLowerCase();
  const known = ground.districts.find(({ name, geocodes }) => [name, ...geocodes.map(({ value }) => value)].some((own) => own && own.toLowerCase() === wanted));
  try {
    add(known ? [known] : (await post("/composer/areas", { typed: typed.value })).parts);
    typed.value = "";
    notes.replaceChildren();
    showWholeArea();
  } catch (error) {
    showFailure(notes, error);
  }
}

/** @param {GeoJSON.Feature[]} places */
export function usePlaces(places) {
  ground.places = places;
  if (map) {
    showPlaces(map, places);
  }
}

export async function bindArea() {
  on("area", showParts);
  showParts();
  onChoosing("area", "area-file", importArea);
  part("typing", HTMLFormElement).addEventListener("submit", takeTyped);
  picker.addEventListener("change", () => {
    add(picker.value === EVERY ? ground.districts : [ground.districts[Number(picker.value)]]);
    picker.value = "";
  });
  try {
    ground = start.ground ? await (await ask(start.ground)).json() : ground;
  } catch (error) {
    showFailure(remarks, error);
  }
  offer(ground.districts);
  const [container, tools] = [part("area-map", HTMLElement), part("tools", HTMLElement)];
  map = await openGround(container, ground, ground.bbox ?? boundsOfParts(work.form.areas));
  if (map) {
    drawing = await drawOn(map, { tools, kinds: ["polygon", "circle"], onChange: takeDrawn });
    pickOn(map, tools);
    showPlaces(map, ground.places);
    showParts();
    if (!ground.bbox) {
      await offerCountries(map);
    }
    // A district can be picked only once it has been drawn.
    map.triggerRepaint();
    await map.once("idle");
  }
  container.dataset.ready = "";
}

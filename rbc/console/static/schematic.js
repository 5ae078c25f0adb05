// The live schematic: puts its layers together.

import { byId, show, svg } from "./dom.js";
import { drawAreas, drawKilometres } from "./draw-frame.js";
import { drawEquipment, drawMeasures, drawTrack } from "./draw-line.js";
import { drawAuthorities, drawTrains } from "./draw-trains.js";
import { Geometry } from "./geometry.js";
import { Labels } from "./labels.js";
import { set, state, watch } from "./store.js";
import { Viewport } from "./viewport.js";

let viewport;
let geometry;

export function startSchematic() {
  viewport = new Viewport(byId("schematic"), () => set("view", null));
  byId("zoom-in").addEventListener("click", () => viewport.zoom(1.5));
  byId("zoom-out").addEventListener("click", () => viewport.zoom(1 / 1.5));
  byId("zoom-fit").addEventListener("click", () => viewport.fit());
  watch(["line"], takeLine);
  watch(["view", "status", "interlocking", "trains", "measures", "selected"], draw);
}

export function centreOn(place) {
  if (!place || !geometry?.knows(place)) return;
  const { x, lane } = geometry.locate(place.track, place.metres);
  viewport.centreOn(x, lane);
}

function takeLine() {
  if (!state.line) return;
  geometry = new Geometry(state.line, viewport);
  viewport.setBounds(geometry.bounds);
}

function draw() {
  if (!geometry || !viewport.width) return;
  const labels = new Labels();
  // The order of these calls is that in which labels get their places.
  const trains = drawTrains(geometry, labels);
  const measures = drawMeasures(geometry, labels);
  const equipment = drawEquipment(geometry, labels);
  const layers = [
    drawKilometres(geometry),
    drawAreas(geometry),
    measures,
    drawAuthorities(geometry),
    drawTrack(geometry, labels),
    equipment,
    trains,
  ];
  show(byId("schematic"), layers.map((layer) => svg("g", {}, layer)));
}

// What a command's field can name, by its `x-names`: pairs of a value and its text.

import { state, trainChoices } from "./store.js";

const plain = (names) => [...new Set(names)].map((name) => [name, name]);
const named = (things) => plain(things.map((each) => each.name));
const inForce = (kind) => named(state.measures.filter((measure) => measure.kind === kind));

const SOURCES = {
  train: trainChoices,
  train_name: () => named(state.trains),
  rbc: () => named(state.status.rbcs),
  neighbour: () => plain(state.status.rbcs.flatMap((rbc) => rbc.links.map((k) => k.neighbour))),
  track: () => named(state.line.tracks),
  section: () => plain(state.line.edges.map((edge) => edge.section)),
  points: () => named(state.line.points),
  marker: () => named(state.line.markers),
  route: () => named(state.line.routes),
  detector: () => named(state.line.hot_box_detectors),
  level_crossing: () => named(state.line.level_crossings),
  condition: () => named(state.line.conditions),
  shunting_area: () => named(state.line.shunting_areas),
  restriction: () => inForce("restriction"),
  area_stop: () => inForce("area_stop"),
};

// Undefined for a field that takes anything.
export const choicesFor = (field) =>
  field.enum ? plain(field.enum) : SOURCES[field["x-names"]]?.();

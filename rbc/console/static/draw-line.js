// The track in its state, what stands beside it, and what operators have laid on it.

import { svg } from "./dom.js";
import { lookUp, state } from "./store.js";
import { label, shortened, spaced, stretch } from "./words.js";

// Pixels for a kilometre, from which each kind of detail is drawn.
const FROM_SCALE = { joints: 20, markers: 50, names: 50, balises: 60, sections: 170 };
const GAP = 13; // pixels by which points are drawn open

const shows = (detail, geometry) => geometry.viewport.scale * 1000 >= FROM_SCALE[detail];
const sectionState = (edge) => lookUp(state.interlocking.sections, edge.section) ?? "elsewhere";

export function drawTrack(geometry, labels) {
  const locked = lockedEdges();
  const kindOf = (edge, index) =>
    sectionState(edge) === "vacant" && locked.has(index) ? "locked" : sectionState(edge);
  const byKind = Map.groupBy(state.line.edges, kindOf);
  return [
    ...["elsewhere", "vacant", "unknown", "out_of_service", "locked", "occupied"].map((kind) =>
      svg("path", { class: `track ${kind}`, d: geometry.path(byKind.get(kind) ?? []) }),
    ),
    shows("joints", geometry) && svg("path", { class: "joints", d: joints(geometry) }),
    svg("g", {}, state.line.points.flatMap((each) => points(each, geometry, labels))),
    svg("g", {}, shows("names", geometry) && trackNames(geometry, labels)),
    svg("g", {}, shows("sections", geometry) && sectionNames(geometry, labels)),
  ];
}

// A route in use has been released behind its train.
function lockedEdges() {
  const { edges, routes } = state.line;
  const isOccupied = (index) => sectionState(edges[index]) === "occupied";
  return new Set(
    routes.flatMap((route) => {
      const lock = lookUp(state.interlocking.routes, route.name);
      if (lock?.state !== "in_use") return lock ? route.edges : [];
      return route.edges.slice(Math.max(route.edges.findLastIndex(isOccupied), 0));
    }),
  );
}

function joints(geometry) {
  const { edges } = state.line;
  const isJoint = (before, edge) => before?.track === edge.track && before.section !== edge.section;
  return edges
    .filter((edge, n) => isJoint(edges[n - 1], edge))
    .filter((edge) => Number.isInteger(geometry.locate(edge.track, edge.start).lane))
    .map((edge) => geometry.point({ track: edge.track, metres: edge.start }))
    .filter((point) => geometry.inView(point))
    .map(({ x, y }) => `M${x} ${y - 3}v6`)
    .join("");
}

// The branch that they do not lie for has a gap.
function points({ name, normal, reverse }, geometry, labels) {
  const toe = geometry.point(normal);
  const lie = lookUp(state.interlocking.points, name);
  if (!geometry.inView(toe)) return [];
  const along = ({ track, metres, direction }) => {
    const { x, lane } = geometry.locate(track, metres + (direction === "rising" ? 20 : -20));
    const [dx, dy] = [geometry.viewport.px(x) - toe.x, geometry.viewport.py(lane) - toe.y];
    return [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
  };
  const gap = ([dx, dy]) =>
    `M${toe.x + dx * 4.5} ${toe.y + dy * 4.5}L${toe.x + dx * GAP} ${toe.y + dy * GAP}`;
  const position = lie === null ? "not detected" : (lie ?? "not known here");
  const side = along(reverse)[1] > 0 ? -1 : 1;
  return svg(
    "g",
    { class: "points" },
    svg("title", {}, `Points ${name}: ${position}`),
    lie && svg("path", { d: gap(along(lie === "normal" ? reverse : normal)) }),
    lie === null && svg("circle", { cx: toe.x, cy: toe.y, r: 8 }),
    shows("names", geometry) && labels.text(shortened(name, 10), toe.x, toe.y + side * 13, "name"),
  );
}

// At the left end of what is in view of each. A crossover has no room for one.
function trackNames(geometry, labels) {
  return state.line.tracks.map(({ name }) => {
    const level = geometry.levelPart(name);
    const ends = level.map(({ metres }) => geometry.point({ track: name, metres }));
    const [left, right] = [Math.min, Math.max].map((pick) => pick(...ends.map(({ x }) => x)));
    const text = shortened(name, 20);
    const x = Math.max(left, 6) + text.length * 3.2;
    const beside = (dy) => labels.text(text, x, ends[0].y + dy, "track-name", 11);
    return x < right && (beside(-13) || beside(14));
  });
}

function sectionNames(geometry, labels) {
  const bySection = Map.groupBy(state.line.edges, (edge) => edge.section);
  return [...bySection].map(([name, edges]) => {
    const longest = edges.reduce((a, b) => (b.end - b.start > a.end - a.start ? b : a));
    const at = geometry.point({ track: longest.track, metres: (longest.start + longest.end) / 2 });
    const hasRoom = (longest.end - longest.start) * geometry.viewport.scale > 40;
    const text = shortened(name, 14);
    return hasRoom && geometry.inView(at) && labels.text(text, at.x, at.y + 14, "faint");
  });
}

export function drawEquipment(geometry, labels) {
  const drawn = (things, detail, draw) => {
    const wanted = shows(detail, geometry) ? things : [];
    const placed = wanted.map((each) => [each, geometry.point(each)]);
    const seen = placed.filter(([, at]) => geometry.inView(at));
    return svg("g", {}, seen.map(([thing, at]) => draw(thing, at, geometry, labels)));
  };
  const crossings = state.line.level_crossings.map(({ name, stretch: { track, start } }) => ({
    name,
    track,
    metres: start,
  }));
  const blocks = state.line.blocks.map(({ name, stretch: { track, start, end } }) => ({
    name,
    track,
    metres: start + (end - start) * 0.7, // the middle is often a joint, with its markers
    direction: lookUp(state.interlocking.blocks, name),
  }));
  return [
    drawn(blocks.filter((each) => each.direction), "markers", blockDirection),
    drawn(state.line.markers, "markers", marker),
    drawn(state.line.hot_box_detectors, "markers", detector),
    drawn(crossings, "markers", levelCrossing),
    drawn(state.line.balise_groups, "balises", baliseGroup),
  ];
}

// It points the way of the trains that it governs. On a main line it stands on their right.
function marker({ name, track }, { x, y, way }, geometry, labels) {
  const side = geometry.freeSide(track) || way;
  const aspect = lookUp(state.interlocking.signals, name) ?? "elsewhere";
  const isClosed = state.measures.some((m) => m.kind === "closed_marker" && m.name === name);
  const flag = `l${way * 8} ${-side * 4.5}l${-way * 8} ${-side * 4.5}`;
  labels.claim(x + way * 4, y + side * 12, 6, 10);
  return svg(
    "g",
    { class: `marker ${isClosed ? "closed" : aspect}`, "data-key": name },
    svg("title", {}, `Marker ${name}`),
    svg("path", { d: `M${x} ${y + side * 4}v${side * 13}${flag}` }),
    shows("names", geometry) && labels.text(shortened(name, 12), x, y + side * 25, "name"),
  );
}

function detector({ name }, { x, y }) {
  const health = lookUp(state.interlocking.hot_box_detectors, name) ?? "elsewhere";
  const title = svg("title", {}, `Hot-box detector ${name}: ${health}`);
  return svg("path", { class: `detector ${health}`, d: `M${x} ${y + 6}l5 5l-5 5l-5 -5z` }, title);
}

function blockDirection({ name, direction }, { x, y, way }) {
  const title = svg("title", {}, `Block ${name}: worked towards ${direction} kilometres`);
  const chevron = `l${way * 5} 4l${-way * 5} 4`;
  const d = `M${x - way * 5} ${y - 4}${chevron}m${way * 5} -8${chevron}`;
  return svg("path", { class: "block", d }, title);
}

function levelCrossing({ name }, { x, y }) {
  const protection = lookUp(state.interlocking.level_crossings, name) ?? "elsewhere";
  const title = svg("title", {}, `Level crossing ${name}: ${spaced(protection)}`);
  const d = `M${x - 2} ${y - 10}v20m4 0v-20`;
  return svg("path", { class: `crossing ${protection}`, d }, title);
}

function baliseGroup({ name, track, virtual }, { x, y, way }, geometry, labels) {
  const side = -(geometry.freeSide(track) || way);
  return svg(
    "g",
    { class: virtual ? "balise virtual" : "balise", "data-key": name },
    svg("title", {}, `${virtual ? "Virtual balise" : "Balise"} group ${name}`),
    svg("path", { d: `M${x} ${y + side * 6}l3 ${side * 4}h-6z` }),
    shows("sections", geometry) && labels.text(name.split("/")[1], x, y + side * 17, "faint", 9),
  );
}

export function drawMeasures(geometry, labels) {
  return state.measures.flatMap(({ kind, name, speed, stretches }) => {
    const known = stretches.filter(geometry.knows);
    const d = geometry.path(known);
    if (!d) return [];
    const [{ track, start, end }] = known;
    const { x, y } = geometry.point({ track, metres: (start + end) / 2 });
    const text = speed === null ? shortened(name, 20) : `${speed} km/h`;
    return svg(
      "g",
      { class: `measure ${kind}` },
      svg("title", {}, `${label(kind)} ${name}: ${known.map(stretch).join(", ")}`),
      svg("path", { d }),
      labels.text(text, x, y + 20, "", 11) || labels.text(text, x, y - 20, "", 11),
    );
  });
}

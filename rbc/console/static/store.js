// What the page knows. Each part has the name of the API's event that brings it.

export const state = {
  line: null,
  status: { lab: "", rbcs: [] },
  interlocking: {
    sections: {},
    points: {},
    signals: {},
    level_crossings: {},
    blocks: {},
    hot_box_detectors: {},
    routes: {},
  },
  trains: [],
  measures: [],
  alarms: [],
  selected: null, // an engine
};

const watchers = [];
const due = new Set();

// Draws now, and at most once a frame when one of these parts has changed.
export function watch(parts, draw) {
  watchers.push({ parts, draw });
  draw();
}

export function set(part, value) {
  state[part] = value;
  if (!due.size) requestAnimationFrame(drawDue);
  for (const { parts, draw } of watchers) if (parts.includes(part)) due.add(draw);
}

function drawDue() {
  const draws = [...due];
  due.clear();
  for (const draw of draws) draw();
}

// A train that has left still has its name in older messages and alarms.
const names = new Map();

export function setTrains(trains) {
  for (const train of trains) names.set(train.engine, train.name);
  set("trains", trains);
}

export const nameOf = (engine) => names.get(engine) ?? `engine ${engine}`;

export const byName = new Intl.Collator("en", { numeric: true }).compare;

// Each train's engine and name, once.
export const trainChoices = () =>
  [...new Map(state.trains.map((train) => [train.engine, train.name]))].sort((a, b) =>
    byName(a[1], b[1]),
  );

// Names come from files, so one may be `constructor`.
export const lookUp = (table, name) => (Object.hasOwn(table, name) ? table[name] : undefined);

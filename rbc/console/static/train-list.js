// The table of trains: a row for each RBC that knows one.

import { byId, html, rove, show } from "./dom.js";
import { byName, set, state, watch } from "./store.js";
import { distance, spaced } from "./words.js";

export function startTrainList() {
  byId("train-filter").addEventListener("input", draw);
  rove(byId("trains"), "button");
  watch(["trains", "selected"], draw);
  watch(["selected"], () => byId("trains").querySelector(".selected")?.scrollIntoView(NEAREST));
}

const NEAREST = { block: "nearest" };

export const toggle = (engine) => set("selected", state.selected === engine ? null : engine);

// The colour of a train, wherever it is shown.
export function toneOf(train) {
  if (train.emergency_stop || ["TR", "PT", "SF"].includes(train.mode)) return "stopped";
  if (train.role === "approaching") return "approaching";
  if (train.role !== "supervised") return "idle";
  if (train.hot_box !== "none" || ["interrupted", "lost"].includes(train.session)) return "degraded";
  if (train.mode === "FS") return "supervised";
  return ["OS", "SR", "SH", "LS", "RV"].includes(train.mode) ? "degraded" : "idle";
}

function draw() {
  const sought = byId("train-filter").value.trim().toLowerCase();
  const matches = (train) =>
    [train.name, train.engine, train.rbc, train.mode, train.role, train.reason]
      .join(" ")
      .toLowerCase()
      .includes(sought);
  const trains = state.trains.filter(matches).sort((a, b) => byName(a.name, b.name));
  const stop = trains.find((train) => train.engine === state.selected) ?? trains[0];
  byId("train-count").textContent = new Set(trains.map((train) => train.engine)).size || "";
  show(byId("trains"), trains.map((train) => row(train, train === stop)));
}

// The first thing that each application says of the train.
const applications = (train) =>
  Object.values(train.applications).map((said) =>
    html("small", {}, Object.entries(said)[0].join(" ")),
  );

function row(train, isTabStop) {
  const { engine, authority } = train;
  const isSelected = engine === state.selected;
  const click = () => toggle(engine);
  const left = authority?.metres_left ?? null;
  const mode = train.role === "supervised" ? (train.mode ?? "") : spaced(train.role);
  return html(
    "tr",
    { "data-key": [engine, train.rbc], class: isSelected && "selected", click },
    html(
      "th",
      { scope: "row" },
      html("button", { tabindex: isTabStop ? 0 : -1, "aria-pressed": `${isSelected}` }, train.name),
    ),
    html("td", {}, train.rbc),
    html("td", {}, html("span", { class: `mode ${toneOf(train)}` }, mode)),
    html("td", { class: "number" }, train.speed),
    html("td", {}, train.position, ...applications(train)),
    html("td", { class: "number" }, left === null ? "none" : distance(left)),
    html("td", { class: "reason" }, train.reason),
  );
}

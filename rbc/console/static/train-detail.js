// All that is known of the selected train, and the commands for it.

import { openForm } from "./command-form.js";
import { issue } from "./commands.js";
import { facts } from "./dialog.js";
import { byId, html, show } from "./dom.js";
import { centreOn } from "./schematic.js";
import { set, state, watch } from "./store.js";
import { sentence, spaced } from "./words.js";

export const startTrainDetail = () => watch(["trains", "selected"], draw);

const views = () =>
  state.trains
    .filter((train) => train.engine === state.selected)
    .sort((a, b) => (b.role === "supervised") - (a.role === "supervised"));

function draw() {
  const [train, ...others] = views();
  byId("train-detail").hidden = !train;
  if (!train) return;
  const heading = html("h3", {}, train.name);
  show(byId("train-detail"), [
    html("div", { class: "bar", "data-key": train.engine }, heading, buttons(train)),
    explanation(train),
    ...others.map(explanation),
    facts(particulars(train)),
  ]);
}

function buttons({ engine, emergency_stop: isStopped, hot_box: hotBox }) {
  const button = (text, click, kind) =>
    html("button", { "data-key": text, click, class: kind }, text);
  return [
    button("Show", () => centreOn(views()[0]?.front ?? views()[0]?.expected_at)),
    button("Send text", () => openForm("send-text")),
    hotBox !== "none" && button("Release alarm", () => issue("release-alarm", { engine })),
    isStopped && button("Revoke stop", () => issue("revoke-stop", { engine })),
    button("Stop train", () => issue("stop-train", { engine }), "danger"),
    button("Close", () => set("selected", null)),
  ];
}

function explanation({ rbc, role, authority, reason }) {
  const what = role === "approaching" ? "route information" : "authority";
  const extent = authority ? `${what} to ${authority.ends}` : `no ${what}`;
  return html(
    "p",
    { class: "why" },
    html("b", {}, rbc),
    html("span", {}, `${sentence(extent)}: `, html("em", {}, reason)),
  );
}

function particulars(train) {
  const listed = (...parts) => parts.filter(Boolean).join(", ") || "unknown";
  const { running_number: number, length, max_speed: maxSpeed } = train;
  const proof = train.authenticated ? "MAC checked" : "identity unproved";
  return [
    ["Identity", listed(`engine ${train.engine}`, number && `no. ${number}`)],
    ["Train data", listed(length && `${length} m`, maxSpeed && `${maxSpeed} km/h`)],
    ["Position", listed(train.position, train.lrbg && `LRBG ${train.lrbg}`)],
    ["Running", listed(train.level, train.mode, train.speed !== null && `${train.speed} km/h`)],
    ["Session", listed(train.session, train.session === "open" && proof)],
    ["Handover", handover(train.handover)],
    ["Stop", train.emergency_stop ? "unconditional" : "none"],
    ["Hot box", spaced(train.hot_box)],
    ...Object.entries(train.applications).map(([name, said]) => [
      sentence(spaced(name)),
      listed(...Object.entries(said).map((entry) => entry.join(": "))),
    ]),
  ];
}

function handover(open) {
  if (!open) return "none";
  const way = open.side === "accepting" ? "from" : "to";
  return `${way} ${open.neighbour}, ${open.announced ? "announced" : open.state}`;
}

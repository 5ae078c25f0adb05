// The lab's name, and a lamp for each RBC's interlocking and links.

import { byId, html, show } from "./dom.js";
import { state, watch } from "./store.js";

const MOST_IN_FULL = 3; // of more RBCs, only those in trouble are named

export const startHealth = () => watch(["status"], draw);

function draw() {
  const { lab, rbcs } = state.status;
  byId("lab-name").textContent = lab;
  document.title = lab ? `${lab} - RBC console` : "RBC console";
  const shown = rbcs.length > MOST_IN_FULL ? rbcs.filter((rbc) => !isWell(rbc)) : rbcs;
  const others = rbcs.length - shown.length;
  show(byId("health"), [
    others > 0 && html("li", {}, lamp("good", `${others} RBCs with interlocking and links`)),
    ...shown.map(entry),
  ]);
}

const isWhole = (link) => link.connections >= link.configured_connections;

const isWell = (rbc) => rbc.has_interlocking && rbc.links.every(isWhole);

const lamp = (level, text) => html("span", { class: `lamp ${level}` }, text);

function entry(rbc) {
  const version = `${rbc.m_version >> 4}.${rbc.m_version & 15}`;
  return html(
    "li",
    { title: `RBC ${rbc.nid_c}/${rbc.nid_rbc}, system version ${version}` },
    html("b", {}, rbc.name),
    rbc.has_interlocking ? lamp("good", "interlocking") : lamp("error", "no interlocking"),
    rbc.links.map((link) => {
      if (!link.connections) return lamp("error", `no link to ${link.neighbour}`);
      if (isWhole(link)) return lamp("good", `link to ${link.neighbour}`);
      return lamp("warning", `half a link to ${link.neighbour}`);
    }),
  );
}

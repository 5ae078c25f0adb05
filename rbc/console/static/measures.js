// The list of what is in force, each with the button that lifts it.

import { issue } from "./commands.js";
import { byId, html, show } from "./dom.js";
import { state, watch } from "./store.js";
import { label, spaced, stretch } from "./words.js";

const VERBS = { revoke: "Revoke", fail: "Repair", cut: "Restore" };

export const startMeasures = () =>
  watch(["measures"], () => show(byId("measures"), state.measures.map(card)));

function card({ kind, name, rbc, stretches, speed, lifted_by: lift }) {
  const verb = VERBS[lift.command.split("-")[0]] ?? "Lift";
  const click = () => issue(lift.command, lift.arguments, `${verb} ${spaced(kind)}`);
  return html(
    "li",
    { class: kind, "data-key": JSON.stringify(lift) },
    html(
      "div",
      {},
      html("b", {}, `${label(kind)} ${name}`),
      stretches.map((each) => html("span", {}, stretch(each))),
      html("small", {}, speed !== null && `${speed} km/h · `, rbc ?? "simulation"),
    ),
    html("button", { click, "aria-label": `${verb} ${name}` }, verb),
  );
}

// The list of alarms.

import { issue } from "./commands.js";
import { byId, html, show } from "./dom.js";
import { nameOf, state, watch } from "./store.js";
import { clock, sentence } from "./words.js";

export function startAlarms() {
  byId("acknowledge-all").addEventListener("click", () => issue("acknowledge-alarm", {}));
  watch(["alarms"], draw);
}

function draw() {
  byId("alarm-count").textContent = state.alarms.length || "";
  byId("acknowledge-all").hidden = state.alarms.every((alarm) => alarm.id === null);
  show(byId("alarms"), state.alarms.map(card));
}

function card(alarm) {
  const { id, rbc, engine, event, detail } = alarm;
  const circumstances = [
    alarm.time !== null && clock(alarm.time),
    rbc,
    engine !== null && nameOf(engine),
    alarm.count > 1 && `${alarm.count} times`,
  ];
  return html(
    "li",
    { class: alarm.severity, "data-key": id ?? [rbc, engine, event, detail] },
    html(
      "div",
      {},
      html("b", {}, sentence(event)),
      detail && html("span", {}, detail),
      html("small", {}, circumstances.filter(Boolean).join(" · ")),
    ),
    action(alarm),
  );
}

function action({ id, rbc, engine, event }) {
  if (id !== null) {
    const click = () => issue("acknowledge-alarm", { id });
    return html("button", { click, "aria-label": `Acknowledge ${event}` }, "OK");
  }
  // The only lasting alarm of a train is that of a hot box.
  const click = () => issue("release-alarm", { rbc, engine });
  return engine !== null && html("button", { click }, "Release");
}

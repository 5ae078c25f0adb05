// The live sequence chart: a row for each message, with its arrow between the lifelines.

import { byId, html, rove, show, svg } from "./dom.js";
import { openMessage } from "./message-dialog.js";
import { byName, nameOf, state, trainChoices, watch } from "./store.js";
import { clock } from "./words.js";

const KEPT = 200;
const TRAIN = Symbol("every train shares one lifeline");
let messages = [];
let shown = []; // they differ during a pause
let isPaused = false;
let parties = [];
let rows = new WeakMap();

export function startSequence(refilter) {
  for (const id of ["message-train", "message-link", "message-routine"]) {
    byId(id).addEventListener("change", refilter);
  }
  byId("pause").addEventListener("click", () => pause(!isPaused));
  rove(byId("sequence"), "button");
  watch(["trains"], offerTrains);
  watch(["status"], draw);
}

export const messageFilter = () => ({
  engine: byId("message-train").value,
  link: byId("message-link").value,
  routine: byId("message-routine").checked,
  limit: KEPT,
});

// A new stream begins with the recent messages again.
export function clearMessages(resumes) {
  messages = [];
  pause(isPaused && !resumes);
}

export function addMessages(batch) {
  if (batch.skipped && messages.length) batch.messages[0].followsGap = true;
  messages = [...messages, ...batch.messages].slice(-KEPT);
  draw();
}

function pause(wanted) {
  isPaused = wanted;
  byId("pause").setAttribute("aria-pressed", isPaused);
  draw();
}

function offerTrains() {
  const select = byId("message-train");
  const choices = new Map(trainChoices());
  if (select.value) choices.set(Number(select.value), nameOf(Number(select.value)));
  const option = ([value, text]) => html("option", { value, "data-key": value }, text);
  show(select, [["", "All trains"], ...choices].map(option));
}

function draw() {
  const list = byId("sequence");
  const isAtEnd = list.scrollHeight - list.scrollTop - list.clientHeight < 30;
  if (!isPaused) shown = messages;
  chooseLifelines();
  for (const message of shown) {
    if (!rows.has(message)) rows.set(message, row(message));
    rows.get(message).tabIndex = message === shown.at(-1) ? 0 : -1;
  }
  show(list, shown.map((message) => rows.get(message)));
  if (isAtEnd) list.scrollTop = list.scrollHeight;
}

// Only the RBCs that take part, in the lab's order.
function chooseLifelines() {
  const order = state.status.rbcs.map((rbc) => rbc.name);
  const names = new Set(shown.flatMap((message) => [message.sender, message.receiver]));
  const rbcs = [...names].filter((party) => typeof party === "string");
  rbcs.sort((a, b) => order.indexOf(a) - order.indexOf(b) || byName(a, b));
  if (parties.length && JSON.stringify(rbcs) === JSON.stringify(parties.slice(1))) return;
  parties = [TRAIN, ...rbcs];
  rows = new WeakMap();
  const heads = parties.map((party) => html("span", {}, party === TRAIN ? "Train" : party));
  const chart = html("div", { class: "chart" }, rbcs.length > 0 && !isCrowded() && heads);
  byId("lifelines").replaceChildren(chart);
}

// With too many lifelines to name at the top, each row has just its own two ends.
const isCrowded = () => parties.length > 5;

function row(message) {
  const { sender, receiver, engine } = message;
  const ends = [sender, receiver].map((party) => (typeof party === "string" ? party : TRAIN));
  const named = (party) => (typeof party === "string" ? party : nameOf(party));
  const way = `${named(sender)} to ${named(receiver)}`;
  const kind = ends[0] === TRAIN ? "from-train" : message.link;
  return html(
    "button",
    {
      class: `message ${kind}${message.followsGap ? " follows-gap" : ""}`,
      "data-key": `${message.id} ${message.time} ${parties.slice(1)}`,
      title: `${way}: ${message.gist}`,
      click: () => openMessage(message, way),
    },
    html("time", {}, clock(message.time)),
    html("span", { class: "train" }, engine !== null && nameOf(engine)),
    isCrowded() ? namedEnds(ends) : arrow(ends),
    html(
      "span",
      { class: "words" },
      html("b", {}, `${message.nid ?? ""} ${message.title}`),
      ` ${message.gist}`,
    ),
  );
}

function namedEnds(ends) {
  const [from, to] = ends.map((party) => (party === TRAIN ? "train" : party));
  return html("span", { class: "chart" }, `${from} → ${to}`);
}

function arrow(ends) {
  const x = (party) => `${(100 * (parties.indexOf(party) + 0.5)) / parties.length}%`;
  const [from, to] = ends;
  const back = parties.indexOf(from) < parties.indexOf(to) ? -7 : 7;
  return svg(
    "svg",
    { class: "chart", "aria-hidden": "true" },
    parties.map((party) => svg("line", { class: "life", x1: x(party), x2: x(party), y2: "100%" })),
    svg("line", { x1: x(from), x2: x(to), y1: "50%", y2: "50%" }),
    svg("svg", { x: x(to), y: "50%" }, svg("path", { d: `M0 0l${back} -3.5v7z` })),
  );
}

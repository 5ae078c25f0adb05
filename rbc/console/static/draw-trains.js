// Trains, their tags and their authorities.

import { svg } from "./dom.js";
import { widthOf } from "./labels.js";
import { state } from "./store.js";
import { toggle, toneOf } from "./train-list.js";
import { shortened, spaced } from "./words.js";

const TAG_HEIGHT = 17;
const TAG_OFFSETS = [-24, 24, -43, 43]; // from the track, in the order in which they are tried
const URGENCY = ["stopped", "degraded", "supervised", "approaching", "idle"];

const isFar = (geometry) => geometry.viewport.scale < 0.05; // pixels for a metre
const isApproaching = (train) => train.role === "approaching";
const placeOf = (train) => (isApproaching(train) ? train.expected_at : train.front);

// Once a train is handed over, only its new RBC's symbol is of interest, if that is here.
function drawable(geometry) {
  const supervised = new Set(
    state.trains.filter((train) => train.role === "supervised").map((train) => train.engine),
  );
  return state.trains.filter((train) => {
    const isSuperseded = train.role === "handed_over" && supervised.has(train.engine);
    return placeOf(train) && geometry.knows(placeOf(train)) && !isSuperseded;
  });
}

export function drawAuthorities(geometry) {
  const holders = drawable(geometry).filter((train) => train.authority);
  return holders.map((train) => {
    const { stretches, end } = train.authority;
    const showsEnd = end && (!isFar(geometry) || train.engine === state.selected);
    const at = showsEnd && geometry.knows(end) && geometry.point(end);
    const kind = isApproaching(train) ? "offered" : "authority";
    return svg(
      "g",
      {
        class: `${kind}${train.engine === state.selected ? " selected" : ""}`,
        "data-key": [train.engine, train.rbc],
      },
      svg("path", { class: "band", d: geometry.path(stretches.filter(geometry.knows)) }),
      at && svg("path", { class: "end", d: `M${at.x} ${at.y - 9}v18` }),
    );
  });
}

// Where tags would collide, those of the selected train and of trains in trouble are kept.
export function drawTrains(geometry, labels) {
  const rank = (train) => (train.engine === state.selected ? -1 : URGENCY.indexOf(toneOf(train)));
  return drawable(geometry)
    .filter((train) => geometry.inView(geometry.point(placeOf(train))))
    .sort((a, b) => rank(a) - rank(b) || a.engine - b.engine)
    .map((train) => symbol(train, geometry, labels))
    .reverse();
}

function symbol(train, geometry, labels) {
  const { engine, rbc } = train;
  const { x, y, way } = geometry.point(placeOf(train));
  // One that approaches is drawn inside the accepting RBC's area, pointing away from the border.
  const nose = isApproaching(train) ? x + way * 12 : x;
  const back = `h${-way * 9}v-12z`;
  const extent = isApproaching(train) ? [] : train.extent.filter(geometry.knows);
  return svg(
    "g",
    {
      class: `train ${toneOf(train)}${engine === state.selected ? " selected" : ""}`,
      "data-key": [engine, rbc],
      "data-rbc": rbc,
      click: () => toggle(engine),
    },
    svg("title", {}, `${train.name} at RBC ${rbc}: ${train.reason}`),
    svg("path", { class: "body", d: geometry.path(extent) }),
    svg("path", { class: "head", d: `M${nose} ${y - 6}l${way * 7} 6l${-way * 7} 6${back}` }),
    tag(train, nose - way * 3, y, geometry, labels),
  );
}

function tag(train, x, y, geometry, labels) {
  const name = shortened(train.name, 16);
  const neighbour = shortened(train.handover?.neighbour ?? "", 10);
  const status = isApproaching(train) ? `from ${neighbour}` : train.mode;
  const isOrdinary = toneOf(train) === "supervised" && train.engine !== state.selected;
  const isPlain = isOrdinary && isFar(geometry);
  const hotBox = train.hot_box !== "none" && `${spaced(train.hot_box)} box`;
  const radio = { interrupted: "no radio", lost: "lost" }[train.session];
  const text = isPlain ? name : [name, status, hotBox, radio].filter(Boolean).join(" · ");
  const width = isPlain ? widthOf(text, 11) + 6 : widthOf(text, 11, 600) + 10;
  const right = geometry.viewport.width;
  const centre = x > 0 && x < right ? Math.max(width / 2, Math.min(x, right - width / 2)) : x;
  const offsets = isPlain ? TAG_OFFSETS.slice(0, 2) : TAG_OFFSETS;
  const offset = offsets.find((dy) => labels.claim(centre, y + dy, width, TAG_HEIGHT + 1));
  if (offset === undefined) return false;
  const top = y + offset - TAG_HEIGHT / 2;
  return svg(
    "g",
    { class: isPlain ? "tag plain" : "tag" },
    svg("path", { d: `M${x} ${y + Math.sign(offset) * 6}V${offset < 0 ? top + TAG_HEIGHT : top}` }),
    svg("rect", { x: centre - width / 2, y: top, width, height: TAG_HEIGHT, rx: 3 }),
    svg("text", { x: centre, y: y + offset }, text),
  );
}

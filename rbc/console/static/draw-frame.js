// What frames the line: kilometres below it, and the RBCs' areas and borders.

import { svg } from "./dom.js";
import { widthOf } from "./labels.js";
import { state } from "./store.js";
import { km, shortened } from "./words.js";

const STEPS = [50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, 1e6, 1e7];
const ROW = 15; // pixels between the brackets of areas that lie side by side

export function drawKilometres({ viewport }) {
  const step = STEPS.find((metres) => metres * viewport.scale >= 90) ?? 1e8;
  const marks = [];
  const last = viewport.xAt(viewport.width);
  for (let at = Math.ceil(viewport.xAt(0) / step) * step; at < last; at += step) {
    const x = Math.round(viewport.px(at)) + 0.5;
    marks.push(
      svg("line", { class: "grid", x1: x, x2: x, y1: 36, y2: viewport.height - 22 }),
      svg("text", { class: "kilometre", x, y: viewport.height - 11 }, km(at)),
    );
  }
  return marks;
}

export function drawAreas(geometry) {
  const rowEnds = [];
  const brackets = [...Map.groupBy(state.line.edges, (edge) => edge.rbc)]
    .map(([name, edges]) => {
      const places = edges.flatMap((edge) => geometry.corners(edge)).map(({ x }) => x);
      return { name, left: Math.min(...places), right: Math.max(...places) };
    })
    .sort((a, b) => a.left - b.left)
    .flatMap((area) => {
      const free = rowEnds.findIndex((end) => end <= area.left + 1);
      const row = free < 0 ? rowEnds.length : free;
      rowEnds[row] = area.right;
      return bracket(area, 18 + row * ROW, geometry.viewport.width);
    });
  return [...brackets, ...borders(geometry)];
}

function bracket({ name, left, right }, y, width) {
  const [from, to] = [Math.max(left, 0) + 3, Math.min(right, width) - 3];
  if (to <= from) return [];
  const short = shortened(name, 24);
  const text = [`RBC ${short}`, short].find((each) => widthOf(each, 12, 600) < to - from - 24);
  const isHere = state.status.rbcs.some((rbc) => rbc.name === name);
  return svg(
    "g",
    { class: isHere ? "area" : "area elsewhere" },
    svg("path", { d: `M${left + 3} ${y + 5}v-5H${right - 3}v5` }),
    text && svg("text", { x: (from + to) / 2, y }, text),
  );
}

function borders(geometry) {
  return state.line.borders.flatMap((border) => {
    const { x, y, way } = geometry.point(border);
    if (way < 0 || !geometry.inView({ x })) return [];
    const title = svg("title", {}, `Border between ${border.leaves} and ${border.enters}`);
    return svg("path", { class: "border", d: `M${x} ${y - 31}v62` }, title);
  });
}

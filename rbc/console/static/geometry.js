// From places on the track to pixels.

const MARGIN = 150; // pixels beyond the edge within which things are still drawn

export class Geometry {
  #courses;

  constructor(line, viewport) {
    this.viewport = viewport;
    this.#courses = new Map(line.tracks.map((track) => [track.name, track.course]));
    const knots = line.tracks.flatMap((track) => track.course);
    this.bounds = {
      low: Math.min(...knots.map((knot) => knot.x)),
      high: Math.max(...knots.map((knot) => knot.x)),
      lanes: Math.max(...knots.map((knot) => knot.lane)) + 1,
    };
  }

  // In the schematic's own units. `way` is 1 if rising kilometres lead to the right, or else -1.
  locate(track, metres) {
    const course = this.#courses.get(track);
    const next = course.findIndex((knot, index) => index > 0 && knot.metres >= metres);
    const [a, b] = next < 0 ? course.slice(-2) : course.slice(next - 1);
    const part = (metres - a.metres) / (b.metres - a.metres);
    const between = (from, to) => from + part * (to - from);
    return { x: between(a.x, b.x), lane: between(a.lane, b.lane), way: b.x < a.x ? -1 : 1 };
  }

  // `way` is 1 if the place faces right, or else -1.
  point({ track, metres, direction }) {
    const { x, lane, way } = this.locate(track, metres);
    return {
      x: Math.round(this.viewport.px(x) * 10) / 10,
      y: this.viewport.py(lane),
      way: direction === "falling" ? -way : way,
    };
  }

  // -1 or 1: above or below a branch, whichever is away from the track that it joins. Else 0.
  freeSide(track) {
    const level = this.levelPart(track)[0]?.lane;
    return Math.sign(level - this.#courses.get(track).find((k) => k.lane !== level)?.lane) || 0;
  }

  // The knots between which a track keeps to its own lane. A crossover has none.
  levelPart(track) {
    const course = this.#courses.get(track);
    const first = course.findIndex((knot, index) => knot.lane === course[index + 1]?.lane);
    return first < 0 ? [] : course.slice(first, first + 2);
  }

  corners({ track, start, end }) {
    const knots = this.#courses.get(track).map((knot) => knot.metres);
    const inner = knots.filter((metres) => start < metres && metres < end);
    return [start, ...inner, end].map((metres) => this.point({ track, metres }));
  }

  // SVG path data for those stretches that are in view.
  path(stretches) {
    return stretches
      .map((stretch) => this.corners(stretch))
      .filter((corners) => this.inView(...corners))
      .map((corners) => `M${corners.map(({ x, y }) => `${x} ${y}`).join("L")}`)
      .join("");
  }

  inView(...points) {
    const right = this.viewport.width + MARGIN;
    return points.some(({ x }) => x > -MARGIN) && points.some(({ x }) => x < right);
  }

  knows = (place) => this.#courses.has(place.track);
}

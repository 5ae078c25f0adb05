// Pan and zoom. Zooming stretches the kilometres only, so symbols and text keep their size.

const SIDE = 46; // pixels beside the line when all of it is shown
const TOP = 50; // for the names of the areas
const BOTTOM = 26; // for the kilometres
const PITCH = { least: 48, most: 104 }; // from lane to lane
const CLOSEST = 2; // pixels for a metre
const DRAG = 4; // pixels before a click becomes a drag

export class Viewport {
  width = 0;
  height = 0;
  scale = 1;
  #bounds = { low: 0, high: 1, lanes: 1 };
  #left = 0; // the x at pixel 0
  #lift = 0; // pixels, where the lanes do not fit
  #showsAll = true;
  #changed;

  constructor(element, changed) {
    this.#changed = changed;
    new ResizeObserver(([{ contentRect }]) => {
      ({ width: this.width, height: this.height } = contentRect);
      this.#settle();
    }).observe(element);
    element.addEventListener("wheel", (event) => this.#wheel(event, element), { passive: false });
    element.addEventListener("keydown", (event) => this.#key(event));
    this.#letDrag(element);
  }

  px = (x) => (x - this.#left) * this.scale;
  xAt = (px) => this.#left + px / this.scale;

  py(lane) {
    const spare = Math.max(this.#room - this.#pitch * this.#bounds.lanes, 0);
    return Math.round(TOP + spare / 2 + (lane + 0.5) * this.#pitch - this.#lift);
  }

  setBounds(bounds) {
    this.#bounds = bounds;
    this.fit();
  }

  fit() {
    this.#showsAll = true;
    this.#settle();
  }

  zoom(factor, about = this.width / 2) {
    const x = this.xAt(about);
    this.scale = Math.min(this.scale * factor, CLOSEST);
    this.#showsAll = this.scale <= this.#wholeScale;
    this.#left = x - about / this.scale;
    this.#settle();
  }

  pan(dx, dy) {
    this.#left += dx / this.scale;
    this.#lift += dy;
    this.#settle();
  }

  // Close enough to read the markers.
  centreOn(x, lane) {
    this.zoom(Math.max(0.2 / this.scale, 1));
    this.pan(this.px(x) - this.width / 2, this.py(lane) - this.height / 2);
  }

  get #room() {
    return this.height - TOP - BOTTOM;
  }

  get #pitch() {
    return clamp(this.#room / this.#bounds.lanes, PITCH.least, PITCH.most);
  }

  get #wholeScale() {
    return Math.max(this.width - 2 * SIDE, 1) / (this.#bounds.high - this.#bounds.low);
  }

  #settle() {
    const { low, high, lanes } = this.#bounds;
    if (this.#showsAll) this.scale = this.#wholeScale;
    const [first, last] = [low - SIDE / this.scale, high - (this.width - SIDE) / this.scale];
    this.#left = clamp(this.#left, first, last);
    this.#lift = clamp(this.#lift, 0, this.#pitch * lanes - this.#room);
    this.#changed();
  }

  #wheel(event, element) {
    event.preventDefault();
    const lines = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) return this.pan(event.deltaX * lines, 0);
    const about = event.clientX - element.getBoundingClientRect().left;
    this.zoom(Math.exp((-event.deltaY * lines) / 400), about);
  }

  #key(event) {
    const action = {
      ArrowLeft: () => this.pan(-this.width / 8, 0),
      ArrowRight: () => this.pan(this.width / 8, 0),
      ArrowUp: () => this.pan(0, -PITCH.least),
      ArrowDown: () => this.pan(0, PITCH.least),
      "+": () => this.zoom(1.5),
      "=": () => this.zoom(1.5),
      "-": () => this.zoom(1 / 1.5),
      0: () => this.fit(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  #letDrag(element) {
    let last = null;
    element.addEventListener("pointerdown", (event) => (last = event));
    element.addEventListener("pointermove", (event) => {
      if (!last || event.buttons !== 1) return (last = null);
      const [dx, dy] = [last.clientX - event.clientX, last.clientY - event.clientY];
      if (!element.hasPointerCapture(event.pointerId) && Math.hypot(dx, dy) < DRAG) return;
      element.setPointerCapture(event.pointerId);
      last = event;
      this.pan(dx, dy);
    });
  }
}

const clamp = (value, least, most) => Math.max(least, Math.min(value, most));

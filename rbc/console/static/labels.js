// Keeps the schematic's labels apart: the first to ask for a place gets it.

import { svg } from "./dom.js";

const ruler = document.createElement("canvas").getContext("2d");
const family = getComputedStyle(document.body).fontFamily;
const widths = new Map();

export function widthOf(text, size, weight = 400) {
  const font = `${weight} ${size}px ${family}`;
  if (!widths.has(font + text)) {
    ruler.font = font;
    widths.set(font + text, ruler.measureText(text).width);
  }
  return widths.get(font + text);
}

export class Labels {
  #taken = [];

  // A box by its centre.
  claim(x, y, width, height) {
    const isInTheWay = (box) =>
      Math.abs(box.x - x) * 2 < box.width + width + 4 &&
      Math.abs(box.y - y) * 2 < box.height + height;
    if (this.#taken.some(isInTheWay)) return false;
    this.#taken.push({ x, y, width, height });
    return true;
  }

  // Centred on the place, or nothing if there is no room.
  text(text, x, y, kind, size = 10) {
    const fits = this.claim(x, y, widthOf(text, size), size + 1);
    return fits && svg("text", { x, y, class: kind, "font-size": size }, text);
  }
}

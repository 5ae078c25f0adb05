// Values as people say them.

const padded = (number, width) => String(number).padStart(width, "0");

export function km(metres) {
  const whole = Math.round(Math.abs(metres));
  return `${metres < 0 ? "-" : ""}${Math.floor(whole / 1000)}+${padded(whole % 1000, 3)}`;
}

export const stretch = ({ track, start, end }) => `${track} ${km(start)} to ${km(end)}`;

export const distance = (metres) =>
  metres < 1000 ? `${metres} m` : `${(metres / 1000).toFixed(1)} km`;

export function clock(seconds) {
  const tenths = Math.floor(seconds * 10);
  const [hours, minutes] = [Math.floor(tenths / 36000), Math.floor(tenths / 600) % 60];
  const rest = padded(((tenths % 600) / 10).toFixed(1), 4);
  return `${hours ? `${hours}:` : ""}${padded(minutes, 2)}:${rest}`;
}

export const spaced = (name) => name.replace(/[-_]/g, " ");

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const label = (name) => sentence(spaced(name)).replace(/^Rbc$/, "RBC");

export const shortened = (text, most) =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

// One message, decoded and as its bytes.

import { read } from "./api.js";
import { buttonRow, closeButton, openDialog } from "./dialog.js";
import { html } from "./dom.js";
import { clock } from "./words.js";

export async function openMessage({ hex, link, version, nid, title, time }, way) {
  const fields = html("pre", { class: "fields", tabindex: 0, "aria-label": "Fields" });
  const octets = hex.match(/../g) ?? [];
  openDialog(
    `${nid ?? ""} ${title}`,
    html("p", {}, `${way} at ${clock(time)}, version ${version}, ${octets.length} octets`),
    fields,
    html("pre", { class: "octets", "aria-label": "Bytes" }, octets.join(" ")),
    buttonRow(closeButton("Close")),
  ).classList.add("wide");
  try {
    fields.textContent = (await read("decode", { hex, link, version })).text;
  } catch (error) {
    fields.textContent = `Cannot be decoded: ${error.message}`;
  }
}

// Modal dialogs, and the notice that says how a command went.

import { byId, html } from "./dom.js";

export function openDialog(title, ...content) {
  const close = () => dialog.remove();
  const dialog = html("dialog", { "aria-label": title, close }, html("h2", {}, title), ...content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export const closeButton = (text, attributes = {}) =>
  html("button", { type: "button", click: closeAround, ...attributes }, text);

const closeAround = (event) => event.target.closest("dialog").close();

export const buttonRow = (...buttons) => html("div", { class: "buttons" }, buttons);

export const facts = (pairs) =>
  html("dl", {}, pairs.flatMap(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]));

// The focus starts on Cancel, so that a second press of Enter confirms nothing.
export function confirm(title, description, pairs) {
  return new Promise((resolve) => {
    const agree = () => dialog.close("confirmed");
    const dialog = openDialog(
      `${title}?`,
      html("p", {}, description),
      facts(pairs),
      buttonRow(
        closeButton("Cancel", { autofocus: true }),
        html("button", { class: "danger", click: agree }, "Confirm"),
      ),
    );
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "confirmed"));
  });
}

let fading;

export function notify(text, isFailure = false) {
  const notice = byId("notice");
  notice.textContent = text;
  notice.className = isFailure ? "error" : "";
  clearTimeout(fading);
  fading = setTimeout(() => notice.replaceChildren(), isFailure ? 12_000 : 4000);
}

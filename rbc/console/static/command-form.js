// The form for a command, made from its description.

import { choicesFor } from "./choices.js";
import { commands, confirmAndSend } from "./commands.js";
import { buttonRow, closeButton, openDialog } from "./dialog.js";
import { html } from "./dom.js";
import { state } from "./store.js";
import { label } from "./words.js";

export function openForm(name) {
  const { title, description, fields } = commands.get(name);
  const isAside = (field) => field.name === "rbc" && !field.required;
  const controls = fields
    .toSorted((a, b) => isAside(a) - isAside(b))
    .map((field) => [field, controlFor(field)]);
  const refusal = html("p", { class: "error", role: "alert" });
  const button = html("button", { class: "primary" }, title);

  async function submit(event) {
    event.preventDefault();
    const values = controls.map(([field, control]) => [field.name, valueOf(field, control)]);
    button.disabled = true;
    try {
      if (await confirmAndSend(name, Object.fromEntries(values))) dialog.close();
    } catch (error) {
      refusal.textContent = error.message;
    }
    button.disabled = false;
  }

  const dialog = openDialog(
    title,
    html(
      "form",
      { submit },
      html("p", {}, description),
      controls.map(([field, control]) => row(field, control)),
      refusal,
      buttonRow(closeButton("Cancel"), button),
    ),
  );
}

function row(field, control) {
  const isTrain = field["x-names"] === "train";
  const text = isTrain ? "Train" : label(field.name);
  control.setAttribute("aria-label", text);
  const hint = !(isTrain && field.required) && field.description;
  return html("label", {}, html("span", {}, text), control, hint && html("small", {}, hint));
}

function controlFor(field) {
  const { required } = field;
  const choices = choicesFor(field);
  if (choices) {
    const preset = field["x-names"] === "train" ? state.selected : field.default;
    const options = choices.map(([value, text]) =>
      html("option", { value, selected: value === preset }, text),
    );
    return html("select", { required }, html("option", { value: "" }), options);
  }
  if (field.type === "boolean") return html("input", { type: "checkbox", checked: field.default });
  return html("input", {
    required,
    type: field.type === "integer" ? "number" : "text",
    value: field.default,
    min: field.minimum,
    max: field.maximum,
    maxlength: field.maxLength,
    placeholder: field.examples?.[0],
    autocomplete: "off",
  });
}

function valueOf(field, control) {
  if (field.type === "boolean") return control.checked;
  if (control.value === "") return undefined;
  return field.type === "integer" ? Number(control.value) : control.value;
}

// Asks for the console's token.

import { buttonRow, openDialog } from "./dialog.js";
import { html } from "./dom.js";

export function askForToken(wasRefused) {
  return new Promise((resolve) => {
    const input = html("input", { type: "password", required: true, pattern: "\\s*[!-~]+\\s*" });
    const submit = (event) => {
      event.preventDefault();
      dialog.close(input.value.trim());
    };
    const dialog = openDialog(
      "Sign in",
      html(
        "form",
        { submit },
        html("p", {}, "This console needs the token that it was started with."),
        html("label", {}, html("span", {}, "Token"), input),
        html("p", { class: "error", role: "alert" }, wasRefused && "That token was refused."),
        buttonRow(html("button", { class: "primary" }, "Sign in")),
      ),
    );
    dialog.addEventListener("close", () => resolve(dialog.returnValue));
  });
}

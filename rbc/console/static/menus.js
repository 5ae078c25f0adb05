// A menu for each group of commands.

import { choicesFor } from "./choices.js";
import { openForm } from "./command-form.js";
import { commands } from "./commands.js";
import { byId, html, rove } from "./dom.js";

const IN_ITS_OWN_PANEL = "acknowledge-alarm";

export function showMenus() {
  const listed = [...commands.values()].filter((command) => command.name !== IN_ITS_OWN_PANEL);
  const groups = [...Map.groupBy(listed, (command) => command.group)];
  byId("menus").replaceChildren(...groups.flatMap(menu));
}

// There is nothing to revoke, say, while nothing is in force.
const hasSubject = (command) =>
  command.fields.every((field) => !field.required || choicesFor(field)?.length !== 0);

function menu([group, members]) {
  const id = `menu-${group}`;
  const item = (command) => {
    const click = () => {
      list.hidePopover();
      openForm(command.name);
    };
    const attributes = { click, title: command.description, disabled: !hasSubject(command) };
    return html("button", attributes, command.title);
  };
  const beforetoggle = (event) => {
    if (event.newState !== "open") return;
    list.replaceChildren(...members.map(item));
    list.querySelector(":enabled")?.setAttribute("autofocus", "");
  };
  const list = html("div", { id, class: "menu", popover: true, beforetoggle });
  rove(list, ":enabled");
  return [html("button", { popovertarget: id, class: "opens" }, group), list];
}

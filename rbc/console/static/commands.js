// The commands that the API describes, and the way from a click to the RBC.

import { send } from "./api.js";
import { confirm, notify } from "./dialog.js";
import { nameOf } from "./store.js";
import { label } from "./words.js";

export const commands = new Map();

export function learnCommands(description) {
  const resolved = (schema) =>
    schema.$ref
      ? { ...description.components.schemas[schema.$ref.split("/").pop()], ...schema }
      : schema;
  commands.clear();
  for (const { post } of Object.values(description.paths)) {
    if (!post) continue;
    const body = resolved(post.requestBody.content["application/json"].schema);
    const fields = Object.entries(body.properties).map(([name, schema]) => ({
      ...resolved(schema.anyOf?.[0] ?? {}),
      ...resolved(schema),
      name,
      required: body.required?.includes(name) ?? false,
    }));
    commands.set(post.operationId, {
      name: post.operationId,
      title: label(post.operationId),
      description: post.description,
      group: post.tags[0],
      isDangerous: post["x-dangerous"],
      fields,
    });
  }
}

// Says whether it was sent. Throws if it was refused.
export async function confirmAndSend(name, values, title = label(name)) {
  const { description, isDangerous, fields } = commands.get(name);
  const pairs = fields
    .filter((field) => (values[field.name] ?? null) !== null)
    .map((field) => inWords(field, values[field.name]));
  if (isDangerous && !(await confirm(title, description, pairs))) return false;
  const { rbcs } = await send(name, values);
  notify(`${title}: done${rbcs.length ? ` by ${rbcs.join(" and ")}` : ""}`);
  return true;
}

export const issue = (name, values, title = label(name)) =>
  confirmAndSend(name, values, title).catch((error) => notify(`${title}: ${error.message}`, true));

function inWords(field, value) {
  if (field["x-names"] === "train") return ["Train", `${nameOf(value)} (engine ${value})`];
  if (field.type === "boolean") return [label(field.name), value ? "yes" : "no"];
  return [label(field.name), String(value)];
}

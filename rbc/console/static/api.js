// Calls to the API. The token stays in this tab, and travels only in a header.

import { askForToken } from "./sign-in.js";

const TOKEN = "rbc-console-token";
const SILENCE = 25_000; // milliseconds after which a stream counts as dead
let signingIn = null;

async function call(path, query, options = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== "" && value !== null);
  const url = `api/v1/${path}${given.length ? `?${new URLSearchParams(given)}` : ""}`;
  for (;;) {
    const token = sessionStorage.getItem(TOKEN);
    const headers = { ...options.headers, ...(token && { Authorization: `Bearer ${token}` }) };
    const response = await fetch(url, { ...options, headers });
    if (response.ok) return response;
    if (response.status !== 401) throw new Error((await response.json()).error);
    signingIn ??= askForToken(Boolean(token)).then((typed) => {
      sessionStorage.setItem(TOKEN, typed);
      signingIn = null;
    });
    await signingIn;
  }
}

export const read = async (path, query = {}) => (await call(path, query)).json();

export async function send(command, values) {
  const headers = { "Content-Type": "application/json" };
  const options = { method: "POST", headers, body: JSON.stringify(values) };
  return (await call(`commands/${command}`, {}, options)).json();
}

// Passes on each event until the stream ends. EventSource cannot send a token.
export async function follow(query, aborter, take) {
  const response = await call("events", query, { signal: aborter.signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (;;) {
    const watchdog = setTimeout(() => aborter.abort(new Error("silent")), SILENCE);
    const { value, done } = await reader.read().finally(() => clearTimeout(watchdog));
    if (done) return;
    const blocks = (unread + value).split("\n\n");
    unread = blocks.pop();
    for (const block of blocks) {
      const [, name, data] = block.match(/^event: (\w+)\ndata: (.*)$/s) ?? [];
      if (name) take(name, JSON.parse(data));
    }
  }
}

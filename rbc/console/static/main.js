// Starts the page, and keeps it connected.

import { startAlarms } from "./alarms.js";
import { follow, read } from "./api.js";
import { learnCommands } from "./commands.js";
import { byId } from "./dom.js";
import { startHealth } from "./health.js";
import { startMeasures } from "./measures.js";
import { showMenus } from "./menus.js";
import { startSchematic } from "./schematic.js";
import { addMessages, clearMessages, messageFilter, startSequence } from "./sequence.js";
import { set, setTrains, state } from "./store.js";
import { startTrainDetail } from "./train-detail.js";
import { startTrainList } from "./train-list.js";

const RETRY = 1500; // milliseconds
const REFILTER = new Error("the filter has changed");
let aborter = new AbortController();

function take(name, data) {
  showConnection(true, "Live");
  if (name === "messages") addMessages(data);
  else if (name === "trains") setTrains(data.trains);
  else set(name, data[name] ?? data);
}

function showConnection(isLive, text) {
  document.body.classList.toggle("stale", !isLive);
  if (byId("connection").textContent !== text) byId("connection").textContent = text;
}

// After a break, it may be another lab that answers.
async function learnLab() {
  const [line, description] = await Promise.all([read("line"), read("openapi.json")]);
  if (JSON.stringify(line) !== JSON.stringify(state.line)) set("line", line);
  learnCommands(description);
  showMenus();
}

async function stayConnected() {
  for (;;) {
    const wasRefiltered = aborter.signal.reason === REFILTER && state.line;
    aborter = new AbortController();
    let cause = "the RBC has closed the stream";
    try {
      if (!wasRefiltered) await learnLab();
      clearMessages(wasRefiltered);
      await follow(messageFilter(), aborter, take);
    } catch (error) {
      cause = error.message;
    }
    if (aborter.signal.reason !== REFILTER) {
      showConnection(false, "Not connected: this picture is old");
      byId("connection").title = cause;
      await new Promise((resolve) => setTimeout(resolve, RETRY));
    }
  }
}

startHealth();
startSchematic();
startTrainList();
startTrainDetail();
startSequence(() => aborter.abort(REFILTER));
startAlarms();
startMeasures();
stayConnected();

// Lists the records behind a figure, and searches the faults. Each takes a pass of its own over the catalogue.

import { element, elementOf, onButton, say } from "./dom.js";
import { draw, showMessages } from "./draw.js";
import { Engine } from "./engine.js";
import { runWithProgress } from "./progress.js";
import { state } from "./state.js";

const millisecondsAfterKey = 300;
const listEngine = new Engine();
const searchEngine = new Engine();

/**
 * @param {Engine} engine
 * @param {string} key of the records, which Go has made
 * @param {HTMLElement} place that the reply fills
 */
async function list(engine, key, place) {
  engine.cancel();
  const waiting = document.createElement("p");
  waiting.textContent = say("working");
  place.replaceChildren(waiting);
  const form = new URLSearchParams({ records: key, subfields: state.subfields });
  const reply = await runWithProgress(engine, { job: "records", form, rules: state.rules }, state.files);
  if (!waiting.isConnected) {
    return;
  }
  if (reply === null || reply.failed) {
    showMessages(place, reply ?? { failed: false, messages: say("cancelled") });
  } else {
    draw(reply);
  }
}

/** Shows the faults that have the words of the filter, in place of the work list. */
export function searchFaults() {
  const words = elementOf("filter", HTMLInputElement).value.trim();
  element("work-list").hidden = words !== "";
  if (words === "") {
    searchEngine.cancel();
    element("found").replaceChildren();
  } else {
    list(searchEngine, `search:${words}`, element("found"));
  }
}

export function connectRecords() {
  let timer = 0;
  element("filter").addEventListener("input", () => {
    // What was found for other words must not pass for the answer.
    element("found").replaceChildren();
    clearTimeout(timer);
    timer = setTimeout(searchFaults, millisecondsAfterKey);
  });

  const dialog = elementOf("listing", HTMLDialogElement);
  onButton("[data-records]", (button) => {
    element("listing-label").textContent = button.dataset.label ?? "";
    dialog.querySelector(".messages")?.replaceChildren();
    dialog.showModal();
    list(listEngine, button.dataset.records ?? "", element("listed"));
  });
  dialog.addEventListener("close", () => listEngine.cancel());
  element("close-listing").addEventListener("click", () => dialog.close());
  addEventListener("popstate", () => dialog.close());
}

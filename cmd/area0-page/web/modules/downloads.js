// The downloads, and the commands that would write the same files.

import { element, onButton, say, valuesOf } from "./dom.js";
import { draw, showMessages } from "./draw.js";
import { Engine, keptCurrent, quickEngine } from "./engine.js";
import { runWithProgress } from "./progress.js";
import { state } from "./state.js";

const engine = new Engine();
const millisecondsToSave = 60_000;

const showCommands = keptCurrent(async () => {
  const reply = await quickEngine.run({ job: "commands", form: valuesOf("choices"), rules: state.rules }, state.files);
  if (reply) {
    draw(reply);
  }
});

const forecastEngine = new Engine();

/** The choices that the forecast is for, or "" if there is none. */
let forecastChoices = "";

/** Says what the fixed catalogue will be like. That takes a pass, so it is made only if a choice that matters is new. */
async function forecast() {
  const form = valuesOf("choices");
  const choices = JSON.stringify(["file", "style", "unconfirmed"].map((name) => form.get(name)));
  if (choices === forecastChoices) {
    return;
  }
  forecastChoices = choices;
  forecastEngine.cancel();
  element("forecast").textContent = say("forecasting");
  const reply = await forecastEngine.run({ job: "forecast", form, rules: state.rules }, state.files);
  if (reply) {
    draw({ ...reply, parts: { forecast: "", ...reply.parts } });
  }
}

/** Brings up to date what depends on the choices of the downloads. */
export function followChoices() {
  if (!element("results").hidden) {
    showCommands();
    forecast();
  }
}

/** Forgets the downloads, which no longer match the catalogue, the rules or the language. */
export function cancelDownloads() {
  engine.cancel();
  forecastEngine.cancel();
  forecastChoices = "";
  element("forecast").replaceChildren();
  for (const place of document.querySelectorAll(".messages")) {
    place.replaceChildren();
  }
}

/** @param {HTMLButtonElement} button */
async function download(button) {
  const place = button.closest(".card, section, dialog")?.querySelector(".messages") ?? element("pass-messages");
  place.replaceChildren();
  const form = valuesOf("choices");
  form.set("download", button.dataset.download ?? "");
  form.set("records", button.value);
  form.set("subfields", state.subfields);
  const reply = await runWithProgress(engine, { job: "download", form, rules: state.rules }, state.files);
  if (reply === null) {
    // The button that cancelled it has gone, with the focus.
    if (document.activeElement === document.body || element("working").contains(document.activeElement)) {
      button.focus();
    }
    showMessages(place, { failed: false, messages: say("cancelled") });
    return;
  }
  showMessages(place, reply);
  if (reply.failed) {
    return;
  }
  save(reply.pieces, reply.fileName);
  if (button.dataset.download === "rules") {
    state.hasUnsavedRules = false;
  }
  const done = document.createElement("p");
  const name = document.createElement("strong");
  name.className = "good";
  name.textContent = `${say("saved")} ${reply.fileName}`;
  done.append(name, document.createElement("br"), reply.summary);
  place.prepend(done);
}

/**
 * @param {Blob[]} pieces
 * @param {string} name
 */
function save(pieces, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(pieces, { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), millisecondsToSave);
}

export function connectDownloads() {
  onButton("[data-download]", download);
  element("choices").addEventListener("input", followChoices);
}

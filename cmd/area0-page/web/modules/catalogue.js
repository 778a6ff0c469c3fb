// Takes the files of a catalogue, and makes a pass over them.

import { builtIn, element, onFiles, say } from "./dom.js";
import { cancelDownloads, followChoices } from "./downloads.js";
import { announce, draw, showMessages } from "./draw.js";
import { Engine, quickEngine } from "./engine.js";
import { runWithProgress } from "./progress.js";
import { searchFaults } from "./records.js";
import { state } from "./state.js";

const engine = new Engine();
let passes = 0;

/** Reads the catalogue again, with the rules and in the language that the page now has. */
export async function survey() {
  if (state.files.length === 0) {
    return;
  }
  engine.cancel();
  passes++;
  const pass = passes;
  element("summary").textContent = say("working");
  element("pass-messages").replaceChildren();
  element("again").hidden = true;

  const form = new URLSearchParams({ subfields: state.subfields });
  const request = { job: "survey", form, rules: state.rules, before: state.firstFigures };
  const reply = await runWithProgress(engine, request, state.files);
  if (pass === passes) {
    show(reply);
  }
}

/** @param {import("./engine.js").Reply | null} reply */
function show(reply) {
  // Figures that are not those of the current files and rules are never left on the page.
  element("results").hidden = !reply?.summary;
  if (reply === null) {
    element("summary").textContent = say("cancelled");
    element("again").hidden = false;
    element("again").focus();
    return;
  }
  element("summary").textContent = reply.summary || say("failed");
  showMessages(element("pass-messages"), reply);
  state.topics = reply.topics ?? [];
  state.firstFigures ??= reply.figures;
  draw(reply);
  announce(element("figures").textContent ?? "");
  searchFaults();
  followChoices();
}

/**
 * Takes files of records, of rules, or both.
 * @param {File[]} chosen
 * @param {boolean} [isSample]
 */
async function open(chosen, isSample = false) {
  const reply = await quickEngine.run({ job: "open", rules: state.rules, isSample }, chosen);
  if (reply === null) {
    return;
  }
  showMessages(element("open-messages"), reply);
  if (reply.failed) {
    return;
  }
  state.rules = reply.rules;
  draw(reply);
  cancelDownloads();
  const files = (reply.records ?? []).map((index) => chosen[index]);
  if (files.length === 0) {
    survey();
    return;
  }
  state.files = files;
  state.isSample = isSample;
  state.firstFigures = undefined;
  element("file-names").textContent = files.map((file) => file.name).join(", ");
  element("results").hidden = true;
  element("file-to-fix").replaceChildren();
  survey();
}

export function connectCatalogue() {
  onFiles("files", open);
  element("sample").addEventListener("click", () => open([new File([builtIn("sample.xml")], say("sample"))], true));
  element("again").addEventListener("click", () => {
    element("files").focus();
    survey();
  });

  // A file may be dropped anywhere. Left alone, the browser would open it in place of the page.
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      document.body.classList.add("dragging");
    }
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) {
      event.preventDefault();
      location.hash = "#catalogue";
      open(files);
    }
  });
}

// Takes the files of a catalogue, and makes a pass over them.

import { builtIn, element, onFiles, say } from "./dom.js";
import { cancelDownloads, showCommands } from "./downloads.js";
import { announce, draw, showMessages } from "./draw.js";
import { Engine } from "./engine.js";
import { filterWorkList } from "./filter.js";
import { runWithProgress } from "./progress.js";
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
  filterWorkList();
  showCommands();
}

/**
 * @param {File[]} files
 * @param {boolean} [isSample]
 */
function open(files, isSample = false) {
  cancelDownloads();
  // What was taught for practice must never reach a real catalogue.
  if (isSample !== state.isSample) {
    const rules = state.rules;
    state.rules = state.rulesSetAside;
    state.rulesSetAside = rules;
    state.isSample = isSample;
  }
  state.files = files;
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

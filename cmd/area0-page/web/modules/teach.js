// Teaching: the dialog that asks what some records are, and the list of rules.

import { survey } from "./catalogue.js";
import { element, elementOf, onButton, onFiles, valuesOf } from "./dom.js";
import { cancelDownloads } from "./downloads.js";
import { draw, showMessages } from "./draw.js";
import { keptCurrent, quickEngine } from "./engine.js";
import { state } from "./state.js";

/** @type {unknown} The topic in the dialog. */
let topic;
let isChanging = false;

/**
 * Does a job that changes the rules, and then computes the figures again.
 * @param {import("./engine.js").Request} request
 * @param {string} messages the id of the place for an error
 * @param {File[]} [files]
 * @returns {Promise<boolean>} whether the rules changed
 */
async function changeRules(request, messages, files) {
  // The second of two quick clicks would be about rules that are no longer there.
  if (isChanging) {
    return false;
  }
  isChanging = true;
  const reply = await quickEngine.run({ ...request, rules: state.rules, isSample: state.isSample }, files);
  isChanging = false;
  if (reply === null) {
    return false;
  }
  if (!reply.failed) {
    cancelDownloads();
  }
  showMessages(element(messages), reply);
  if (reply.failed) {
    return false;
  }
  state.rules = reply.rules;
  state.hasUnsavedRules ||= request.job === "teach" && !state.isSample;
  draw(reply);
  survey();
  return true;
}

/** Draws the rules again, in the language that the page now has. A pass does that itself. */
export async function drawRules() {
  if (state.rules === undefined || state.files.length > 0) {
    return;
  }
  const reply = await quickEngine.run({ job: "rules", rules: state.rules });
  if (reply) {
    draw(reply);
  }
}

/** @param {HTMLButtonElement} button of a topic, or of a rule */
function ask(button) {
  const { topic: index, rule } = button.dataset;
  topic = rule ? { rule: Number(rule) } : state.topics[Number(index)];
  element("topic").replaceChildren(button.previousElementSibling?.cloneNode(true) ?? "");
  element("answer-messages").replaceChildren();
  element("preview").replaceChildren();
  elementOf("answer", HTMLFormElement).reset();
  elementOf("teaching", HTMLDialogElement).showModal();
}

const preview = keptCurrent(async () => {
  const reply = await quickEngine.run({ job: "preview", form: valuesOf("answer"), topic });
  if (reply) {
    draw(reply);
  }
});

async function showOtherItemTypes() {
  const form = valuesOf("other-types");
  const reply = await quickEngine.run({ job: "subfields", form });
  if (reply) {
    showMessages(element("subfield-messages"), reply);
  }
  if (reply && !reply.failed) {
    state.subfields = form.get("subfields") ?? "";
    survey();
  }
}

export function connectTeaching() {
  const dialog = elementOf("teaching", HTMLDialogElement);
  onButton("[data-topic], [data-rule]", ask);
  element("close-teaching").addEventListener("click", () => dialog.close());
  addEventListener("popstate", () => dialog.close());
  addEventListener("beforeunload", (event) => {
    if (state.hasUnsavedRules) {
      event.preventDefault();
    }
  });
  element("answer").addEventListener("input", preview);
  element("answer").addEventListener("submit", async () => {
    if (await changeRules({ job: "teach", form: valuesOf("answer"), topic }, "answer-messages")) {
      dialog.close();
    }
  });
  onButton("#rules button[name]", ({ name, value }) => {
    changeRules({ job: "forget", form: new URLSearchParams([[name, value]]) }, "rule-messages");
  });
  onFiles("rule-files", (files) => changeRules({ job: "load" }, "rule-messages", files));
  element("other-types").addEventListener("submit", showOtherItemTypes);
}

// Teaching: the dialog that asks what some records are, and the list of rules.

import { survey } from "./catalogue.js";
import { element, onButton, onFiles, typed, valuesOf } from "./dom.js";
import { draw, showMessages } from "./draw.js";
import { quickEngine } from "./engine.js";
import { state } from "./state.js";

/** @type {unknown} The cases of the topic in the dialog. */
let cases;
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
  const reply = await quickEngine.run({ ...request, rules: state.rules }, files);
  isChanging = false;
  if (reply === null) {
    return false;
  }
  showMessages(element(messages), reply);
  if (reply.failed) {
    return false;
  }
  state.rules = reply.rules;
  draw(reply);
  survey();
  return true;
}

/** @param {HTMLButtonElement} button */
function ask(button) {
  cases = state.topics[Number(button.dataset.topic)];
  element("topic").replaceChildren(button.previousElementSibling?.cloneNode(true) ?? "");
  element("answer-messages").replaceChildren();
  typed("answer", HTMLFormElement).reset();
  typed("teaching", HTMLDialogElement).showModal();
}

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
  const dialog = typed("teaching", HTMLDialogElement);
  onButton("[data-topic]", ask);
  element("close-teaching").addEventListener("click", () => dialog.close());
  element("answer").addEventListener("submit", async () => {
    if (await changeRules({ job: "teach", form: valuesOf("answer"), cases }, "answer-messages")) {
      dialog.close();
    }
  });
  onButton("#rules button[name]", ({ name, value }) => {
    changeRules({ job: "forget", form: new URLSearchParams([[name, value]]) }, "rule-messages");
  });
  onFiles("rule-files", (files) => changeRules({ job: "load" }, "rule-messages", files));
  element("other-types").addEventListener("submit", showOtherItemTypes);
}

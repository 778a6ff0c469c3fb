// The view of one record: fields explained as they are typed, and fields made from a choice.

import { element, onButton, valuesOf } from "./dom.js";
import { announce, draw, showMessages } from "./draw.js";
import { keptCurrent, quickEngine } from "./engine.js";

/**
 * Returns the function that does a job on the values of a form.
 * @param {string} job
 * @param {string} form its id
 */
function jobOnForm(job, form) {
  return keptCurrent(async () => {
    const values = valuesOf(form);
    values.set("style", valuesOf("picked").get("style") ?? "");
    const reply = await quickEngine.run({ job, form: values });
    if (reply) {
      draw(reply);
      showMessages(element(`${form}-messages`), reply);
    }
  });
}

const explain = jobOnForm("explain", "typed");
const compose = jobOnForm("compose", "picked");

export function drawRecord() {
  explain();
  compose();
}

/** A screen reader hears the Area 0 and the faults, and not the whole table at each key. */
function announceResult() {
  const lines = element("explanation").querySelectorAll(".area0, #ignored li, .findings li > p");
  announce([...lines].map((line) => line.textContent).join(". "));
}

export function connectRecord() {
  element("typed").addEventListener("input", explain);
  element("picked").addEventListener("input", drawRecord);
  new MutationObserver(announceResult).observe(element("explanation"), { childList: true });
  onButton("#example", (button) => {
    const box = button.form?.querySelector("textarea");
    if (box) {
      box.value = button.value;
      explain();
    }
  });
}

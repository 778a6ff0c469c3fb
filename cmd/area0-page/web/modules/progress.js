// The progress bar of the long jobs, and its button that cancels them.

import { element, elementOf } from "./dom.js";

/** @type {import("./engine.js").Engine[]} One for each job that is running or waiting. */
const busy = [];

/**
 * Does a job while the bar is shown.
 * @param {import("./engine.js").Engine} engine
 * @param {import("./engine.js").Request} request
 * @param {File[]} files
 */
export async function runWithProgress(engine, request, files) {
  if (busy.length === 0) {
    show({ records: 0, share: 0 });
  }
  busy.push(engine);
  element("working").hidden = false;

  const reply = await engine.run(request, files, show);

  busy.splice(busy.indexOf(engine), 1);
  element("working").hidden = busy.length === 0;
  return reply;
}

/** @param {import("./engine.js").Progress} progress */
function show({ records, share }) {
  elementOf("progress", HTMLProgressElement).value = share;
  element("records-read").textContent = records.toLocaleString(document.documentElement.lang);
}

export function connectProgress() {
  element("cancel").addEventListener("click", () => {
    for (const engine of busy) {
      engine.cancel();
    }
  });
}

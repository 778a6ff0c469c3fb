// Puts replies on the page.

import { element, say } from "./dom.js";

const mostLinesUnfolded = 5;

/**
 * Fills the parts of the page that a reply has. The HTML comes from Go's templates, which escape every value.
 * @param {import("./engine.js").Reply} reply
 */
export function draw(reply) {
  for (const [id, html] of Object.entries(reply.parts)) {
    replace(element(id), html);
  }
}

/**
 * Replaces the content of a part, and keeps the user's place in it: what is open, chosen and focused.
 * @param {HTMLElement} part
 * @param {string} html
 */
function replace(part, html) {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  const earlier = part.querySelectorAll("details[id], select[id]");
  part.innerHTML = html;

  for (const old of earlier) {
    const now = document.getElementById(old.id);
    if (old instanceof HTMLSelectElement && now instanceof HTMLSelectElement) {
      now.value = old.value;
    } else {
      now?.toggleAttribute("open", old.hasAttribute("open"));
    }
  }
  if (focused) {
    const successor = document.getElementById(focused.id) ?? part.closest("section");
    successor?.focus({ preventScroll: true });
  }
}

/**
 * Shows what the command would print on standard error. Unless the job failed, that is folded if it is long.
 * @param {Element} place
 * @param {{ failed: boolean, messages: string }} reply
 */
export function showMessages(place, { failed, messages }) {
  place.replaceChildren();
  if (messages === "") {
    return;
  }
  const lines = document.createElement("pre");
  lines.textContent = messages;
  lines.className = failed ? "failure" : "caution";
  if (failed || messages.split("\n").length <= mostLinesUnfolded) {
    place.append(lines);
    return;
  }
  const folded = document.createElement("details");
  const summary = document.createElement("summary");
  summary.textContent = say("remarks");
  folded.append(summary, lines);
  place.append(folded);
}

/**
 * Tells a screen reader.
 * @param {string} text
 */
export function announce(text) {
  element("announcement").textContent = text;
}

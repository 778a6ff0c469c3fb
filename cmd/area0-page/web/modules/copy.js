// The buttons that copy a command or some fields.

import { element, onButton, say } from "./dom.js";
import { announce } from "./draw.js";

const millisecondsShown = 2000;

export function connectCopying() {
  onButton("[data-copy]", async (button) => {
    const source = element(button.dataset.copy ?? "");
    // The selection is left for the user to copy, where the browser does not let the page do it.
    getSelection()?.selectAllChildren(source);
    try {
      await navigator.clipboard.writeText(source.textContent ?? "");
    } catch {
      if (!document.execCommand("copy")) {
        return;
      }
    }
    button.dataset.label ??= button.textContent ?? "";
    button.textContent = say("copied");
    announce(say("copied"));
    setTimeout(() => {
      button.textContent = button.dataset.label ?? "";
    }, millisecondsShown);
  });
}

// The filter of the work list.

import { fold } from "../../../internal/vocabdoc/search.js";
import { element, elementOf } from "./dom.js";

/** Shows only the faults that have all the words of the filter, in their own text or in that of their rule. */
export function filterWorkList() {
  const words = fold(elementOf("filter", HTMLInputElement).value).split(/\s+/).filter(Boolean);
  const rules = [...element("work-list").querySelectorAll("details")];
  for (const rule of rules) {
    const heading = rule.querySelector("summary")?.textContent;
    for (const fault of rule.querySelectorAll(".group")) {
      const text = fold(`${heading} ${fault.textContent}`);
      fault.toggleAttribute("hidden", !words.every((word) => text.includes(word)));
    }
    rule.hidden = rule.querySelector(".group:not([hidden])") === null;
    rule.open ||= words.length > 0;
  }
  element("no-fault-matches").hidden = rules.length === 0 || rules.some((rule) => !rule.hidden);
}

export function connectFilter() {
  element("filter").addEventListener("input", filterWorkList);
}

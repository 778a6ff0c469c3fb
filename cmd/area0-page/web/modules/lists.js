// The view of the code lists.

import { connectSearch } from "../../../internal/vocabdoc/search.js";
import { keep } from "./address.js";
import { element, elementOf, valuesOf } from "./dom.js";
import { draw, showMessages } from "./draw.js";
import { quickEngine } from "./engine.js";

const search = connectSearch(elementOf("search", HTMLInputElement), element("code-lists"));

/** The languages that the lists were last asked for in. */
let drawn = "";

/** Draws the lists, unless they are current. */
export async function drawLists() {
  const form = valuesOf("list-choices");
  const wanted = `${document.documentElement.lang} ${form}`;
  if (wanted === drawn) {
    return;
  }
  drawn = wanted;
  const reply = await quickEngine.run({ job: "lists", form });
  if (reply === null) {
    return;
  }
  if (reply.failed) {
    drawn = "";
  }
  draw(reply);
  showMessages(element("list-messages"), reply);
  search();
  // Following an IRI must not close the page, which would lose the user's rules.
  for (const link of element("code-lists").querySelectorAll("a[href^='http']")) {
    link.setAttribute("target", "_blank");
  }
}

/**
 * Applies the search of the address, unless it hides what the address leads to.
 * @param {string} target the id of an element
 */
export function searchLists(target) {
  search();
  if (document.getElementById(target)?.closest("[hidden]")) {
    elementOf("search", HTMLInputElement).value = "";
    keep("search", "");
    search();
  }
}

export function connectLists() {
  element("labels").addEventListener("change", drawLists);
}

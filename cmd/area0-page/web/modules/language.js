// Changes the language of the page's fixed text. The page has that text once in each language, in the same shape.

import { element, elementOf } from "./dom.js";

const translatedAttributes = ["aria-label", "label"];

/** Returns the first of the browser's languages that the page has, or else English. */
export function preferredLanguage() {
  const tags = navigator.languages.map((tag) => tag.split("-")[0].toLowerCase());
  return tags.find((tag) => document.getElementById(`shell:${tag}`)) ?? "en";
}

/** @param {string} tag */
export function setLanguage(tag) {
  document.documentElement.lang = tag;
  copyText(elementOf(`shell:${tag}`, HTMLTemplateElement).content, element("shell"));
}

/**
 * Copies only text, so that what the user has typed and chosen stays.
 * @param {Node} from
 * @param {Node} to
 */
function copyText(from, to) {
  if (from instanceof Text) {
    to.nodeValue = from.nodeValue;
  }
  if (from instanceof Element && to instanceof Element) {
    for (const name of translatedAttributes.filter((name) => from.hasAttribute(name))) {
      to.setAttribute(name, from.getAttribute(name) ?? "");
    }
  }
  from.childNodes.forEach((child, i) => {
    copyText(child, to.childNodes[i]);
  });
}

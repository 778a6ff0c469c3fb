// Shows the view that the address names.

import { restore } from "./address.js";
import { element } from "./dom.js";
import { followChoices } from "./downloads.js";
import { drawLists, searchLists } from "./lists.js";
import { drawRecord } from "./record.js";

/** Shows the view that has the target of the address, and brings it up to date. */
export async function showView() {
  restore();
  const id = location.hash.slice(1);
  // The lists are drawn only when they are needed. Their names, unlike all other ids, start with a capital.
  const isInLists = /^[A-Z]/.test(id);
  const view = document.getElementById(isInLists ? "lists" : id)?.closest(".view") ?? element("catalogue");
  const wasHidden = view.hasAttribute("hidden");

  for (const other of document.querySelectorAll(".view")) {
    other.toggleAttribute("hidden", other !== view);
  }
  for (const link of document.querySelectorAll("header a")) {
    const isCurrent = link.getAttribute("href") === `#${view.id}`;
    if (isCurrent) {
      link.setAttribute("aria-current", "page");
      document.title = `${link.textContent} – area0`;
    } else {
      link.removeAttribute("aria-current");
    }
  }

  if (view.id === "catalogue") {
    // The style may have been changed in another view.
    followChoices();
  } else if (view.id === "record") {
    drawRecord();
  } else if (view.id === "lists") {
    await drawLists();
    searchLists(id);
  }
  if (id === view.id) {
    scrollTo(0, 0);
  } else if (wasHidden || isInLists) {
    document.getElementById(id)?.scrollIntoView();
  }
}

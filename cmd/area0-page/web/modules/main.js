// Connects the parts of the page. They only move files and draw: every result comes from the Go program.

import { connectAddress, restore } from "./address.js";
import { connectCatalogue, survey } from "./catalogue.js";
import { connectCopying } from "./copy.js";
import { element, elementOf } from "./dom.js";
import { cancelDownloads, connectDownloads } from "./downloads.js";
import { preferredLanguage, setLanguage } from "./language.js";
import { connectLists } from "./lists.js";
import { connectProgress } from "./progress.js";
import { connectRecord } from "./record.js";
import { connectRecords } from "./records.js";
import { connectTeaching, drawRules } from "./teach.js";
import { showView } from "./views.js";

const languageMenu = elementOf("language", HTMLSelectElement);
languageMenu.value = preferredLanguage();
restore();
setLanguage(languageMenu.value);
element("licences").append(elementOf("all-licences", HTMLTemplateElement).content);

// No form is sent anywhere.
document.addEventListener("submit", (event) => event.preventDefault());

connectAddress();
connectCatalogue();
connectCopying();
connectDownloads();
connectLists();
connectProgress();
connectRecord();
connectRecords();
connectTeaching();

languageMenu.addEventListener("change", () => {
  setLanguage(languageMenu.value);
  cancelDownloads();
  element("open-messages").replaceChildren();
  showView();
  drawRules();
  survey();
});
// Unlike hashchange, this also comes if the query changes with the fragment.
addEventListener("popstate", showView);
showView();

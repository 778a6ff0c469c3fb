// Connects the parts of the page. They only move files and draw: every result comes from the Go program.

import { connectCatalogue, survey } from "./catalogue.js";
import { connectCopying } from "./copy.js";
import { element, elementOf } from "./dom.js";
import { cancelDownloads, connectDownloads } from "./downloads.js";
import { connectFilter } from "./filter.js";
import { preferredLanguage, setLanguage } from "./language.js";
import { connectLists } from "./lists.js";
import { connectProgress } from "./progress.js";
import { connectRecord } from "./record.js";
import { connectTeaching } from "./teach.js";
import { showView } from "./views.js";

setLanguage(preferredLanguage());
element("licences").append(elementOf("all-licences", HTMLTemplateElement).content);

// No form is sent anywhere.
document.addEventListener("submit", (event) => event.preventDefault());

connectCatalogue();
connectCopying();
connectDownloads();
connectFilter();
connectLists();
connectProgress();
connectRecord();
connectTeaching();

const languageMenu = elementOf("language", HTMLSelectElement);
languageMenu.addEventListener("change", () => {
  setLanguage(languageMenu.value);
  cancelDownloads();
  showView();
  survey();
});
addEventListener("hashchange", showView);
showView();

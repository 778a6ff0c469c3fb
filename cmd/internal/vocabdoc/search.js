// The search box of the code lists.

/**
 * Makes a box hide the terms that lack any of the words typed in it.
 * @param {HTMLInputElement} box
 * @param {HTMLElement} lists
 * @returns {() => void} the search, to repeat if the lists are drawn again
 */
export function connectSearch(box, lists) {
  const search = () => showMatches(lists, box.value);
  box.addEventListener("input", search);
  box.form?.addEventListener("submit", (event) => event.preventDefault());

  // A link may lead to a term that the search hides.
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const target = document.getElementById(link?.hash.slice(1) ?? "");
    if (lists.contains(target) && target?.closest("[hidden]")) {
      box.value = "";
      search();
    }
  });
  return search;
}

/**
 * @param {HTMLElement} lists
 * @param {string} typed
 */
function showMatches(lists, typed) {
  const wanted = fold(typed).split(/\s+/);
  for (const term of lists.querySelectorAll(".term")) {
    const words = fold(term.getAttribute("data-words") ?? "");
    // Every IRI has common words in it, so only a search with a slash looks there.
    const labels = words.replace(/\S+:\/\/\S+/g, "");
    const matches = wanted.every((word) => (word.includes("/") ? words : labels).includes(word));
    term.toggleAttribute("hidden", !matches);
  }
  for (const list of lists.querySelectorAll(".list")) {
    list.toggleAttribute("hidden", !hasMatch(list));
  }
  lists.querySelector("#nothing")?.toggleAttribute("hidden", hasMatch(lists));
}

/** @param {Element} within */
function hasMatch(within) {
  return within.querySelector(".term:not([hidden])") !== null;
}

/**
 * Returns a text without its capitals and accents.
 * @param {string} text
 */
export function fold(text) {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("œ", "oe").replaceAll("’", "'");
}

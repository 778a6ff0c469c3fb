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
  const wanted = fold(typed).trim().split(/\s+/);
  const terms = [...lists.querySelectorAll(".term")];
  // The letters of a code, such as "cr", are in dozens of labels, so then only whole words count.
  const isCode = terms.some((term) => fold(term.getAttribute("data-code") ?? "") === wanted.join(" "));
  for (const term of terms) {
    const words = fold(term.getAttribute("data-words") ?? "");
    // Every IRI has common words in it, so only a search with a slash looks there.
    const labels = words.replace(/\S+:\/\/\S+/g, "");
    const ofList = fold(term.closest(".list")?.getAttribute("data-words") ?? "").split(" ");
    /** @param {string} word */
    const isFound = (word) => {
      if (word === "" || ofList.includes(word)) {
        return true;
      }
      if (isCode) {
        return word.length > 2 ? labels.split(" ").includes(word) : fold(term.getAttribute("data-code") ?? "") === word;
      }
      return (word.includes("/") ? words : labels).includes(word);
    };
    term.toggleAttribute("hidden", !wanted.every(isFound));
  }
  // On a phone, the links to the lists would push the results off the screen.
  lists.querySelector("nav")?.toggleAttribute("hidden", wanted[0] !== "");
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
function fold(text) {
  return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("œ", "oe").replaceAll("’", "'");
}

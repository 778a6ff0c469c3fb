// Finds elements, and reads what the page carries as text.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function elementOf(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`The page has no ${type.name} with the id ${id}`);
  }
  return found;
}

/** @param {string} id */
export function element(id) {
  return elementOf(id, HTMLElement);
}

/**
 * Returns a sentence of the shell, in the current language.
 * @param {string} name
 */
export function say(name) {
  return element(`says:${name}`).textContent ?? "";
}

/**
 * Returns one of the files that are built into the page.
 * @param {string} name
 */
export function builtIn(name) {
  return element(`file:${name}`).textContent ?? "";
}

/**
 * Returns the values of a form, as the query of a URL.
 * @param {string} id
 */
export function valuesOf(id) {
  const values = new URLSearchParams();
  for (const [name, value] of new FormData(elementOf(id, HTMLFormElement))) {
    values.append(name, String(value));
  }
  return values;
}

/**
 * Listens to the buttons that match a selector, including those that are drawn later. A double click counts once.
 * @param {string} selector
 * @param {(button: HTMLButtonElement) => void} listener
 */
export function onButton(selector, listener) {
  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element ? event.target.closest(selector) : null;
    if (button instanceof HTMLButtonElement && event.detail <= 1) {
      listener(button);
    }
  });
}

/**
 * Listens to a file input, which can then be given the same files again.
 * @param {string} id
 * @param {(files: File[]) => void} listener
 */
export function onFiles(id, listener) {
  const input = elementOf(id, HTMLInputElement);
  const take = () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    if (files.length > 0) {
      listener(files);
    }
  };
  input.addEventListener("change", take);
  // The user may have been quicker than the scripts.
  take();
}

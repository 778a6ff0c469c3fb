// Keeps some choices in the query of the address, so that they survive a reload. None is about a record.

/**
 * Returns the controls whose value is kept under a name.
 * @param {string} name
 */
function controlsOf(name) {
  const all = [...document.querySelectorAll(`[data-kept="${name}"]`)];
  return all.filter((control) => control instanceof HTMLInputElement || control instanceof HTMLSelectElement);
}

/** The choices that hold for the whole visit. Back does not undo them, as it does a search. */
const lasting = new URLSearchParams();

/**
 * @param {string} name
 * @param {string} value
 */
export function keep(name, value) {
  if (name !== "search") {
    lasting.set(name, value);
  }
  const address = new URL(location.href);
  if (value === "") {
    address.searchParams.delete(name);
  } else {
    address.searchParams.set(name, value);
  }
  try {
    history.replaceState(null, "", address);
  } catch {
    // Some browsers refuse this for a page in an e-mail. The choice then lasts until a reload.
  }
}

/**
 * Gives a value to each control of a name that can have it.
 * @param {string} name
 * @param {string} value
 */
function show(name, value) {
  for (const control of controlsOf(name)) {
    const canHave =
      control instanceof HTMLInputElement || [...control.options].some((option) => option.value === value);
    if (canHave && control.value !== value) {
      control.value = value;
    }
  }
}

/** Brings the controls and the address into agreement, after a load or a move in the history. */
export function restore() {
  const kept = new URL(location.href).searchParams;
  show("search", kept.get("search") ?? "");
  for (const name of ["lang", "style", "labels"]) {
    const value = lasting.get(name) ?? kept.get(name);
    if (value !== null) {
      show(name, value);
      keep(name, value);
    }
  }
}

export function connectAddress() {
  /** @param {Event} event */
  const keepChange = ({ target }) => {
    const isControl = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    if (isControl && target.dataset.kept) {
      keep(target.dataset.kept, target.value);
      show(target.dataset.kept, target.value);
    }
  };
  // In the phase of capture, so that the other listeners see the controls agree.
  document.addEventListener("input", keepChange, true);
  document.addEventListener("change", keepChange, true);
}

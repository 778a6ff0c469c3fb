// All that the page remembers. It is in memory only, and goes when the page is closed.

export const state = {
  /** @type {File[]} The catalogue. */
  files: [],

  isSample: false,
  hasUnsavedRules: false,

  /** @type {string} The subfields that the user has named for item types. */
  subfields: "",

  // Only Go looks inside these.

  /** @type {unknown} */
  rules: undefined,
  /** @type {unknown[]} The groups and item types that can be taught. */
  topics: [],
  /** @type {unknown} The figures of the first pass over the files. */
  firstFigures: undefined,
};

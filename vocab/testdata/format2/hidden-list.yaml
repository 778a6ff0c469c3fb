# A list with the name of a built-in one hides it.
name: Motion
terms:
  - {code: s, name: Slow}

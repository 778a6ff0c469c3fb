language: cs
source: A local list
words:
  local-toy: [hračk*, stavebnice]
  local-puzzle: skládačka
  vinyl: [gramodesk*]  # a meaning of the built-in rules

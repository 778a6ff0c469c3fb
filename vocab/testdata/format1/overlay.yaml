extends: ContentForm
terms:
  - code: i
    labels: {it: testo, fr: écrit}
  - code: "9"
    labels: {en: game, fr: jeu}

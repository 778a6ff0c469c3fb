extends: ContentForm
terms:
  - code: i
    labels: {fr: écrit}
  - code: "9"
    labels: {en: game, fr: jeu}

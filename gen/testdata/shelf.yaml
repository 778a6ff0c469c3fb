name: Shelf
terms:
  - code: 01
    labels: {en: open stacks}

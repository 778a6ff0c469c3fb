name: Shelf
terms:
  - {code: o, labels: {en: open stacks}}
  - {iri: "https://example.org/shelf/store", labels: {en: store}}

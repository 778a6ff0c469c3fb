name: Binding
labels: {en: Binding, fr: Reliure}
terms:
  - code: h
    name: Hardback
    iri: https://example.org/binding/h
    labels: {en: hardback, fr: relié}
    other_labels: {en: [hardcover]}
    equivalents: {Shelf: {code: "01", match: exact}}
  - code: s
    labels: {en: spiral binding, fr: à spirale}
    deprecated: Use BindingHardback.

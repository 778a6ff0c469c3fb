# yaml-language-server: $schema=../../../vocab/schema.json
name: Binding
labels: {en: Binding, fr: Reliure}
terms:
  - code: h
    iri: https://example.org/binding/h
    labels: {en: hardback, fr: relié}
    other_labels: {en: [hardcover]}
  - code: p
    iri: https://example.org/binding/p
    labels: {en: paperback, fr: broché}

name: Binding
labels: {en: Binding, fr: Reliure}
description: How a volume is held together.
iri: https://example.org/binding
source: A local list
traits: {Sturdy: survives many loans}
terms:
  - code: h
    name: Hardback
    iri: https://example.org/binding/h
    other_iris: {Local: "https://example.org/local/1"}
    labels: {en: hardback, fr: relié}
    other_labels: {en: [hardcover, cased], fr: cartonné}
    forms: {fr: {fs: reliée}}
    equivalents: {RDACarrier: {code: nc, match: broad, source: A local choice}}
    related: {MediaType: n}
    traits: [Sturdy]
  - code: s
    labels: {en: spiral binding, fr: spirale}
    agreement: {fr: fs}
    equivalents: {RDACarrier: nn}
    deprecated: Use Hardback.
    source: An older list
  - iri: https://example.org/binding/loose
    labels: {en: loose, fr: en feuilles}

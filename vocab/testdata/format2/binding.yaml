# yaml-language-server: $schema=../../schema.json
---
name: Binding
labels: {en: Binding, fr: Reliure}
description: >
  How a volume
  is held together.
iri: https://example.org/binding
source: A local list
traits: {Sturdy: survives many loans, Flat: lies open}
terms:
  - code: h
    name: Hardback
    iri: https://example.org/binding/h
    other_iris: {Local: "https://example.org/local/1", Union: "urn:union:1"}
    labels: {en: hardback, fr: relié, pt-br: capa dura}
    other_labels: {en: [hardcover, "cased, sewn"], fr: cartonné}
    forms: {fr: {fs: reliée, mp: reliés}}
    definition:
      en: |
        Bound in boards.
        Often sewn.
      fr: Sous une couverture rigide.
    broader: "01"
    matches:
      exact: https://example.org/other/exact
      close: [https://example.org/other/close-1, https://example.org/other/close-2]
      broad: https://example.org/other/broad
      narrow: [https://example.org/other/narrow]
      related: https://example.org/other/related
    equivalents:
      RDACarrier: {code: nc, match: broad, source: A local choice}
      Shelf: {code: o, match: exact}
    related: {MediaType: n}
    traits: [Sturdy, Flat]
  - code: 01
    labels: {en: bound, fr: assemblé, de: ~}
    equivalents: {RDACarrier: {code: nc, match: close}, Shelf: {code: "https://example.org/shelf/store"}}
    deprecated: false
  - code: "#"
    name: 3Ring
    labels: {en: ring binder, fr: reliure à anneaux}
    agreement: {fr: fs}
    broader: ["01", "https://example.org/binding/loose"]
    equivalents: {RDACarrier: nn}
    traits: Flat
    deprecated: Use Hardback.
    source: An older list
  - iri: https://example.org/binding/loose
    labels: {en: loose, fr: en feuilles}
    deprecated: true
...

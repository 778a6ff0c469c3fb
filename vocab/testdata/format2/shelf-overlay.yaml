# This file is read before the list that it extends.
extends: Shelf
labels: {en: Shelf}
description: Where a volume stands.
source: The branch library
traits: {Public: is open to readers}
terms:
  - code: o
    name: Open
    iri: https://example.org/shelf/open
    traits: Public
  - iri: https://example.org/shelf/store
    labels: {it: deposito}
  - code: r
    labels: {en: reading room}
    broader: o

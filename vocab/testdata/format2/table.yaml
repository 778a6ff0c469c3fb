name: Shelving
description: The carrier to assume for a binding.
source: A local choice
rules:
  - when: {Binding: [h, ""], MediaType: n}
    then: {RDACarrier: nc, Shelf: o}
  - when: {Binding: ""}
    then: {Shelf: "https://example.org/shelf/store"}
  - then: {Shelf: r}

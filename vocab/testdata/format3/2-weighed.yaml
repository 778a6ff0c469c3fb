name: Weighed
witness: coded
weight: loose
rules:
  - {when: {099$t: toy}, material: plaything}
  - {when: {material: [plaything, object]}, unless: {material: kit}, then: {RDAContent: tdf}}
  - {when: {extent: {names: local-toy}}, witness: extent, weight: hint, then: {RDAContent: tdf}}
  - {when: {designation: {mentions: [local-toy, local-puzzle]}}, witness: designation, weight: default, then: {RDAContent: tdf}}
  - {when: {300$a: {mentions: local-puzzle}}, witness: note, weight: typical, then: {RDAContent: tdf}}
  - {when: {label/06: r}, witness: type, weight: secondary, then: {RDAContent: tdf}}
  - {when: {accompanying: {present: true}}, weight: firm, then: {RDAContent: tdf}}
  - when: {wording: a, count: "12", details: b, dimensions: c, genre: d, subdivision: e}
    weight: decisive
    then: {RDAContent: tdf}

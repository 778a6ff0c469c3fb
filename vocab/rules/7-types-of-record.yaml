# yaml-language-server: $schema=../schema.json
name: TypesOfRecord
description: >-
  What is usual for each type of record, when nothing better is known. UNIMARC's b, l and m
  are manuscripts, electronic resources and kits; MARC 21 has t, m and o for these.
source: Model-labelled, from the UNIMARC and MARC 21 formats
rules:
  # An address proves nothing alone, but an electronic resource that has one and no other carrier is online.
  - {when: {"856": {present: true}}, refines: true, then: {RDACarrier: cr}}

  # A recording's speed or size shows a disc.
  - {when: {details: {words: [33 t, 45 t, 78 t, rpm, giri]}, label/06: [i, j]}, then: {RDACarrier: sd}}
  - {when: {dimensions: {words: [12 cm, 17 cm, 25 cm, 30 cm, 4 3 4 in, 12 in]}, label/06: [i, j]}, then: {RDACarrier: sd}}

  - {when: {label/06: a}, then: {RDAContent: txt}}
  - {when: {label/06: b}, flavour: unimarc, then: {RDAContent: txt}}
  - {when: {label/06: t}, flavour: marc21, then: {RDAContent: txt}}
  - {when: {label/06: [c, d]}, then: {RDAContent: ntm}}
  - {when: {label/06: [e, f]}, then: {RDAContent: cri}}
  - {when: {label/06: g}, then: {RDAContent: tdi, RDAMedia: v}}
  - {when: {label/06: g}, then: {RDAContent: tdi}}
  - {when: {label/06: i}, then: {RDAContent: spw, RDAMedia: s}}
  - {when: {label/06: i}, then: {RDAContent: spw}}
  - {when: {label/06: j}, then: {RDAContent: prm, RDAMedia: s}}
  - {when: {label/06: j}, then: {RDAContent: prm}}
  - {when: {label/06: k}, then: {RDAContent: sti}}
  - {when: {label/06: r}, then: {RDAContent: tdf, RDACarrier: nr}}
  - {when: {label/06: l}, flavour: unimarc, then: {RDAMedia: c}}
  - {when: {label/06: m}, flavour: marc21, then: {RDAMedia: c}}
  - {when: {label/06: [a, c]}, then: {RDACarrier: nc}}
  - {when: {label/06: [e, f]}, then: {RDACarrier: nb}}
  - {when: {label/06: [b, t, d, k, p]}, then: {RDAMedia: "n"}}

  # Where the type of record says nothing, as in a kit, paper holds text and a picture an image.
  - when: {extent: {words: [photogr*, fotogr*, print*, drawing*, dessin*, est, estampe*, image*, picture*]}}
    unless: {label/06: [l]}
    then: {RDAContent: sti}
  - when:
      extent:
        words: [p, pages, leaves, f, s, seiten, с, vol*, v, livre*, livret*, book*, libr*, livro*, buch, band, heft*, album*, cahier*, fasc*, brochure*, guide*,
          feuillet*, кн*, брошюр*, microfich*, microfilm*]
    then: {RDAContent: txt}
  - {when: {extent: {words: [linear f*, cubic f*, box, boxes, folder*, item*]}, label/06: p}, then: {RDAContent: txt}}
  - {when: {label/07: [s, i], label/06: l}, flavour: unimarc, then: {RDAContent: txt}}
  - {when: {105$a: {present: true}}, unless: {label/06: [l, m]}, flavour: unimarc, then: {RDAContent: txt, RDAMedia: "n"}}

  # Outside a record of music, a disc of MP3 files is a talking book.
  - {when: {extent: {words: [mp 3, daisy]}}, then: {RDAContent: spw}}

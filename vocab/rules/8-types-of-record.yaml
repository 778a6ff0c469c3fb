# yaml-language-server: $schema=../schema.json
name: TypesOfRecord
description: What is usual for each type of record, and what is left to go on when that says nothing.
source: Model-labelled, from the UNIMARC and MARC 21 formats
witness: type
weight: typical
rules:
  # An object is an object, whatever it is called.
  - {when: {label/06: r}, weight: firm, then: {RDAContent: tdf}}
  - when: {label/06: r}
    unless: {extent: {names: microscope-slide}, designation: {mentions: microscope-slide}, 008/33: p, 117$a/00-01: ag,
      material: video game}
    weight: decisive
    then: {RDACarrier: nr}
  - {when: {label/06: r, material: video game}, weight: firm, then: {RDACarrier: nr}}
  - {when: {label/06: l}, flavour: unimarc, weight: decisive, then: &computer {RDAMedia: c}}
  - {when: {label/06: m}, flavour: marc21, weight: decisive, then: *computer}

  # Some libraries give type g to a talking book, which its MP3 files show.
  - when: {label/06: g}
    unless: {extent: {names: [slide, filmstrip, filmstrip-cartridge, filmslip, transparency, mp3-disc]}, material: [stills, video game]}
    then: {RDAContent: tdi, RDAMedia: v}
  - {when: {label/06: g}, unless: {extent: {names: mp3-disc}, material: video game}, then: {RDAContent: sti, RDAMedia: g}}
  # Music may be on a DVD, but then either the type or the extent is wrong.
  - {when: {label/06: [i, j], extent: {names: [dvd, video-dvd, blu-ray, videodisc, videocassette]}}, weight: firm, then: {RDAMedia: s}}
  - {when: {label/06: i}, then: {RDAContent: spw, RDAMedia: s}}
  - {when: {label/06: j}, then: {RDAContent: prm, RDAMedia: s}}
  - {when: {label/06: c}, then: {RDAContent: ntm, RDACarrier: nc}}
  - {when: {label/06: d}, then: {RDAContent: ntm, RDAMedia: "n"}}
  - {when: {label/06: k}, then: {RDAContent: sti, RDAMedia: "n"}}
  # The first rule gives the content lightly, since a globe or a relief narrows it.
  - {when: {label/06: [e, f]}, weight: loose, then: {RDAContent: cri}}
  # A map may be on a magnetic medium that no computer reads.
  - {when: {label/06: [e, f]}, unless: {121$a/03-04: ai}, then: {RDAContent: cri, RDACarrier: nb}}

  # Type a is every system's default. A playing time, or a disc of any kind, speaks against it.
  - when: {label/06: a}
    unless: &timed {extent: &played {names: [duration, disc, cassette, cartridge, tape]}}
    weight: default
    then: &text {RDAContent: txt}
  # In MARC 21 a printed book has no designation, so one that is not known speaks against it too.
  - when: {label/06: a}
    unless: {extent: *played, designation: {present: true}, count: &one "1#"}
    flavour: marc21
    weight: default
    then: &volume {RDACarrier: nc}
  - {when: {label/06: a, extent: {names: [volume, pages, short-paper]}}, flavour: marc21, weight: default, then: *volume}
  - {when: {label/06: a}, unless: {extent: *played, count: *one}, flavour: unimarc, weight: default, then: *volume}
  # One of something that no rule knows is less likely to be a volume than 245 of them are.
  - {when: {label/06: a}, unless: *timed, flavour: unimarc, weight: default, then: &unmediated {RDAMedia: "n"}}
  - {when: {label/06: a}, unless: {extent: *played, designation: {present: true}}, flavour: marc21, weight: default, then: *unmediated}
  - {when: {label/06: b}, flavour: unimarc, weight: default, then: &manuscript {RDAContent: txt, RDAMedia: "n"}}
  - {when: {label/06: t}, flavour: marc21, weight: default, then: *manuscript}
  - {when: {label/06: p}, weight: default, then: {RDAMedia: "n"}}
  - {when: {label/07: [s, i], label/06: l}, flavour: unimarc, weight: default, then: *text}

  # A recording's speed or size shows a disc.
  - when: {details: {mentions: record-speed}, material: recording}
    witness: extent
    weight: secondary
    then: &disc {RDACarrier: sd}
  - when: {dimensions: {words: [12 cm, 17 cm, 25 cm, 30 cm, 4 3 4 in, 12 in]}, material: recording}
    unless: {material: direct access}
    witness: extent
    weight: hint
    then: *disc

  # An extent bears out the content of the type of record, even where its first unit is that of a copy.
  - when: {extent: {mentions: [volume, book, booklet, issue, pages, leaves, short-paper, sheet, folded-sheet, one-leaf]}, material: [text, manuscript]}
    unless: {extent: {mentions: [duration, score, map, map-or-card, photograph, picture]}, wording: {words: [music*, musique]}}
    witness: extent
    weight: default
    then: *text
  - {when: {extent: {mentions: score}, material: score}, witness: extent, weight: default, then: {RDAContent: ntm}}
  # A map in a file may be an image or a dataset.
  - when: {extent: {mentions: [map, map-or-card, atlas]}, material: map}
    unless: {material: electronic}
    witness: extent
    weight: default
    then: {RDAContent: cri}

  # Where the type of record says nothing, as in a kit, paper holds text and a picture an image.
  - {when: {extent: {mentions: [photograph, picture]}}, unless: {label/06: l, extent: {mentions: picture-book}}, witness: extent, weight: hint, then: {RDAContent: sti}}
  - when: {extent: {mentions: [volume, book, booklet, issue, pages, short-paper, microfiche, microfilm]}}
    unless: {extent: {mentions: duration}}
    witness: extent
    weight: hint
    then: *text
  - {when: {extent: {mentions: archives}, label/06: p}, witness: extent, weight: hint, then: *text}
  # Outside a record of music, a disc of MP3 files is a talking book.
  - {when: {extent: {mentions: [mp3, talking-book]}}, witness: extent, weight: hint, then: {RDAContent: spw}}

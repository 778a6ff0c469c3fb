# yaml-language-server: $schema=../schema.json
name: Notes
description: Notes on form and reproduction, genres, and addresses.
source: Model-labelled, from the UNIMARC and MARC 21 formats
witness: note
rules:
  # A 533 says that the item in hand is a reproduction, unless it is about a part ($3) or
  # one library's own copy ($5), or a 007 says that the item is printed.
  - when: {533$a: {mentions: microfiche}}
    unless: &one-copy {533$3: {present: true}, 533$5: {present: true}, 533$a: {mentions: printout}, 007/00: t}
    flavour: marc21
    weight: decisive
    then: {RDACarrier: he}
  - {when: {533$a: {mentions: [microform, microfilm, microopaque]}}, unless: *one-copy, flavour: marc21, weight: decisive, then: {RDAMedia: h}}
  - {when: {533$a: {mentions: microfilm}}, flavour: marc21, weight: loose, refines: true, then: {RDACarrier: hd}}
  - {when: {533$a: {mentions: [electronic-copy, electronic, online]}}, unless: *one-copy, flavour: marc21, weight: decisive, then: {RDAMedia: c}}

  # A 325 may also be about a copy of the item in hand.
  - {when: {325$a: {mentions: microfiche}}, flavour: unimarc, refines: true, then: {RDACarrier: he}}
  - {when: {325$a: {mentions: microfilm}}, flavour: unimarc, weight: loose, refines: true, then: {RDACarrier: hd}}
  - {when: {325$a: {mentions: electronic-copy}}, flavour: unimarc, refines: true, then: {RDAMedia: c}}
  - {when: {230$a: {present: true}}, unless: {accompanying: {present: true}}, flavour: unimarc, weight: secondary, then: {RDAMedia: c}}

  # System details may be those of accompanying material.
  - {when: {538$a: {mentions: [online, internet]}}, flavour: marc21, weight: secondary, refines: true, then: {RDACarrier: cr}}
  - {when: {538$a: {mentions: [cd-rom, dvd-rom]}}, flavour: marc21, weight: secondary, refines: true, then: {RDACarrier: cd}}
  - {when: {538$a: {mentions: [dvd, blu-ray]}, material: film}, flavour: marc21, weight: secondary, then: {RDACarrier: vd}}
  - {when: {538$a: {mentions: videocassette}, material: film}, flavour: marc21, weight: secondary, then: {RDACarrier: vf}}
  - {when: {538$a: {mentions: cd}, material: recording}, flavour: marc21, weight: secondary, refines: true, then: {RDACarrier: sd}}

  - {when: {genre: {mentions: video-game}, material: video game}, then: {RDAContent: cop, RDAMedia: c}}
  # A printed book often has the genre of its electronic edition.
  - {when: {genre: {mentions: e-book}}, weight: secondary, refines: true, then: {RDAMedia: c}}
  - {when: {genre: {mentions: talking-book}}, weight: secondary, then: {RDAContent: spw}}

  # An address proves nothing alone. It only suggests the carrier of what is known to be electronic.
  # A second indicator of 2 marks the address of something else.
  - when: {"856": {present: true}}
    unless: {856/ind2: "2", 856$3: &preview {mentions: preview}, 856$z: *preview, material: [direct access, video game]}
    weight: hint
    refines: true
    then: {RDACarrier: cr}

# yaml-language-server: $schema=../schema.json
name: Designations
description: >-
  The general material designation, which follows the title in older records. Of several
  rules that read the same words, the first counts.
source: Model-labelled, from ISBD, AACR2 and national practice
witness: designation
rules:
  # A reproduction is described by the extent of its original.
  - {when: {designation: {mentions: microfiche}}, weight: decisive, then: {RDACarrier: he}}
  - {when: {designation: {mentions: [microform, microfilm]}}, weight: decisive, then: {RDAMedia: h}}
  - {when: {designation: {mentions: microfilm}}, weight: loose, then: {RDACarrier: hd}}
  - {when: {designation: {mentions: online}}, weight: decisive, then: {RDACarrier: cr}}
  - {when: {designation: {mentions: e-book}}, weight: decisive, then: {RDAMedia: c}}
  - when: {designation: &electronic {mentions: electronic}, material: electronic}
    weight: decisive
    then: &computer {RDAMedia: c}
  # A disc, or a player with its talking book, may also be called an electronic resource.
  - {when: {designation: *electronic}, unless: {material: direct access}, weight: loose, then: *computer}

  - {when: {designation: {mentions: [video-game, console]}}, then: {RDAContent: cop, RDAMedia: c}}
  - {when: {designation: {mentions: [cd-rom, dvd-rom]}}, then: &computer-disc {RDACarrier: cd}}
  - {when: {designation: {mentions: [cd, dvd, blu-ray]}, material: [electronic, video game]}, then: *computer-disc}

  - {when: {designation: {mentions: [audio-cd, audio-dvd, audio-disc]}}, then: {RDACarrier: sd}}
  - when: {designation: {mentions: cd}}
    unless: {designation: {mentions: [cd-rom, book, videodisc]}, material: film}
    weight: loose
    then: {RDACarrier: sd, RDAFRCarrier: sea}
  - {when: {designation: {mentions: audiocassette}}, then: {RDACarrier: ss}}
  - {when: {designation: {mentions: talking-book}}, weight: loose, then: {RDAContent: spw, RDAMedia: s}}
  - {when: {designation: {mentions: sound-recording}}, then: {RDAMedia: s}}

  - when: {designation: {mentions: blu-ray}}
    unless: &no-video {material: [electronic, video game]}
    then: {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vca}
  - when: {designation: {mentions: dvd}}
    unless: {designation: {mentions: [dvd-rom, audio-dvd]}, material: [electronic, video game]}
    then: {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vcc}
  - {when: {designation: {mentions: videocassette}}, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {designation: {mentions: videodisc}}, then: {RDAContent: tdi, RDACarrier: vd}}
  - {when: {designation: {mentions: video}}, unless: *no-video, then: {RDAContent: tdi, RDAMedia: v}}
  - {when: {designation: {mentions: motion-picture}}, weight: secondary, then: {RDAContent: tdi, RDAMedia: g}}
  - {when: {designation: {mentions: moving-image}}, weight: typical, then: {RDAContent: tdi, RDAMedia: v}}

  - {when: {designation: {mentions: microscope-slide}}, then: {RDAContent: tdf, RDACarrier: pp}}
  - {when: {designation: {mentions: filmstrip}}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {designation: {mentions: slide}}, unless: {material: object}, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {designation: {mentions: transparency}}, then: {RDAContent: sti, RDACarrier: gt}}
  - {when: {designation: {mentions: projected}}, then: {RDAContent: sti, RDAMedia: g}}

  - {when: {designation: {mentions: [notated-music, score]}}, unless: {material: [film, recording]}, weight: loose, then: {RDAContent: ntm}}
  - {when: {designation: {mentions: globe}}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {designation: {mentions: [cartographic, map]}}, weight: loose, then: {RDAContent: cri}}
  - {when: {designation: {mentions: card}}, weight: loose, then: {RDACarrier: no}}
  - {when: {designation: {mentions: still-image}}, unless: {designation: {mentions: picture-book}}, weight: loose, then: {RDAContent: sti}}
  # A "livre-jeu" is a book.
  - when: {designation: {mentions: [object, model, game]}}
    unless: {designation: {mentions: book}, material: [electronic, video game]}
    weight: loose
    then: {RDAContent: tdf, RDACarrier: nr}
  - {when: {designation: {mentions: printed-text}}, weight: default, then: {RDAContent: txt, RDAMedia: "n"}}
  - {when: {designation: {mentions: [text, e-book]}}, weight: default, then: {RDAContent: txt}}

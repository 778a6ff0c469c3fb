# yaml-language-server: $schema=../schema.json
name: SpecialContents
description: >-
  What narrows down or adds to the content that the type of record gives: touch, a third
  dimension, sounds, and books made of pictures.
source: Model-labelled, from the UNIMARC and MARC 21 formats
witness: extent
weight: decisive
rules:
  # Scores, maps, pictures and objects to be touched.
  - {when: {extent: &touch {mentions: [braille, tactile]}, material: score}, then: &tcm {RDAContent: tcm}}
  - {when: {details: *touch, material: score}, then: *tcm}
  - {when: {designation: *touch, material: score}, witness: designation, then: *tcm}
  - {when: {008/23: f, material: score}, flavour: marc21, witness: coded, then: *tcm}  # braille
  - {when: {007/00: f, material: score}, flavour: marc21, witness: coded, then: *tcm}  # tactile material
  - {when: {106$a/0: f, material: score}, flavour: unimarc, witness: coded, then: *tcm}  # braille or moon script
  - {when: {details: *touch, extent: &globe {names: globe}}, then: {RDAContent: crn}}
  - {when: {extent: *touch, material: map}, then: &crt {RDAContent: crt}}
  - {when: {details: *touch, material: map}, then: *crt}
  - {when: {designation: *touch, material: map}, unless: {extent: *globe}, witness: designation, then: *crt}
  - {when: {008/29: f, material: map}, unless: {extent: *globe}, flavour: marc21, witness: coded, then: *crt}  # braille
  - {when: {extent: *touch, material: picture}, then: &tci {RDAContent: tci}}
  - {when: {details: *touch, material: picture}, then: *tci}
  - {when: {designation: *touch, material: picture}, witness: designation, then: *tci}
  - {when: {008/29: f, material: picture}, flavour: marc21, witness: coded, then: *tci}  # braille
  - {when: {details: *touch, material: object}, then: &tcf {RDAContent: tcf}}
  - {when: {designation: *touch, material: object}, witness: designation, then: *tcf}
  - {when: {008/29: f, material: object}, flavour: marc21, witness: coded, then: *tcf}  # braille

  # Text to be touched. Tactile illustrations do not make it so.
  - {when: {extent: &braille {mentions: braille}, material: &written [text, manuscript]}, then: &tct {RDAContent: tct}}
  - {when: {details: *braille, material: *written}, then: *tct}
  - {when: {designation: *braille, material: *written}, witness: designation, then: *tct}
  - {when: {designation: {words: [text* tactile*, tactile text*]}, material: *written}, witness: designation, then: *tct}
  - {when: {008/23: f, material: *written}, flavour: marc21, witness: coded, then: *tct}  # braille
  - {when: {007/00-01: [fa, fb], material: *written}, flavour: marc21, witness: coded, then: *tct}  # moon; braille
  - {when: {106$a/0: f}, unless: {material: [score, map, picture, object]}, flavour: unimarc, witness: coded, then: *tct}  # braille or moon script

  # Films in relief. "3 d.c." and "3 D.V.D." are counts.
  - when: {extent: {mentions: three-dimensional}, material: film}
    unless: {extent: {words: [3 d c, 3 d v d]}}
    then: &tdm {RDAContent: tdm}
  - {when: {115$a/10: c, 115$a/0: [a, c]}, flavour: unimarc, witness: coded, then: *tdm}  # 3d

  # A recording that is not music is speech, unless it is coded as sounds.
  - {when: {125$b/0-1: g, label/06: i}, flavour: unimarc, witness: coded, then: &sounds {RDAContent: snd}}
  - {when: {008/30-31: s, label/06: i}, flavour: marc21, witness: coded, then: *sounds}  # sounds

  # Plain "ill." is not enough for an image beside the text, nor is "Comic fiction".
  - {when: {details: {mentions: chiefly-pictures}, material: *written}, weight: firm, then: &pictures {RDAContent: [txt, sti]}}
  - {when: {105$a/04-07: t, material: text}, flavour: unimarc, witness: coded, weight: firm, then: *pictures}  # cartoons or comic strips
  - {when: {110$a/03-06: t, material: text}, flavour: unimarc, witness: coded, weight: firm, then: *pictures}  # cartoons or comic strips
  - {when: {008/24-27: "6", material: text}, flavour: marc21, witness: coded, weight: firm, then: *pictures}
  - {when: {genre: {mentions: [picture-book, comics]}, material: text}, unless: {subdivision: {present: true}}, witness: note, weight: firm, then: *pictures}
  - {when: {genre: comic, material: text}, witness: note, weight: firm, then: *pictures}

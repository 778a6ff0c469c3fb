# yaml-language-server: $schema=../schema.json
name: SpecialContents
description: >-
  What narrows down or adds to the content that the unit or the type of record gives:
  touch, a third dimension, sounds, and books made of pictures.
source: Model-labelled, from the UNIMARC and MARC 21 formats
rules:
  # Braille and other tactile forms.
  - when: {extent: &tactile {words: [braille, brailleschrift, blindenschrift, punktschrift, tactile*, tattil*, tactil*, tatil, tateis, taktil*,
        moon type, брайл*, тактильн*, рельефно точечн*, рельефнографическ*]}, label/06: &music [c, d]}
    then: &tcm {RDAContent: tcm}
  - {when: {details: *tactile, label/06: *music}, then: *tcm}
  - {when: {designation: *tactile, label/06: *music}, then: *tcm}
  - {flavour: marc21, when: {008/23: f, label/06: *music}, then: *tcm}
  - {flavour: unimarc, when: {106$a/0: f, label/06: *music}, then: *tcm}
  - {when: {extent: &globes {unit: [globe*, globo*, globi, globus, globen, глобус*]}, details: *tactile}, then: {RDAContent: crn}}
  - {when: {extent: *tactile, label/06: &maps [e, f]}, then: &crt {RDAContent: crt}}
  - {when: {details: *tactile, label/06: *maps}, then: *crt}
  - {when: {designation: *tactile, label/06: *maps}, then: *crt}
  - {flavour: marc21, when: {008/29: f, label/06: *maps}, then: *crt}
  - {when: {extent: *tactile, label/06: k}, then: &tci {RDAContent: tci}}
  - {when: {details: *tactile, label/06: k}, then: *tci}
  - {when: {designation: *tactile, label/06: k}, then: *tci}
  - {flavour: marc21, when: {008/29: f, label/06: k}, then: *tci}
  - {when: {details: *tactile, label/06: r}, then: &tcf {RDAContent: tcf}}
  - {when: {designation: *tactile, label/06: r}, then: *tcf}
  - {flavour: marc21, when: {008/29: f, label/06: r}, then: *tcf}
  - {when: {extent: *tactile, label/06: &text [a, b, t]}, then: &tct {RDAContent: tct}}
  - {when: {details: *tactile, label/06: *text}, then: *tct}
  - {when: {designation: *tactile, label/06: *text}, then: *tct}
  - {when: {designation: {words: [шрифт муна]}}, then: *tct}
  - {flavour: marc21, when: {008/23: f, label/06: [a, t]}, then: *tct}
  - {flavour: unimarc, when: {106$a/0: f}, then: *tct}

  # Films in relief.
  - {when: {extent: {words: [3 d]}, label/06: g}, unless: {extent: {words: [3 d c, 3 d v d]}}, then: {RDAContent: tdm}}
  - {flavour: unimarc, when: {115$a/10: c, 115$a/0: [a, c]}, then: {RDAContent: tdm}}

  # A recording that is not music is speech, unless it is coded as sounds.
  - {flavour: unimarc, when: {125$b/0-1: g, label/06: i}, then: {RDAContent: snd}}
  - {flavour: marc21, when: {008/30-31: s, label/06: i}, then: {RDAContent: snd}}

  # Plain "ill." is not enough for an image beside the text.
  - when:
      details:
        words: [tout en ill*, tout ill*, entierement ill*, principalement ill*, surtout ill*, en majorite ill*,
          all ill*, chiefly ill*, chiefly col* ill*, all col* ill*, mostly ill*, chiefly phot*, chiefly col* phot*,
          uberwiegend ill*, uberw ill*, nur ill*, uberwiegend fotogr*, in gran parte ill*, tutto ill*, in prevalenza ill*, fumett*,
          principalmente il*, todo il*, toda il*, todas il*, в основном ил*, все ил*]
      label/06: *text
    then: &pictures {RDAContent: [txt, sti]}
  - {flavour: unimarc, when: {105$a/04-07: t, label/06: a}, then: *pictures}
  - {flavour: unimarc, when: {110$a/03-06: t, label/06: a}, then: *pictures}
  - {flavour: marc21, when: {008/24-27: "6", label/06: a}, then: *pictures}
  - when:
      genre:
        words: [bande* dessinee*, roman* graphique*, manga, mangas, comic, comics, graphic novel*, fumett*, bildband, bilderbuch,
          picture book*, livre* d images, imagier*, album* pour enfants, album* jeunesse, albi illustrati, album* ilustrado*,
          historieta*, tebeo*, novela* grafica*, banda desenhada, quadrinhos, комикс*]
      label/06: a
    then: *pictures

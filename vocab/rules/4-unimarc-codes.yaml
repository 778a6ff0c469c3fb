# yaml-language-server: $schema=../schema.json
name: UNIMARCCodedData
description: >-
  The coded data fields of UNIMARC. A 130 or a 135 may describe accompanying material, or a
  copy that also exists.
source: Model-labelled, from the UNIMARC format
flavour: unimarc
witness: coded
rules:
  # The form of item. A reproduction is described by the extent of its original.
  - {when: {106$a/0: t}, unless: &played {material: [film, recording, object]}, weight: decisive, then: {RDAMedia: h}}  # microform
  - {when: {106$a/0: s}, unless: *played, weight: decisive, then: {RDAMedia: c}}  # electronic
  # Codes for: large print; newspaper format; braille or moon script; hand-written; mini-print; regular print.
  - {when: {106$a/0: [d, e, f, h, j, r]}, unless: *played, weight: default, then: {RDAMedia: "n"}}

  # Microforms.
  - when: {130$a: {present: true}}
    unless: {accompanying: {present: true}, 325$a: {present: true}, 106$a/0: [d, r], designation: {mentions: printed-text}}
    then: {RDAMedia: h}
  - {when: {130$a/0: a}, refines: true, then: {RDACarrier: ha}}  # aperture card
  - {when: {130$a/0: b}, refines: true, then: {RDACarrier: hb}}  # microform cartridge
  - {when: {130$a/0: c}, refines: true, then: {RDACarrier: hc}}  # microfilm cassette
  - {when: {130$a/0: d}, refines: true, then: {RDACarrier: hd}}  # microfilm reel
  - {when: {130$a/0: e}, refines: true, then: {RDACarrier: he}}  # microfiche
  - {when: {130$a/0: f}, refines: true, then: {RDACarrier: hf}}  # microfiche cassette
  - {when: {130$a/0: g}, refines: true, then: {RDACarrier: hg}}  # micro opaque
  - {when: {130$a/0: h}, refines: true, then: {RDACarrier: hh}}  # microfilm slip

  # Electronic resources.
  - {when: {135$a: {present: true}}, unless: {accompanying: {present: true}, 106$a/0: [d, r]}, weight: secondary, then: {RDAMedia: c}}
  - {when: {135$a/1: a}, refines: true, then: {RDACarrier: ca}}  # cartridge magnetic tape
  - {when: {135$a/1: b}, refines: true, then: {RDACarrier: cb}}  # computer chip in cartridge
  - {when: {135$a/1: c}, refines: true, then: {RDACarrier: ce}}  # computer optical disc cartridge
  - {when: {135$a/1: f}, refines: true, then: {RDACarrier: cf}}  # computer magnetic cassette tape
  - {when: {135$a/1: h}, refines: true, then: {RDACarrier: ch}}  # magnetic tape for main-frame computers
  - {when: {135$a/1: j}, refines: true, then: {RDACarrier: ce, RDAFRCarrier: cdi}}  # computer floppy disk
  - {when: {135$a/1: [m, o]}, refines: true, then: {RDACarrier: cd}}  # computer magneto-optical disk; computer optical disk
  - {when: {135$a/1: r}, refines: true, then: {RDACarrier: cr}}  # online systems
  - {when: {110$a/0: g}, then: {RDACarrier: cr}}  # updating web site
  - {when: {135$a/0: [a, e], label/06: l}, then: {RDAContent: cod}}  # numeric; bibliographic data
  - {when: {135$a/0: [b, f, g], label/06: l}, then: {RDAContent: cop}}  # computer program(s); font; game
  - {when: {135$a/0: d, label/06: l}, then: {RDAContent: txt}}  # text
  - {when: {139$a/1: b, label/06: l}, then: {RDAContent: cop}}  # программное обеспечение (RUSMARC: software)

  # Video, film and projected images.
  - {when: {115$a/15: a, material: film}, then: {RDAContent: tdi, RDACarrier: vc}}  # videocartridge
  - {when: {115$a/15: b, material: film}, then: {RDAContent: tdi, RDACarrier: vd}}  # videodisc
  - {when: {115$a/15: c, material: film}, then: {RDAContent: tdi, RDACarrier: vf}}  # videocassette
  - {when: {115$a/15: d, material: film}, then: {RDAContent: tdi, RDACarrier: vr}}  # videoreel
  - {when: {115$a/16: [a, b, c, i, j], material: film}, weight: loose, then: {RDAContent: tdi, RDACarrier: vf}}  # beta; vhs; u-matic; v2000; video8
  - {when: {115$a/16: [d, e, f], material: film}, weight: loose, then: {RDAContent: tdi, RDACarrier: vr}}  # eiaj; type c; quadruplex
  - {when: {115$a/16: [g, h, k, l], material: film}, weight: loose, then: {RDAContent: tdi, RDACarrier: vd}}  # laser optical; ced; dvd-video; blu-ray
  - {when: {115$a/08: a, material: film}, then: {RDAContent: tdi, RDACarrier: mr}}  # film reel
  - {when: {115$a/08: b, material: film}, then: {RDAContent: tdi, RDACarrier: mc}}  # film cartridge
  - {when: {115$a/08: c, material: film}, then: {RDAContent: tdi, RDACarrier: mf}}  # film cassette
  - {when: {115$a/08: g, material: film}, then: {RDAContent: sti, RDACarrier: gc}}  # filmstrip cartridge
  - {when: {115$a/08: h, material: film}, then: {RDAContent: sti, RDACarrier: gd}}  # filmslip
  - {when: {115$a/08: [i, j], material: film}, then: {RDAContent: sti, RDACarrier: gf}}  # other filmstrip type; film strip roll
  - {when: {115$a/08: k, material: film}, then: {RDAContent: sti, RDACarrier: gs}}  # slide, slide set, stereograph
  - {when: {115$a/08: l, material: film}, then: {RDAContent: sti, RDACarrier: gt}}  # transparency
  - {when: {115$a/0: a, material: film}, then: {RDAContent: tdi, RDAMedia: g}}  # motion picture
  - {when: {115$a/0: b, material: film}, then: {RDAContent: sti, RDAMedia: g}}  # visual projection
  - {when: {115$a/0: c, material: film}, then: {RDAContent: tdi, RDAMedia: v}}  # videorecording

  # Sound.
  - {when: {126$a/0: a, material: recording}, then: {RDACarrier: sd}}  # disc
  - {when: {126$a/0: b, material: recording}, then: {RDACarrier: st}}  # tape (open reel)
  - {when: {126$a/0: c, material: recording}, then: {RDACarrier: ss}}  # tape (cassette)
  - {when: {126$a/0: d, material: recording}, then: {RDACarrier: sg}}  # tape (cartridge)
  - {when: {126$a/0: e, material: recording}, then: {RDACarrier: sw}}  # wire recording
  - {when: {126$a/0: f, material: recording}, then: {RDACarrier: se}}  # cylinder
  - {when: {126$a/0: g, material: recording}, then: {RDACarrier: sq}}  # roll
  - {when: {126$a/0: h, material: recording}, then: {RDACarrier: si}}  # film

  # Pictures and objects.
  # Codes for: postcard; greetings card; playing cards; flash card; place card.
  - {when: {116$a/16-17: [ae, af, ah, ai, as], material: picture}, weight: secondary, then: {RDACarrier: no}}
  # Codes for: drawing; photomechanical reproduction; photoprint; picture; print; technical drawing.
  - {when: {116$a/0: [b, d, f, h, i, k], material: picture}, weight: secondary, then: {RDACarrier: nb}}
  - {when: {116$a: {present: true}, material: picture}, weight: default, then: {RDAContent: sti}}
  - {when: {117$a/00-01: ag, material: object}, then: {RDAContent: tdf, RDACarrier: pp}}  # microscope slides

  # Maps.
  - {when: {124$b: a, material: map}, then: {RDAContent: cri, RDACarrier: nc}}  # atlas
  - {when: {124$b: [c, e], material: map}, then: {RDAContent: crf, RDACarrier: nr}}  # globe; model
  - {when: {121$a/0: b, material: map}, then: {RDAContent: crf, RDACarrier: nr}}  # 3-dimensional
  - {when: {121$a/08: c, material: map}, then: {RDAContent: cri, RDACarrier: nc}}  # atlas including loose-leaf published atlas
  - {when: {121$a/03-04: ah, material: map}, then: {RDAMedia: c}}  # magnetic storage medium - computer compatible
  # Codes for: diagram; map; profile; remote sensing image; section; view; plan.
  - {when: {124$b: [b, d, f, g, h, i, j]}, unless: {material: text}, then: {RDAContent: cri}}
  # Codes for: full score, graphic score; score; vocal score, accompaniment reduced for keyboard; voice score, chorus
  # score, accompaniment has been dropped; condensed score, pianoconductor score; graphic score; close score;
  # tablature; choir-book; compressed score; pseudo-score; solo part; multiple formats; score with only homogenous
  # groups of instruments of the orchestra; condensed score with text and chord symbols; table book.
  - {when: {125$a/0: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p], label/06: [c, d, l]}, then: {RDAContent: ntm}}

  # A 105 is for a monograph of text, in any form.
  - {when: {105$a: {present: true}}, unless: {label/06: [l, m]}, weight: hint, then: {RDAContent: txt, RDAMedia: "n"}}

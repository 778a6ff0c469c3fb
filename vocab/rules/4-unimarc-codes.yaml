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
  - {when: {106$a/0: t}, unless: &played {material: [film, recording, object]}, weight: decisive, then: {RDAMedia: h}}
  - {when: {106$a/0: s}, unless: *played, weight: decisive, then: {RDAMedia: c}}
  - {when: {106$a/0: [d, e, f, h, i, j, r]}, unless: *played, weight: default, then: {RDAMedia: "n"}}

  # Microforms.
  - when: {130$a: {present: true}}
    unless: {accompanying: {present: true}, 325$a: {present: true}, 106$a/0: [d, r], designation: {mentions: printed-text}}
    then: {RDAMedia: h}
  - {when: {130$a/0: a}, refines: true, then: {RDACarrier: ha}}
  - {when: {130$a/0: b}, refines: true, then: {RDACarrier: hb}}
  - {when: {130$a/0: c}, refines: true, then: {RDACarrier: hc}}
  - {when: {130$a/0: d}, refines: true, then: {RDACarrier: hd}}
  - {when: {130$a/0: e}, refines: true, then: {RDACarrier: he}}
  - {when: {130$a/0: f}, refines: true, then: {RDACarrier: hf}}
  - {when: {130$a/0: g}, refines: true, then: {RDACarrier: hg}}
  - {when: {130$a/0: h}, refines: true, then: {RDACarrier: hh}}

  # Electronic resources.
  - {when: {135$a: {present: true}}, unless: {accompanying: {present: true}, 106$a/0: [d, r]}, weight: secondary, then: {RDAMedia: c}}
  - {when: {135$a/1: a}, refines: true, then: {RDACarrier: ca}}
  - {when: {135$a/1: b}, refines: true, then: {RDACarrier: cb}}
  - {when: {135$a/1: c}, refines: true, then: {RDACarrier: ce}}
  - {when: {135$a/1: f}, refines: true, then: {RDACarrier: cf}}
  - {when: {135$a/1: h}, refines: true, then: {RDACarrier: ch}}
  - {when: {135$a/1: j}, refines: true, then: {RDACarrier: ce}}
  - {when: {135$a/1: [m, o]}, refines: true, then: {RDACarrier: cd}}
  - {when: {135$a/1: r}, refines: true, then: {RDACarrier: cr}}
  - {when: {110$a/0: g}, then: {RDACarrier: cr}}
  - {when: {135$a/0: [a, e], label/06: l}, then: {RDAContent: cod}}
  - {when: {135$a/0: [b, f, g], label/06: l}, then: {RDAContent: cop}}
  - {when: {135$a/0: d, label/06: l}, then: {RDAContent: txt}}
  - {when: {139$a/1: b, label/06: l}, then: {RDAContent: cop}}

  # Video, film and projected images.
  - {when: {115$a/15: a, material: film}, then: {RDAContent: tdi, RDACarrier: vc}}
  - {when: {115$a/15: b, material: film}, then: {RDAContent: tdi, RDACarrier: vd}}
  - {when: {115$a/15: c, material: film}, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {115$a/15: d, material: film}, then: {RDAContent: tdi, RDACarrier: vr}}
  - {when: {115$a/16: [a, b, c, i, j], material: film}, weight: loose, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {115$a/16: [d, e, f], material: film}, weight: loose, then: {RDAContent: tdi, RDACarrier: vr}}
  - {when: {115$a/16: [g, h, k, l], material: film}, weight: loose, then: {RDAContent: tdi, RDACarrier: vd}}
  - {when: {115$a/08: a, material: film}, then: {RDAContent: tdi, RDACarrier: mr}}
  - {when: {115$a/08: b, material: film}, then: {RDAContent: tdi, RDACarrier: mc}}
  - {when: {115$a/08: c, material: film}, then: {RDAContent: tdi, RDACarrier: mf}}
  - {when: {115$a/08: g, material: film}, then: {RDAContent: sti, RDACarrier: gc}}
  - {when: {115$a/08: h, material: film}, then: {RDAContent: sti, RDACarrier: gd}}
  - {when: {115$a/08: [i, j], material: film}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {115$a/08: k, material: film}, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {115$a/08: l, material: film}, then: {RDAContent: sti, RDACarrier: gt}}
  - {when: {115$a/0: a, material: film}, then: {RDAContent: tdi, RDAMedia: g}}
  - {when: {115$a/0: b, material: film}, then: {RDAContent: sti, RDAMedia: g}}
  - {when: {115$a/0: c, material: film}, then: {RDAContent: tdi, RDAMedia: v}}

  # Sound.
  - {when: {126$a/0: a, material: recording}, then: {RDACarrier: sd}}
  - {when: {126$a/0: b, material: recording}, then: {RDACarrier: st}}
  - {when: {126$a/0: c, material: recording}, then: {RDACarrier: ss}}
  - {when: {126$a/0: d, material: recording}, then: {RDACarrier: sg}}
  - {when: {126$a/0: e, material: recording}, then: {RDACarrier: sw}}
  - {when: {126$a/0: f, material: recording}, then: {RDACarrier: se}}
  - {when: {126$a/0: g, material: recording}, then: {RDACarrier: sq}}
  - {when: {126$a/0: h, material: recording}, then: {RDACarrier: si}}

  # Pictures and objects.
  - {when: {116$a/16-17: [ae, af, ah, ai, as], material: picture}, weight: secondary, then: {RDACarrier: no}}
  - {when: {116$a/0: [b, d, f, h, i, k], material: picture}, weight: secondary, then: {RDACarrier: nb}}
  - {when: {117$a/00-01: ag, material: object}, then: {RDAContent: tdf, RDACarrier: pp}}

  # Maps.
  - {when: {124$b: a, material: map}, then: {RDAContent: cri, RDACarrier: nc}}
  - {when: {124$b: [c, e], material: map}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {121$a/0: b, material: map}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {121$a/08: c, material: map}, then: {RDAContent: cri, RDACarrier: nc}}
  - {when: {121$a/03-04: [ah, ai], material: map}, then: {RDAMedia: c}}
  - {when: {124$b: [b, d, f, g, h, i, j]}, unless: {material: text}, then: {RDAContent: cri}}
  - {when: {125$a/0: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p], label/06: l}, then: {RDAContent: ntm}}

  # A 105 is for a monograph of text, in any form.
  - {when: {105$a: {present: true}}, unless: {label/06: [l, m]}, weight: hint, then: {RDAContent: txt, RDAMedia: "n"}}

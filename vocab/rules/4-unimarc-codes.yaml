# yaml-language-server: $schema=../schema.json
name: UNIMARCCodedData
description: >-
  The coded data fields of UNIMARC. 130 and 135 may describe a copy or accompanying
  material, so they name a carrier only in a record that is otherwise known to be one.
source: Model-labelled, from the UNIMARC format
flavour: unimarc
rules:
  # Microforms.
  - {when: {130$a/0: a}, refines: true, then: {RDACarrier: ha}}
  - {when: {130$a/0: b}, refines: true, then: {RDACarrier: hb}}
  - {when: {130$a/0: c}, refines: true, then: {RDACarrier: hc}}
  - {when: {130$a/0: d}, refines: true, then: {RDACarrier: hd}}
  - {when: {130$a/0: e}, refines: true, then: {RDACarrier: he}}
  - {when: {130$a/0: f}, refines: true, then: {RDACarrier: hf}}
  - {when: {130$a/0: g}, refines: true, then: {RDACarrier: hg}}
  - {when: {130$a/0: h}, refines: true, then: {RDACarrier: hh}}

  # Electronic resources.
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
  - {when: {115$a/15: a, label/06: g}, then: {RDAContent: tdi, RDACarrier: vc}}
  - {when: {115$a/15: b, label/06: g}, then: {RDAContent: tdi, RDACarrier: vd}}
  - {when: {115$a/15: c, label/06: g}, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {115$a/15: d, label/06: g}, then: {RDAContent: tdi, RDACarrier: vr}}
  - {when: {115$a/16: [a, b, c, i, j], label/06: g}, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {115$a/16: [d, e, f], label/06: g}, then: {RDAContent: tdi, RDACarrier: vr}}
  - {when: {115$a/16: [g, h, k, l], label/06: g}, then: {RDAContent: tdi, RDACarrier: vd}}
  - {when: {115$a/08: a, label/06: g}, then: {RDAContent: tdi, RDACarrier: mr}}
  - {when: {115$a/08: b, label/06: g}, then: {RDAContent: tdi, RDACarrier: mc}}
  - {when: {115$a/08: c, label/06: g}, then: {RDAContent: tdi, RDACarrier: mf}}
  - {when: {115$a/08: g, label/06: g}, then: {RDAContent: sti, RDACarrier: gc}}
  - {when: {115$a/08: h, label/06: g}, then: {RDAContent: sti, RDACarrier: gd}}
  - {when: {115$a/08: [i, j], label/06: g}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {115$a/08: k, label/06: g}, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {115$a/08: l, label/06: g}, then: {RDAContent: sti, RDACarrier: gt}}
  - {when: {115$a/0: a, label/06: g}, then: {RDAContent: tdi, RDAMedia: g}}
  - {when: {115$a/0: b, label/06: g}, then: {RDAContent: sti, RDAMedia: g}}
  - {when: {115$a/0: c, label/06: g}, then: {RDAContent: tdi, RDAMedia: v}}

  # Sound.
  - {when: {126$a/0: a, label/06: [i, j]}, then: {RDACarrier: sd}}
  - {when: {126$a/0: b, label/06: [i, j]}, then: {RDACarrier: st}}
  - {when: {126$a/0: c, label/06: [i, j]}, then: {RDACarrier: ss}}
  - {when: {126$a/0: d, label/06: [i, j]}, then: {RDACarrier: sg}}
  - {when: {126$a/0: e, label/06: [i, j]}, then: {RDACarrier: sw}}
  - {when: {126$a/0: f, label/06: [i, j]}, then: {RDACarrier: se}}
  - {when: {126$a/0: g, label/06: [i, j]}, then: {RDACarrier: sq}}
  - {when: {126$a/0: h, label/06: [i, j]}, then: {RDACarrier: si}}

  # Pictures and objects.
  - {when: {116$a/16-17: [ae, af, ah, ai, as], label/06: k}, then: {RDACarrier: no}}
  - {when: {116$a/0: [b, d, f, h, i, k], label/06: k}, then: {RDACarrier: nb}}
  - {when: {117$a/00-01: ag, label/06: r}, then: {RDAContent: tdf, RDACarrier: pp}}

  # Maps.
  - {when: {124$b: a, label/06: [e, f]}, then: {RDAContent: cri, RDACarrier: nc}}
  - {when: {124$b: [c, e], label/06: [e, f]}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {121$a/0: b, label/06: [e, f]}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {121$a/08: c, label/06: [e, f]}, then: {RDAContent: cri, RDACarrier: nc}}
  - {when: {121$a/03-04: [ah, ai], label/06: [e, f]}, then: {RDAMedia: c}}
  - {when: {124$b: [b, d, f, g, h, i, j]}, unless: {label/06: a}, then: {RDAContent: cri}}
  - {when: {125$a/0: [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p], label/06: l}, then: {RDAContent: ntm}}

# yaml-language-server: $schema=../schema.json
name: MARC21CodedData
description: >-
  MARC 21's 006, 007 and 008. A 007 for a microform or an electronic resource may describe
  a copy, so it names a carrier only in a record that is otherwise known to be one.
source: Model-labelled, from the MARC 21 format
flavour: marc21
rules:
  # Microforms.
  - {when: {007/00-01: ha}, refines: true, then: {RDACarrier: ha}}
  - {when: {007/00-01: hb}, refines: true, then: {RDACarrier: hb}}
  - {when: {007/00-01: hc}, refines: true, then: {RDACarrier: hc}}
  - {when: {007/00-01: hd}, refines: true, then: {RDACarrier: hd}}
  - {when: {007/00-01: he}, refines: true, then: {RDACarrier: he}}
  - {when: {007/00-01: hf}, refines: true, then: {RDACarrier: hf}}
  - {when: {007/00-01: hg}, refines: true, then: {RDACarrier: hg}}
  - {when: {007/00-01: hh}, refines: true, then: {RDACarrier: hh}}
  - {when: {007/00-01: hj}, refines: true, then: {RDACarrier: hj}}
  - {when: {008/23: a, label/06: [a, t, c, d, p]}, then: {RDACarrier: hd}}
  - {when: {008/23: c, label/06: [a, t, c, d, p]}, then: {RDACarrier: hg}}
  - {when: {008/29: a, label/06: [e, f, k]}, then: {RDACarrier: hd}}
  - {when: {008/29: c, label/06: [e, f, k]}, then: {RDACarrier: hg}}

  # Electronic resources.
  - {when: {007/00-01: ca}, refines: true, then: {RDACarrier: ca}}
  - {when: {007/00-01: cb}, refines: true, then: {RDACarrier: cb}}
  - {when: {007/00-01: [cc, ce, cj]}, refines: true, then: {RDACarrier: ce}}
  - {when: {007/00-01: [cd, cm, co]}, refines: true, then: {RDACarrier: cd}}
  - {when: {007/00-01: cf}, refines: true, then: {RDACarrier: cf}}
  - {when: {007/00-01: ch}, refines: true, then: {RDACarrier: ch}}
  - {when: {007/00-01: ck}, refines: true, then: {RDACarrier: ck}}
  - {when: {007/00-01: cr}, refines: true, then: {RDACarrier: cr}}
  - {when: {007/00-01: cs}, refines: true, then: {RDACarrier: cz}}
  - {when: {007/00-01: cr}, unless: {300$a: {present: true}}, then: {RDACarrier: cr}}
  - {when: {008/21: w, label/06: a, label/07: [i, s]}, then: {RDACarrier: cr}}
  - {when: {006/06: o, 006/00: m}, refines: true, then: {RDACarrier: cr}}
  - {when: {008/26: [a, e], label/06: m}, then: {RDAContent: cod}}
  - {when: {008/26: [b, f, g], label/06: m}, then: {RDAContent: cop}}
  - {when: {008/26: c, label/06: m}, then: {RDAContent: sti}}
  - {when: {008/26: d, label/06: m}, then: {RDAContent: txt}}

  # Video, film and projected images.
  - {when: {007/00-01: vc, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: vc}}
  - {when: {007/00-01: vd, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: vd}}
  - {when: {007/00-01: vf, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {007/00-01: vr, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: vr}}
  - {when: {007/00-01: mc, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: mc}}
  - {when: {007/00-01: mf, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: mf}}
  - {when: {007/00-01: mo, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: mo}}
  - {when: {007/00-01: mr, label/06: [g, o]}, then: {RDAContent: tdi, RDACarrier: mr}}
  - {when: {007/00-01: gc, label/06: [g, o]}, then: {RDAContent: sti, RDACarrier: gc}}
  - {when: {007/00-01: gd, label/06: [g, o]}, then: {RDAContent: sti, RDACarrier: gd}}
  - {when: {007/00-01: [gf, go], label/06: [g, o]}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {007/00-01: gs, label/06: [g, o]}, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {007/00-01: gt, label/06: [g, o]}, then: {RDAContent: sti, RDACarrier: gt}}
  - {when: {008/33: v, label/06: g}, then: {RDAContent: tdi, RDAMedia: v}}
  - {when: {008/33: m, label/06: g}, then: {RDAContent: tdi, RDAMedia: g}}
  - {when: {008/33: f, label/06: g}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {008/33: s, label/06: g}, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {008/33: t, label/06: g}, then: {RDAContent: sti, RDACarrier: gt}}

  # Sound.
  - {when: {007/00-01: sb, label/06: [i, j]}, then: {RDACarrier: sb}}
  - {when: {007/00-01: sd, label/06: [i, j]}, then: {RDACarrier: sd}}
  - {when: {007/00-01: se, label/06: [i, j]}, then: {RDACarrier: se}}
  - {when: {007/00-01: sg, label/06: [i, j]}, then: {RDACarrier: sg}}
  - {when: {007/00-01: si, label/06: [i, j]}, then: {RDACarrier: si}}
  - {when: {007/00-01: sq, label/06: [i, j]}, then: {RDACarrier: sq}}
  - {when: {007/00-01: ss, label/06: [i, j]}, then: {RDACarrier: ss}}
  - {when: {007/00-01: st, label/06: [i, j]}, then: {RDACarrier: st}}
  - {when: {007/00-01: sw, label/06: [i, j]}, then: {RDACarrier: sw}}
  - {when: {007/00-01: sr, label/06: [i, j]}, then: {RDACarrier: cr}}

  # Pictures and objects.
  - {when: {007/00-01: [ka, ko, kp], label/06: k}, then: {RDACarrier: no}}
  - {when: {007/00-01: [kd, kf, kh, ki, kj, kk, kl, kn, ks, kv], label/06: k}, then: {RDACarrier: nb}}
  - {when: {008/33: o, label/06: k}, then: {RDACarrier: no}}
  - {when: {008/33: p, label/06: r}, then: {RDAContent: tdf, RDACarrier: pp}}

  # Maps.
  - {when: {007/00-01: ad, label/06: [e, f]}, then: {RDAContent: cri, RDACarrier: nc}}
  - {when: {007/00-01: aq, label/06: [e, f]}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {007/00: d, label/06: [e, f]}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {008/25: d, label/06: [e, f]}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {008/25: e, label/06: [e, f]}, then: {RDAContent: cri, RDACarrier: nc}}

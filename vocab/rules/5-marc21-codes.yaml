# yaml-language-server: $schema=../schema.json
name: MARC21CodedData
description: >-
  MARC 21's 006, 007 and 008. A 007 that does not fit the type of record may describe
  accompanying material, or a copy that also exists, so it yields to the extent.
source: Model-labelled, from the MARC 21 format
flavour: marc21
witness: coded
rules:
  # The form of item. A reproduction is described by the extent of its original.
  - when: {008/23: o, label/06: &at23 [a, t, c, d, m, p]}  # online
    unless: &disc {extent: {names: [cd, dvd, blu-ray, cd-rom, dvd-rom, computer-disc, videodisc, audio-disc]}}
    weight: decisive
    then: &online {RDACarrier: cr}
  - {when: {008/29: o, label/06: &at29 [e, f, k]}, unless: *disc, weight: decisive, then: *online}  # online
  - {when: {008/23: o, label/06: *at23}, then: *online}  # online
  - {when: {008/29: o, label/06: *at29}, then: *online}  # online
  - {when: {008/23: [q, s], label/06: *at23}, weight: decisive, then: &computer {RDAMedia: c}}  # direct electronic; electronic
  - {when: {008/29: [q, s], label/06: *at29}, weight: decisive, then: *computer}  # direct electronic; electronic
  - {when: {008/23: [a, b, c], label/06: *at23}, weight: decisive, then: &microform {RDAMedia: h}}  # microfilm; microfiche; microopaque
  - {when: {008/29: [a, b, c], label/06: *at29}, weight: decisive, then: *microform}  # microfilm; microfiche; microopaque
  - {when: {008/23: a, label/06: *at23}, weight: loose, then: {RDACarrier: hd}}  # microfilm
  - {when: {008/29: a, label/06: *at29}, weight: loose, then: {RDACarrier: hd}}  # microfilm
  - {when: {008/23: b, label/06: *at23}, then: {RDACarrier: he}}  # microfiche
  - {when: {008/29: b, label/06: *at29}, then: {RDACarrier: he}}  # microfiche
  - {when: {008/23: c, label/06: *at23}, then: {RDACarrier: hg}}  # microopaque
  - {when: {008/29: c, label/06: *at29}, then: {RDACarrier: hg}}  # microopaque
  - {when: {008/23: [d, f, r], label/06: *at23}, weight: default, then: {RDAMedia: "n"}}  # large print; braille; regular print reproduction

  # A film or a recording is streamed if its 007 agrees. Else the code may be a stray one.
  - {when: {008/23: o, material: recording, 007/00-01: &remote [cr, sr]}, weight: decisive, then: *online}  # online
  - {when: {008/29: o, label/06: [g, o, r], 007/00-01: *remote}, weight: decisive, then: *online}  # online
  - {when: {008/23: o, material: recording}, then: *online}  # online
  - {when: {008/29: o, label/06: [g, o, r]}, then: *online}  # online
  - {when: {008/21: w, label/06: a, label/07: [i, s]}, then: *online}  # updating web site
  - {when: {006/06: o, 006/00: m}, unless: {extent: {present: true}, "530": {present: true}}, weight: secondary, then: *online}  # online
  - {when: {006/06: o, 006/00: m}, refines: true, then: *online}  # online

  # The category of a 007 gives the media type.
  - {when: {007/00: v, material: film}, unless: {007/00-01: cr}, then: &video {RDAContent: tdi, RDAMedia: v}}  # videorecording
  - {when: {007/00: m, material: film}, then: {RDAContent: tdi, RDAMedia: g}}  # motion picture
  - {when: {007/00: g, material: stills}, then: {RDAContent: sti, RDAMedia: g}}  # projected graphic
  - {when: {007/00: s, material: recording}, unless: {007/00-01: *remote}, then: &audio {RDAMedia: s}}  # sound recording
  - {when: {007/00: c, material: electronic}, then: *computer}  # electronic resource
  - {when: {007/00: a, material: map}, unless: {material: electronic}, weight: default, then: {RDAContent: cri, RDAMedia: "n"}}  # map
  - {when: {007/00: d, material: map}, weight: default, then: &unmediated {RDAMedia: "n"}}  # globe
  - {when: {007/00: k, material: picture}, weight: default, then: {RDAContent: sti, RDAMedia: "n"}}  # nonprojected graphic
  - {when: {007/00: q, material: score}, weight: default, then: {RDAContent: ntm}}  # notated music
  - {when: {007/00: t, material: [text, manuscript]}, weight: default, then: {RDAContent: txt}}  # text
  - {when: {007/00: [t, q, f]}, weight: default, then: *unmediated}  # text; notated music; tactile material
  # Nothing else explains the 007 of a microform, or one beside a note or a designation in any language.
  - when: {007/00: h, label/06: [*at23, *at29]}
    unless: &aside
      accompanying: {present: true}
      "530": {present: true}
      533$5: {present: true}
      007/00: t
      008/23: [d, f, r]
      material: [kit, direct access]
    weight: decisive
    then: *microform
  - {when: {007/00: c, 533$a: {present: true}, label/06: *at23}, unless: *aside, weight: decisive, then: *computer}  # electronic resource
  - {when: {007/00: c, designation: {present: true}, material: text}, unless: *aside, weight: firm, then: *computer}  # electronic resource
  # The note of an online resource is often about its printed edition.
  - {when: {007/00-01: cr, count: "1#"}, unless: {007/00: t, material: kit}, weight: secondary, then: *online}  # remote
  - {when: {007/00: c}, unless: *aside, weight: secondary, then: *computer}  # electronic resource
  - {when: {007/00: v}, unless: *aside, weight: secondary, then: *video}  # videorecording
  - {when: {007/00: s}, unless: *aside, weight: secondary, then: *audio}  # sound recording
  - {when: {007/00: v}, refines: true, then: {RDAMedia: v}}  # videorecording
  - {when: {007/00: s}, refines: true, then: {RDAMedia: s}}  # sound recording
  - {when: {007/00-01: sr}, weight: secondary, then: *online}  # online resource

  # Its second position gives the carrier, once the media type is known.
  - {when: {007/00-01: ha}, refines: true, then: {RDACarrier: ha}}  # aperture card
  - {when: {007/00-01: hb}, refines: true, then: {RDACarrier: hb}}  # microfilm cartridge
  - {when: {007/00-01: hc}, refines: true, then: {RDACarrier: hc}}  # microfilm cassette
  - {when: {007/00-01: hd}, refines: true, then: {RDACarrier: hd}}  # microfilm reel
  - {when: {007/00-01: he}, refines: true, then: {RDACarrier: he}}  # microfiche
  - {when: {007/00-01: hf}, refines: true, then: {RDACarrier: hf}}  # microfiche cassette
  - {when: {007/00-01: hg}, refines: true, then: {RDACarrier: hg}}  # microopaque
  - {when: {007/00-01: hh}, refines: true, then: {RDACarrier: hh}}  # microfilm slip
  - {when: {007/00-01: hj}, refines: true, then: {RDACarrier: hj}}  # microfilm roll
  - {when: {007/00-01: ca}, refines: true, then: {RDACarrier: ca}}  # tape cartridge
  - {when: {007/00-01: cb}, refines: true, then: {RDACarrier: cb}}  # chip cartridge
  # Codes for: computer optical disc cartridge; computer disc cartridge, type unspecified; magnetic disk.
  - {when: {007/00-01: [cc, ce, cj]}, refines: true, then: {RDACarrier: ce}}
  - {when: {007/00-01: [cd, cm, co]}, refines: true, then: {RDACarrier: cd}}  # computer disc, type unspecified; magneto-optical disc; optical disc
  - {when: {007/00-01: cf}, refines: true, then: {RDACarrier: cf}}  # tape cassette
  - {when: {007/00-01: ch}, refines: true, then: {RDACarrier: ch}}  # tape reel
  - {when: {007/00-01: ck}, refines: true, then: {RDACarrier: ck}}  # computer card
  - {when: {007/00-01: cr}, refines: true, then: {RDACarrier: cr}}  # remote
  - {when: {007/00-01: cs}, refines: true, then: {RDACarrier: cz}}  # standalone device
  - {when: {007/00-01: sb}, refines: true, then: {RDACarrier: sb}}  # belt
  - {when: {007/00-01: se}, refines: true, then: {RDACarrier: se}}  # cylinder
  - {when: {007/00-01: sg}, refines: true, then: {RDACarrier: sg}}  # sound cartridge
  - {when: {007/00-01: si}, refines: true, then: {RDACarrier: si}}  # sound-track film
  - {when: {007/00-01: sq}, refines: true, then: {RDACarrier: sq}}  # roll
  - {when: {007/00-01: ss}, refines: true, then: {RDACarrier: ss}}  # sound cassette
  - {when: {007/00-01: st}, refines: true, then: {RDACarrier: st}}  # sound-tape reel
  - {when: {007/00-01: sw}, refines: true, then: {RDACarrier: sw}}  # wire recording
  - {when: {007/00-01: vc}, refines: true, then: {RDACarrier: vc}}  # videocartridge
  - {when: {007/00-01: vf}, refines: true, then: {RDACarrier: vf}}  # videocassette
  - {when: {007/00-01: vr}, refines: true, then: {RDACarrier: vr}}  # videoreel
  - {when: {007/00-01: mc}, refines: true, then: {RDACarrier: mc}}  # film cartridge
  - {when: {007/00-01: mf}, refines: true, then: {RDACarrier: mf}}  # film cassette
  - {when: {007/00-01: mo}, refines: true, then: {RDACarrier: mo}}  # film roll
  - {when: {007/00-01: mr}, refines: true, then: {RDACarrier: mr}}  # film reel
  - {when: {007/00-01: gc}, refines: true, then: {RDACarrier: gc}}  # filmstrip cartridge
  - {when: {007/00-01: gd}, refines: true, then: {RDACarrier: gd}}  # filmslip
  - {when: {007/00-01: [gf, go]}, refines: true, then: {RDACarrier: gf}}  # filmstrip, type unspecified; filmstrip roll
  - {when: {007/00-01: gs}, refines: true, then: {RDACarrier: gs}}  # slide
  - {when: {007/00-01: gt}, refines: true, then: {RDACarrier: gt}}  # transparency
  # A player with its content often has the 007 of the disc that it replaces.
  - {when: {007/00-01: sd}, unless: &player {material: direct access}, refines: true, then: {RDACarrier: sd}}  # sound disc
  - {when: {007/00-01: vd}, unless: *player, refines: true, then: {RDACarrier: vd}}  # videodisc

  # Computer files.
  - {when: {008/26: [a, e], label/06: m}, then: {RDAContent: cod}}  # numeric data; bibliographic data
  - {when: {008/26: [b, f, g], label/06: m}, then: {RDAContent: cop}}  # computer program; font; game
  - {when: {008/26: c, label/06: m}, then: {RDAContent: sti}}  # representational
  - {when: {008/26: d, label/06: m}, then: {RDAContent: txt}}  # document

  # The type of visual material. A film that is streamed is still a "videorecording".
  - {when: {008/33: v, material: film}, weight: default, then: *video}
  - {when: {008/33: m, material: film}, weight: secondary, then: {RDAContent: tdi, RDAMedia: g}}  # motion picture
  - {when: {008/33: f, material: film}, weight: loose, then: {RDAContent: sti, RDACarrier: gf}}  # filmstrip
  - {when: {008/33: s, material: film}, weight: loose, then: {RDAContent: sti, RDACarrier: gs}}  # slide
  - {when: {008/33: t, material: film}, weight: loose, then: {RDAContent: sti, RDACarrier: gt}}  # transparency
  - {when: {008/33: p, material: object}, then: {RDAContent: tdf, RDACarrier: pp}}  # microscope slide
  # Codes for: art original; art reproduction; diorama; game; model; realia; toy.
  - {when: {008/33: [a, c, d, g, q, r, w], material: object}, then: {RDAContent: tdf, RDACarrier: nr}}

  # Pictures.
  - {when: {007/00-01: [ka, ko, kp], material: picture}, weight: secondary, then: {RDACarrier: no}}  # activity card; flash card; postcard
  # Codes for: drawing; photomechanical print; photoprint; picture; print; poster; technical drawing; chart; study
  # print; photograph, type unspecified.
  - {when: {007/00-01: [kd, kf, kh, ki, kj, kk, kl, kn, ks, kv], material: picture}, weight: secondary, then: {RDACarrier: nb}}
  - {when: {008/33: o, material: picture}, weight: secondary, then: {RDACarrier: no}}  # flash card

  # Maps.
  - {when: {007/00-01: ad, material: map}, weight: loose, then: &atlas {RDAContent: cri, RDACarrier: nc}}  # atlas
  - {when: {008/25: e, material: map}, weight: loose, then: *atlas}  # atlas
  # Codes for: model; celestial globe; planetary or lunar globe; terrestrial globe; satellite globe; earth moon globe;
  # unspecified; other.
  - {when: {007/00-01: [aq, da, db, dc, dd, de, du, dz], material: map}, then: &globe {RDAContent: crf, RDACarrier: nr}}
  - {when: {008/25: d, material: map}, then: *globe}  # globe

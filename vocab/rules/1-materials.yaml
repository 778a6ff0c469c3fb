# yaml-language-server: $schema=../schema.json
name: Materials
description: >-
  The broad kinds of material that the type of record and the coded data show. They have no
  language, so the other rules read words in their light. A record may be of several.
source: Model-labelled, from the UNIMARC and MARC 21 formats
places:
  extent: {unimarc: 215$a, marc21: 300$a}
  wording: {unimarc: 215$a, marc21: 300$a}  # the extent again, for a rule that tests it twice
  count: {unimarc: 215$a/00-01, marc21: 300$a/00-01}
  details: {unimarc: 215$c, marc21: 300$b}
  dimensions: {unimarc: 215$d, marc21: 300$c}
  accompanying: {unimarc: 215$e, marc21: 300$e}
  designation: {unimarc: 200$b, marc21: 245$h}
  genre: {unimarc: 608$a, marc21: 655$a}
  subdivision: {unimarc: 608$x, marc21: 655$x}  # of a genre
rules:
  # UNIMARC's b, l and m are manuscripts, electronic resources and kits. MARC 21 has t, m and o for these.
  - {when: {label/06: a}, material: text}
  - {when: {label/06: b}, flavour: unimarc, material: manuscript}
  - {when: {label/06: [t, p]}, flavour: marc21, material: manuscript}
  - {when: {label/06: [c, d]}, material: score}
  - {when: {label/06: [e, f]}, material: map}
  - {when: {label/06: g}, material: film}
  - {when: {label/06: [i, j]}, material: recording}
  - {when: {label/06: k}, material: picture}
  - {when: {label/06: r}, material: object}
  - {when: {label/06: l}, flavour: unimarc, material: electronic}
  - {when: {label/06: m}, flavour: marc21, material: electronic}
  - {when: {label/06: m}, flavour: unimarc, material: kit, parts: true}
  - {when: {label/06: o}, flavour: marc21, material: kit, parts: true}
  - {when: {designation: {mentions: kit}}, unless: {label/06: r}, material: kit, parts: true}

  # The form of item is at 008/29 for maps and visual materials, and else at 008/23.
  - {flavour: marc21, when: {008/23: [o, q, s], label/06: [a, t, c, d, p]}, material: electronic}  # online; direct electronic; electronic
  - {flavour: marc21, when: {008/29: [o, q, s], label/06: [e, f, k]}, material: electronic}  # online; direct electronic; electronic
  - {flavour: unimarc, when: {106$a/0: s}, unless: &played {label/06: [g, i, j, r]}, material: electronic}  # electronic
  - {when: {designation: {mentions: [electronic, e-book]}}, unless: *played, material: electronic}
  - {flavour: marc21, when: {007/00-01: co, label/06: a}, unless: {007/00: [s, v]}, material: computer disc}  # optical disc
  - {flavour: marc21, when: {008/23: q, label/06: [a, t, c, d, i, j, m, p]}, material: direct access}  # direct electronic
  - {flavour: marc21, when: {008/29: q, label/06: [e, f, g, k, o, r]}, material: direct access}  # direct electronic

  # The record's own codes may say that its disc is for a computer.
  - {flavour: unimarc, when: {181$c: [cod, cop]}, material: computer disc}
  - {flavour: unimarc, when: {182$a: b}, unless: {182$a: [a, g]}, material: computer disc}
  - {flavour: unimarc, when: {182$c: c}, unless: {182$c: [s, v]}, material: computer disc}
  - {flavour: unimarc, when: {183$a: cd}, unless: {183$a: [sd, vd]}, material: computer disc}
  - {flavour: marc21, when: {336$b: [cod, cop]}, material: computer disc}
  - {flavour: marc21, when: {337$b: c}, unless: {337$b: [s, v]}, material: computer disc}
  - {flavour: marc21, when: {338$b: cd}, unless: {338$b: [sd, vd]}, material: computer disc}

  # Libraries file video games under every type of record.
  - {when: {designation: {mentions: [video-game, console]}}, material: video game}
  - when: {genre: {mentions: video-game}}
    unless: {label/06: [a, i, j], genre: {mentions: about}, subdivision: &any {present: true}, 655$v: *any, 008/33: v}
    material: video game
  - {flavour: marc21, when: {008/26: g, label/06: m}, material: video game}  # game

  # Type g also covers still images that are projected.
  - {flavour: marc21, when: {008/33: [f, s, t], label/06: g}, material: stills}  # filmstrip; slide; transparency
  - {flavour: marc21, when: {007/00: g, label/06: g}, unless: {007/00: [m, v]}, material: stills}  # projected graphic
  - {flavour: unimarc, when: {115$a/0: b, label/06: g}, material: stills}  # visual projection
  - {when: {designation: {mentions: [slide, filmstrip, transparency, projected]}, label/06: g}, material: stills}

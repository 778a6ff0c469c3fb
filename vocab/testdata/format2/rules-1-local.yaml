name: Local
description: What our own fields say.
source: A made-up cataloguing manual
places:
  shelf: {unimarc: 995$e, marc21: 952$c}
  fund: {unimarc: 995$h}
  kind: {marc21: 942$c/0-1}
  illustrations: {unimarc: details}
rules:
  - reason: every key
    flavour: unimarc
    when: {995$r: [cd, lp], label/06: j}
    unless: {extent: {words: cassette*}, 099$t: k7}
    then: {RDAContent: prm, RDAMedia: s, RDACarrier: sd}
    strong: true
    refines: true
    parts: false

  - reason: places by tag
    when:
      "001": a
      099$t: b
      099 $u: c
      099$9: d
      099$A: e
      CAT$a: f
      Z30$m: g
    then: &text {RDAContent: txt}

  - reason: places by position
    when:
      label/06: a
      leader/7: m
      LDR/17-18: "#i"
      008/23: "#"
      008/24-27: [b, "bc##"]
      115$a/15: c
      115 $a/0-1: ca
      100$a/100: 0
    then: *text

  - reason: built-in names of places
    when: {extent: a, details: b, dimensions: c, designation: d, genre: e}
    then: *text

  - reason: our names of places
    when: {shelf: a, fund: b, kind: dv, illustrations: c}
    then: *text

  - reason: is
    when:
      099$a: {is: Livre imprimé}
      099$b: {is: &discs [cd, dvd]}
      099$c: [no, 01, 1.0, true]
      099$d: [*discs, [lp, cd], "33, 45"]
      008/23: {is: [o, q]}
    then: *text

  - reason: words
    when: {099$a: {words: compact dis*}, genre: {words: [bande* dessinée*, комикс*]}, 099$b: {words: [*discs, lp]}}
    then: *text

  - reason: unit
    when: {extent: {unit: dvd rom*}, 215$a: {unit: [disque*, *discs]}, 300$a: {unit: videodisc*}}
    then: *text

  - reason: present
    when: {"856": {present: true}, 856$u: {present: true}, "007": {present: true}, 008/23: {present: true}}
    unless: {shelf: {present: true}}
    then: *text

  - {reason: several contents, when: &local {099$t: x}, then: {RDAContent: [txt, sti]}}
  - reason: a content that has no code
    when: *local
    then: {RDAContent: "http://rdaregistry.info/termList/RDAContentType/1024"}
  - {reason: a media type, when: *local, then: {RDAMedia: c}, strong: false, refines: false}
  - {reason: a carrier, when: *local, then: {RDACarrier: [vd]}, refines: true}
  - {reason: a French carrier, when: *local, then: {RDAFRCarrier: cae}, strong: true}
  - {reason: a kit, when: *local, parts: true}
  - {reason: a kit with a content, when: *local, parts: true, then: *text}

  - &base
    reason: >
      a base
      for others
    flavour: marc21
    when: *local
    then: *text
  - <<: *base
    reason: merged keys
    when: {<<: [*local, {099$u: y}], 099$v: z}

  - {when: *local, unless: {}, then: *text}

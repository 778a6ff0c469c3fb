# yaml-language-server: $schema=../schema.json
name: SuggestedTypes
description: >-
  The resource types that a record suggests. The table PartToType says which of them its contents
  and carriers bear out. These rules give no code, and are tried only when types are asked for.
  They name no unit that the other rules lack, since that would change how an extent is read.
source: Model-labelled, from the UNIMARC and MARC 21 formats
witness: coded
places:
  edition: {unimarc: 205$a, marc21: 250$a}
  system: {marc21: 538$a}
  encoding: {marc21: 347$b}
  type-size: {marc21: 340$n}
rules:
  # Positions 6 and 7 of the label count without inference too.
  - {when: {label/06: a}, witness: type, then: {ResourceType: book}}
  - {when: {label/06: b}, witness: type, then: {ResourceType: manuscript}}
  - {when: {label/06: [t, p]}, flavour: marc21, witness: type, then: {ResourceType: manuscript}}
  - {when: {label/06: [c, d]}, witness: type, then: {ResourceType: score}}
  - {when: {label/06: [e, f]}, witness: type, then: {ResourceType: map}}
  - {when: {label/06: g}, witness: type, then: {ResourceType: video}}
  - {when: {label/06: i}, witness: type, then: {ResourceType: audiobook}}
  - {when: {label/06: j}, witness: type, then: {ResourceType: music}}
  - {when: {label/06: k}, witness: type, then: {ResourceType: image}}
  - {when: {label/06: r}, witness: type, then: {ResourceType: object}}
  - {when: {label/07: s}, witness: type, then: {ResourceType: periodical}}
  - {when: {label/07: a}, witness: type, then: {ResourceType: article}}
  - {when: {label/07: b}, flavour: marc21, witness: type, then: {ResourceType: article}}
  - {when: {label/07: i}, witness: type, then: {ResourceType: website}}

  # A serial whose label was left at the default. One issue of it would have an ISBN, or no frequency.
  # Codes for: periodical; newspaper.
  - {when: {110$a/0: [a, c]}, unless: &not-serial {"010": {present: true}, label/07: [a, i]}, flavour: unimarc, then: &periodical {ResourceType: periodical}}
  - {when: {"326": &any {present: true}, "011": *any}, unless: *not-serial, flavour: unimarc, witness: note, then: *periodical}
  - {when: {"326": *any, "207": *any}, unless: *not-serial, flavour: unimarc, witness: note, then: *periodical}

  # Comics, but not books about them.
  - {when: {105$a/04-07: t}, flavour: unimarc, then: &comic {ResourceType: comic}}  # cartoons or comic strips
  - {when: {008/24-27: "6", label/06: [a, t]}, flavour: marc21, then: *comic}
  - {when: {designation: &comics {mentions: [comics, comic-book]}}, witness: designation, then: *comic}
  - {when: {genre: *comics}, unless: &about {subdivision: {present: true}, genre: {mentions: about}}, witness: note, then: *comic}
  - {when: {genre: comic}, unless: *about, witness: note, then: *comic}

  # Large print.
  - {when: {106$a/0: d}, flavour: unimarc, then: &large-print {ResourceType: large-print}}
  - {when: {008/23: d, label/06: [a, t]}, flavour: marc21, then: *large-print}  # large print
  - {when: {007/00-01: tb}, flavour: marc21, then: *large-print}  # large print
  - {when: {extent: &large {mentions: large-print}}, witness: extent, then: *large-print}
  - {when: {details: *large}, witness: extent, then: *large-print}
  - {when: {designation: *large}, witness: designation, then: *large-print}
  - {when: {edition: *large}, witness: note, then: *large-print}
  - {when: {genre: *large}, witness: note, then: *large-print}
  - {when: {type-size: *large}, witness: note, then: *large-print}

  # A DVD, unless something speaks of another disc. A 007 is read from its start, since its
  # position 4 means something else for sound.
  - when: {extent: &dvd {mentions: [dvd, video-dvd]}}
    unless: &not-dvd
      wording: &other-disc {mentions: [blu-ray, dvd-rom, other-videodisc]}
      details: &blu-ray {mentions: blu-ray}
      designation: *other-disc
      edition: *blu-ray
      system: {mentions: [blu-ray, other-videodisc]}
      extent: {names: bd}
      encoding: *blu-ray
      115$a/16: l
      007/00-04: &blu-ray-007 ["vd#bs", "vd#cs", "vd#ms", "vd#us", "vd|bs", "vd|cs", "vd|ms", "vd||s", "vd#|s", vd-bs, vd-cs]
    witness: extent
    then: &is-dvd {ResourceType: dvd}
  - {when: {details: *dvd}, unless: *not-dvd, witness: extent, then: *is-dvd}
  - {when: {115$a/16: k}, unless: *not-dvd, flavour: unimarc, then: *is-dvd}  # dvd-video
  - when: {007/00-04: &dvd-007 ["vd#bv", "vd#cv", "vd#mv", "vd#uv", "vd|bv", "vd|cv", "vd|mv", "vd||v", "vd#|v", vd-bv, vd-cv]}  # dvd
    unless: *not-dvd
    flavour: marc21
    then: *is-dvd
  - {when: {designation: *dvd}, unless: *not-dvd, witness: designation, then: *is-dvd}
  - {when: {encoding: *dvd}, unless: *not-dvd, witness: note, then: *is-dvd}
  - {when: {system: *dvd}, unless: *not-dvd, witness: note, then: *is-dvd}

  # A Blu-ray, unless something says DVD. Its note often says that it will not play as one.
  - when: {extent: *blu-ray}
    unless: &not-blu-ray {wording: *dvd, encoding: *dvd, 115$a/16: k, 007/00-04: *dvd-007}
    witness: extent
    then: &is-blu-ray {ResourceType: blu-ray}
  - {when: {extent: {names: blu-ray}}, unless: {115$a/16: k, 007/00-04: *dvd-007}, witness: extent, then: *is-blu-ray}
  - {when: {extent: {words: [dvd blu ray*, dvd bluray*]}}, unless: {115$a/16: k, 007/00-04: *dvd-007}, witness: extent, then: *is-blu-ray}
  - {when: {details: *blu-ray}, unless: *not-blu-ray, witness: extent, then: *is-blu-ray}
  - {when: {115$a/16: l}, unless: *not-blu-ray, flavour: unimarc, then: *is-blu-ray}  # blu-ray
  - {when: {007/00-04: *blu-ray-007}, unless: *not-blu-ray, flavour: marc21, then: *is-blu-ray}  # blu-ray disc
  - {when: {designation: *blu-ray}, unless: *not-blu-ray, witness: designation, then: *is-blu-ray}
  - {when: {encoding: *blu-ray}, unless: *not-blu-ray, witness: note, then: *is-blu-ray}
  - {when: {system: *blu-ray}, unless: {system: *dvd, wording: *dvd, designation: *dvd, encoding: *dvd, 007/00-04: *dvd-007}, witness: note, then: *is-blu-ray}

  # A compact disc, unless something speaks of another disc.
  - when: {extent: &cd {mentions: [cd, audio-cd, mp3-disc, cd-rom]}}
    unless: &not-cd
      wording: {mentions: [vinyl, microgroove, shellac, dvd, blu-ray]}
      details: {mentions: [vinyl, microgroove, shellac, dvd, blu-ray]}
      126$a/1: [a, b, c, d]
      007/00-03: [&vinyl-007 ["sd#b", "sd#c", "sd|b", "sd|c", sd-b, sd-c], &shellac-007 ["sd#d", "sd|d", sd-d]]
    witness: extent
    then: &is-cd {ResourceType: [music-cd, audiobook-cd]}
  - {when: {extent: {names: [cd, audio-cd, mp3-disc]}}, unless: {126$a/1: [a, b, c, d], 007/00-03: *vinyl-007}, witness: extent, then: *is-cd}
  - {when: {details: *cd}, unless: *not-cd, witness: extent, then: *is-cd}
  - {when: {126$a/1: g}, unless: *not-cd, flavour: unimarc, then: *is-cd}  # 1.4 m. per second
  - {when: {126$a/4: h}, unless: *not-cd, flavour: unimarc, then: *is-cd}  # 4¾ in.
  - {when: {007/00-03: &cd-007 ["sd#f", "sd|f", sd-f]}, unless: *not-cd, flavour: marc21, then: *is-cd}  # 1.4 m. per second
  - {when: {designation: *cd}, unless: *not-cd, witness: designation, then: *is-cd}
  - {when: {encoding: *cd}, unless: *not-cd, witness: note, then: *is-cd}
  - {when: {system: *cd, material: recording}, unless: *not-cd, witness: note, then: *is-cd}
  - {when: {dimensions: &cd-size {words: [12 cm, 4 3 4 in]}, extent: {names: [audio-disc, disc]}}, unless: *not-cd, witness: extent, then: *is-cd}

  # A record of 33 or 45 turns. One of 78 is of shellac.
  - when: {extent: &vinyl {mentions: [vinyl, microgroove]}}
    unless: &not-vinyl
      wording: {mentions: [cd, audio-cd, shellac]}
      details: {mentions: shellac}
      dimensions: *cd-size
      126$a/1: [d, g]
      007/00-03: [*cd-007, *shellac-007]
    witness: extent
    then: &is-vinyl {ResourceType: vinyl}
  - {when: {details: *vinyl}, unless: *not-vinyl, witness: extent, then: *is-vinyl}
  - {when: {126$a/1: [b, c]}, unless: *not-vinyl, flavour: unimarc, then: *is-vinyl}  # 33 1/3 rpm; 45 rpm
  - {when: {007/00-03: *vinyl-007}, unless: *not-vinyl, flavour: marc21, then: *is-vinyl}  # 33 1/3 rpm; 45 rpm
  - {when: {designation: *vinyl}, unless: *not-vinyl, witness: designation, then: *is-vinyl}

  # Games and toys.
  - {when: {117$a/00-01: [ah, ap, aq, ar]}, flavour: unimarc, then: &game {ResourceType: game}}  # jigsaws; games and recreation; toys; dolls
  - {when: {008/33: [g, w], label/06: [r, o]}, flavour: marc21, then: *game}  # game; toy
  - {when: {extent: {names: game}, label/06: r}, witness: extent, then: *game}
  - {when: {extent: {mentions: toy}, label/06: r}, witness: extent, then: *game}
  - {when: {designation: {mentions: [game, toy]}}, unless: {designation: {mentions: book}}, witness: designation, then: *game}
  - {when: {genre: {mentions: toy}, label/06: r}, witness: note, then: *game}

  # Video games.
  - {when: {135$a/0: g}, unless: {label/06: [g, i, j]}, flavour: unimarc, then: &video-game {ResourceType: video-game}}
  - {when: {139$a/2: l, 139$a/1: b}, flavour: unimarc, then: *video-game}  # компьютерные игры (RUSMARC: computer games)
  - {when: {008/26: g, label/06: m}, flavour: marc21, then: *video-game}  # game
  - {when: {extent: &console {mentions: [video-game, console]}}, witness: extent, then: *video-game}
  - {when: {extent: {names: [game, game-card]}, material: electronic}, unless: {wording: {mentions: dataset}}, witness: extent, then: *video-game}
  - {when: {designation: *console}, witness: designation, then: *video-game}
  - {when: {genre: {mentions: video-game}, material: video game}, witness: note, then: *video-game}

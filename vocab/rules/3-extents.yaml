# yaml-language-server: $schema=../schema.json
name: Extents
description: >-
  What the first unit of an extent means. The words are in the folder "words", one file for
  each language. Of several rules that read the same words, the first counts.
source: Model-labelled, from cataloguing practice
witness: extent
rules:
  # In an object, these words start the name of a device, such as "microfiche reader".
  - when: {extent: {names: [microfiche, microfilm, slide, map, score, dvd, videodisc, videocassette]}, material: object}
    weight: loose
    then: &object {RDAContent: tdf, RDACarrier: nr}

  # In "12 maps on 1 CD-ROM" and "45 p. (PDF)", the first unit is that of an original.
  - {when: {extent: {mentions: microfiche}, wording: &on {mentions: "on"}}, weight: decisive, then: {RDACarrier: he}}
  - {when: {extent: {mentions: microfilm}, wording: *on}, weight: decisive, then: {RDACarrier: hd}}
  - {when: {extent: {mentions: [cd-rom, dvd-rom]}, wording: *on}, weight: decisive, then: {RDACarrier: cd}}
  - when: {extent: {mentions: cd}, wording: *on}
    unless: {extent: {mentions: cd-rom}, material: [electronic, computer disc, map, picture]}
    weight: decisive
    then: {RDACarrier: sd}
  - when: {extent: {mentions: computer-file}, wording: {names: [volume, pages, short-paper]}}
    weight: decisive
    then: {RDAMedia: c}

  # These units are those of a copy, so they outweigh what describes its original.
  - {when: {extent: {names: online}}, weight: decisive, strong: true, then: {RDACarrier: cr, RDAFRCarrier: ceb}}
  - {when: {extent: {names: internet}}, unless: {material: object}, weight: decisive, then: {RDACarrier: cr}}
  - when: {extent: {names: microfiche}}
    unless: {extent: {mentions: cassette}}
    weight: decisive
    strong: true
    then: {RDACarrier: he}
  - {when: {extent: {names: microfiche}}, weight: decisive, then: {RDAMedia: h}}
  - {when: {extent: {names: microfiche-cassette}}, weight: decisive, strong: true, then: {RDACarrier: hf}}
  - {when: {extent: {names: microfilm-cassette}}, weight: decisive, strong: true, then: {RDACarrier: hc}}
  - {when: {extent: {names: microfilm-cartridge}}, weight: decisive, strong: true, then: {RDACarrier: hb}}
  - {when: {extent: {names: microfilm-roll}}, weight: decisive, then: {RDACarrier: hj}}
  - {when: {extent: {names: microfilm-slip}}, weight: decisive, then: {RDACarrier: hh}}
  - {when: {extent: {names: microfilm}}, weight: decisive, then: {RDACarrier: hd}}
  - {when: {extent: {names: microopaque}}, weight: decisive, strong: true, then: {RDACarrier: hg}}
  - {when: {extent: {names: aperture-card}}, weight: decisive, strong: true, then: {RDACarrier: ha}}

  # Computer carriers.
  - {when: {extent: {names: dvd-rom}}, strong: true, then: {RDACarrier: cd, RDAFRCarrier: cdk}}
  # A talking book on CD-ROM is often coded as an audio disc.
  - {when: {extent: {names: cd-rom}, material: recording}, then: {RDACarrier: cd}}
  - {when: {extent: {names: cd-rom}}, strong: true, then: {RDACarrier: cd, RDAFRCarrier: cde}}
  - {when: {extent: {names: computer-disc}}, then: &computer-disc {RDACarrier: cd}}
  - {when: {extent: {names: floppy-disk}}, then: {RDACarrier: ce, RDAFRCarrier: cdi}}
  - {when: {extent: {names: disc-cartridge}}, then: {RDACarrier: ce}}
  - {when: {extent: {names: chip-cartridge}}, then: {RDACarrier: cb, RDAFRCarrier: cca}}
  - {when: {extent: {names: memory-card}}, then: {RDACarrier: ck, RDAFRCarrier: cba}}
  - {when: {extent: {names: usb-key}}, then: {RDACarrier: cb, RDAFRCarrier: cae}}
  - {when: {extent: {names: computer-tape-cartridge}}, then: {RDACarrier: ca}}
  - {when: {extent: {names: computer-tape-cassette}}, then: {RDACarrier: cf}}
  - {when: {extent: {names: computer-tape}}, then: {RDACarrier: ch}}
  - {when: {extent: {names: [electronic, computer-file]}}, then: &computer {RDAMedia: c}}
  - {when: {extent: {names: e-book}}, then: {RDAContent: txt, RDAMedia: c}}
  - {when: {extent: {names: [video-game, console]}}, then: &game {RDAContent: cop, RDAMedia: c}}
  # A file may be of paper, and a game card of cardboard.
  - {when: {extent: {names: file}}, refines: true, then: *computer}
  - {when: {extent: {names: [game, game-card]}, material: &electronic [electronic, video game]}, then: *game}

  # In an electronic resource, any disc is a computer disc.
  - {when: {extent: {names: [cd, dvd, blu-ray, optical-disc, disc]}, material: [*electronic, computer disc]}, then: *computer-disc}
  - {when: {extent: {names: [dvd, optical-disc, disc]}, material: [map, picture]}, then: *computer-disc}
  - {when: {extent: {names: cd}, material: [map, picture]}, weight: loose, then: *computer-disc}
  - {when: {extent: {names: cartridge}, material: video game}, weight: loose, then: {RDACarrier: cb, RDAFRCarrier: cca}}
  - {when: {extent: {names: cartridge}, material: *electronic}, weight: loose, then: {RDACarrier: cb}}

  # Sound carriers.
  - {when: {extent: {names: audio-dvd}}, strong: true, then: {RDACarrier: sd, RDAFRCarrier: sed}}
  - {when: {extent: {names: audio-blu-ray}}, strong: true, then: {RDACarrier: sd, RDAFRCarrier: seg}}
  - {when: {extent: {names: [audio-cd, mp3-disc]}}, strong: true, then: &audio-cd {RDACarrier: sd, RDAFRCarrier: sea}}
  - {when: {extent: {names: cd}, material: recording}, then: *audio-cd}
  - {when: {extent: {names: cd}}, weight: loose, then: *audio-cd}
  - {when: {extent: {names: audio-disc}}, strong: true, then: &audio-disc {RDACarrier: sd}}
  - {when: {extent: {names: [vinyl, record-speed]}, material: recording}, then: *audio-disc}
  - {when: {extent: {names: [vinyl, record-speed]}}, weight: loose, then: *audio-disc}
  - {when: {extent: {names: dvd}, material: recording, details: {words: audio}}, then: *audio-disc}
  - {when: {extent: {names: audiocassette}}, strong: true, then: &audiocassette {RDACarrier: ss}}
  - {when: {extent: {names: short-audiocassette}}, weight: loose, then: *audiocassette}
  - {when: {extent: {names: audiotape}}, then: &audiotape {RDACarrier: st}}
  - {when: {extent: {names: loose-audiotape}}, weight: loose, then: {RDAMedia: s}}
  - {when: {extent: {names: audio-cartridge}}, then: {RDACarrier: sg}}
  - {when: {extent: {names: audio-cylinder}}, then: {RDACarrier: se}}
  - {when: {extent: {names: audio-roll}}, then: {RDACarrier: sq}}
  - {when: {extent: {names: audio-wire}}, then: {RDACarrier: sw}}
  - {when: {extent: {names: sound-track}}, then: {RDACarrier: si}}
  - {when: {extent: {names: audio-belt}}, then: {RDACarrier: sb}}
  - {when: {extent: {names: talking-book}}, then: {RDAContent: spw, RDAMedia: s}}
  # A player that is lent with its content has no carrier of its own in RDA, whatever its 007 says.
  - {when: {extent: {names: audio-player}}, unless: {material: [film, object]}, weight: decisive, then: {RDACarrier: sz}}
  - {when: {extent: {names: [video-player, audio-player]}, material: film}, weight: decisive, then: {RDACarrier: vz}}

  # Video carriers.
  - {when: {extent: {names: video-dvd}}, strong: true, then: &dvd {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vcc}}
  - {when: {extent: {names: dvd}}, then: *dvd}
  - {when: {extent: {names: blu-ray}}, then: &blu-ray {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vca}}
  - {when: {extent: {names: bd}, material: film}, then: *blu-ray}
  - {when: {extent: {names: videodisc}, material: video game}, then: *computer-disc}
  - {when: {extent: {names: videodisc}}, strong: true, then: &videodisc {RDAContent: tdi, RDACarrier: vd}}
  - {when: {extent: {names: videocassette}}, strong: true, then: &videocassette {RDAContent: tdi, RDACarrier: vf}}
  - {when: {extent: {names: video-cartridge}}, then: {RDAContent: tdi, RDACarrier: vc}}
  - {when: {extent: {names: videotape}}, then: {RDAContent: tdi, RDACarrier: vr}}
  # "Videotape" is often said of a cassette, and "audiotape" too.
  - {when: {extent: {names: loose-videotape}}, weight: loose, then: {RDAContent: tdi, RDAMedia: v}}

  # A bare disc, cassette or reel depends on the type of record.
  - {when: {extent: &disc {names: [disc, optical-disc]}, material: recording}, then: *audio-disc}
  - {when: {extent: *disc, material: film}, then: *videodisc}
  - {when: {extent: {names: optical-disc}}, then: *computer-disc}
  - {when: {extent: {names: disc}, material: kit}, flavour: unimarc, weight: loose, then: *audio-disc}
  - {when: {extent: &cassette {names: cassette}, material: film}, then: *videocassette}
  - {when: {extent: *cassette, material: recording}, then: *audiocassette}
  - {when: {extent: *cassette, material: kit}, weight: loose, then: *audiocassette}
  - {when: {extent: {names: cartridge}, material: recording}, weight: loose, then: {RDACarrier: sg}}
  - {when: {extent: {names: cylinder}, material: recording}, then: {RDACarrier: se}}
  - {when: {extent: {names: reel}, material: recording}, weight: loose, then: *audiotape}
  - {when: {extent: {names: tape}, material: recording}, weight: loose, then: {RDAMedia: s}}
  - {when: {extent: {names: reel}, material: film}, weight: loose, then: &film-reel {RDAContent: tdi, RDACarrier: mr}}
  - {when: {extent: {names: reel}, material: [text, manuscript]}, weight: loose, then: {RDACarrier: hd}}

  # What follows a bare shape may explain it, as in "1 disc (CD-ROM)".
  - when: {extent: {mentions: [cd-rom, dvd-rom]}, wording: &shape {names: [disc, cassette, tape, loose-videotape]}}
    weight: secondary
    then: *computer-disc
  - {when: {extent: {mentions: videocassette}, wording: *shape}, weight: secondary, then: {RDACarrier: vf}}
  - when: {extent: {mentions: [dvd, blu-ray]}, wording: *shape}
    unless: {extent: {mentions: [dvd-rom, audio-dvd]}, material: [*electronic, computer disc]}
    weight: secondary
    then: {RDACarrier: vd}
  - {when: {extent: {mentions: disc}, wording: {names: [console, video-game]}}, weight: secondary, then: *computer-disc}

  # Projected, microscopic and stereographic carriers.
  - {when: {extent: {names: film-reel}}, strong: true, then: *film-reel}
  - {when: {extent: {names: film-cartridge}}, then: {RDAContent: tdi, RDACarrier: mc}}
  - {when: {extent: {names: film-cassette}}, then: {RDAContent: tdi, RDACarrier: mf}}
  - {when: {extent: {names: film-roll}}, then: {RDAContent: tdi, RDACarrier: mo}}
  - {when: {extent: {names: filmstrip-cartridge}}, then: {RDAContent: sti, RDACarrier: gc}}
  - {when: {extent: {names: filmslip}}, then: {RDAContent: sti, RDACarrier: gd}}
  - {when: {extent: {names: filmstrip}}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {extent: {names: slide}}, strong: true, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {extent: {names: transparency}}, then: {RDAContent: sti, RDACarrier: gt}}
  - {when: {extent: {names: microscope-slide}}, then: {RDAContent: tdf, RDACarrier: pp}}
  - {when: {extent: {names: stereograph-disc}}, then: {RDAContent: sti, RDACarrier: es}}
  - {when: {extent: {names: stereograph}}, then: {RDAContent: sti, RDACarrier: eh}}

  # Maps.
  - {when: {extent: {names: globe}}, strong: true, then: {RDAContent: crf, RDACarrier: nr, RDAFRCarrier: neb}}
  - {when: {extent: {names: [relief, model]}, material: map}, then: {RDAContent: crf, RDACarrier: nr}}
  - {when: {extent: {names: atlas}}, then: {RDAContent: cri, RDACarrier: nc}}
  - {when: {extent: {names: map}}, then: &map {RDAContent: cri, RDACarrier: nb}}
  - {when: {extent: {names: [map-or-card, plan]}, material: map}, then: *map}

  # Scores.
  - {when: {extent: {names: score}}, unless: {extent: {mentions: one-sheet}}, then: &score {RDAContent: ntm, RDACarrier: nc}}
  - {when: {extent: {names: score}}, then: {RDAContent: ntm, RDACarrier: nb}}
  - {when: {extent: {names: parts}, material: score}, then: *score}

  # Pictures and cards.
  - {when: {extent: {names: postcard}}, then: {RDAContent: sti, RDACarrier: no}}
  - {when: {extent: {names: [poster, photograph, picture]}, material: [map, score]}, weight: loose, then: &sheet {RDACarrier: nb}}
  - {when: {extent: {names: poster}, material: text}, then: *sheet}
  - {when: {extent: {names: poster}}, unless: {material: [map, score, text]}, then: &picture {RDAContent: sti, RDACarrier: nb}}
  - {when: {extent: {names: [photograph, picture]}, material: picture}, then: *picture}
  - {when: {extent: {names: photograph}}, weight: loose, then: *picture}
  - {when: {extent: {names: picture}}, unless: {material: text}, weight: loose, then: *picture}
  - {when: {extent: {names: flipchart}}, then: {RDACarrier: nn}}
  - {when: {extent: {names: [card, game-card]}}, unless: {material: [map, manuscript]}, weight: loose, then: &card {RDACarrier: no}}
  - {when: {extent: {names: map-or-card}, material: [picture, kit, object]}, weight: loose, then: *card}
  # In a text, "cartes" may be maps or cards, and the Italian "carte" leaves. All are paper.
  - {when: {extent: {names: [map-or-card, plan, picture, card, modifier]}}, unless: {material: score}, weight: loose, then: {RDAMedia: "n"}}

  # Objects.
  - {when: {extent: {names: device}}, then: *object}
  - {when: {extent: {names: [object, model, game]}}, unless: {material: [score, picture, electronic]}, weight: loose, then: *object}

  # Paper is in doubt beside a word of another medium, as in "300 p. (4 microfiches)".
  - when: {extent: {names: [volume, book, pages, leaves, short-paper]}, wording: {mentions: [microfiche, microfilm, online, not-paper]}}
    weight: hint
    then: {RDACarrier: nc}
  - {when: {extent: {names: pages}, wording: {words: [on 1 sheet, sur 1 feuille]}}, then: *sheet}

  # Paper. In a film or a recording, these words may name a work or its case.
  - {when: {extent: {names: [book, booklet, sheet, roll]}, material: [film, recording]}, weight: loose, then: {RDAMedia: "n"}}
  - when: {extent: {names: volume}, material: [film, recording]}
    unless: {extent: {mentions: pages}}
    weight: loose
    then: {RDACarrier: nc}
  - {when: {extent: {names: roll}}, then: {RDACarrier: na}}
  - {when: {extent: {names: folded-sheet}}, unless: {material: manuscript}, then: {RDACarrier: nb, RDAFRCarrier: ndc}}
  - {when: {extent: {names: sheet}}, unless: {extent: {mentions: volume}}, then: *sheet}
  # Leaves make a text a volume, and a map or a picture sheets.
  - {when: {extent: {names: [leaves, one-leaf]}, material: [map, picture]}, unless: {extent: {mentions: volume}}, weight: loose, then: *sheet}
  - {when: {extent: {names: one-leaf}}, unless: {extent: {mentions: pages}}, weight: loose, then: *sheet}
  - {when: {extent: {names: booklet}}, then: {RDACarrier: nc, RDAFRCarrier: ngb}}
  - {when: {extent: {names: issue}}, then: {RDACarrier: nc, RDAFRCarrier: ngc}}
  - {when: {extent: {names: [volume, book]}}, strong: true, then: &volume {RDACarrier: nc}}
  - {when: {extent: {names: pages}}, then: *volume}
  # A unit of one or two letters means different things in different languages.
  - {when: {extent: {names: [short-paper, bd, leaves, one-leaf, sheet]}}, weight: loose, then: *volume}

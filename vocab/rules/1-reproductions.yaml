# yaml-language-server: $schema=../schema.json
name: Reproductions
description: >-
  A microform or an electronic copy is described by the extent of its original, so
  what says that the resource is such a copy goes before the units.
source: Model-labelled, from the UNIMARC and MARC 21 formats
places:
  extent: {unimarc: 215$a, marc21: 300$a}
  details: {unimarc: 215$c, marc21: 300$b}
  dimensions: {unimarc: 215$d, marc21: 300$c}
  designation: {unimarc: 200$b, marc21: 245$h}
  genre: {unimarc: 608$a, marc21: 655$a}
rules:
  # Kits have a content for each part.
  - {flavour: unimarc, when: {label/06: m}, parts: true}
  - {flavour: marc21, when: {label/06: o}, parts: true}

  # These units are the copy's own.
  - when:
      extent:
        unit: [online resource*, on line resource*, online file*, streaming, electronic text*, web site*, website*,
          ressource* en ligne, ressource* dematerialisee*, ressource* electronique* en ligne, site web, fichier* en ligne,
          risors* online, risors* on line, risors* in linea, online ressource*, onlineressource*, netzpublikation*,
          recurs* en linea, recurs* online, recurs* em linha, recurs* en linia,
          онлайн ресурс*, сетевои ресурс*, ресурс* онлайн]
    then: {RDACarrier: cr, RDAFRCarrier: ceb}
    strong: true
  - when: {extent: {unit: [microfich*, mikrofich*, microfisch*, microscheda, microschede, микрофиш*, мфиш*]}}
    unless: {extent: {words: &cassette [cassette*, kassette*, cassett*, casete*, кассет*]}}
    then: {RDACarrier: he}
    strong: true
  - when: {extent: {unit: [microfiche cassette*, cassette* de microfich*, mikrofichekassette*]}}
    then: {RDACarrier: hf}
    strong: true
  - when: {extent: {unit: [microfilm cassette*, cassette* de microfilm*, mikrofilmkassette*]}}
    then: {RDACarrier: hc}
    strong: true
  - when: {extent: {unit: [microfilm cartridge*, cartouche* de microfilm*, mikrofilm cartridge*]}}
    then: {RDACarrier: hb}
    strong: true
  - when: {extent: {unit: [microfilm roll*, rouleau* de microfilm*, mikrofilmrolle*, rollo* de microfilm*, rolo* de microfilm*]}}
    then: {RDACarrier: hj}
  - when: {extent: {unit: [microfilm slip*, microfilm* court*, bande* de microfilm*, mikrofilmstreifen]}}
    then: {RDACarrier: hh}
  - when: {extent: {unit: [microfilm*, mikrofilm*, bobin* de microfilm*, bobin* di microfilm*, микрофильм*, мф]}}
    then: {RDACarrier: hd}
  - when: {extent: {unit: [microopaque*, micro opaque*, microopac*, microcard*, microcarte*, microprint*, lichtundurchlassige* mikrofiche*]}}
    then: {RDACarrier: hg}
    strong: true
  - when: {extent: {unit: [aperture card*, carte* a fenetre*, mikrofilmlochkarte*, tarjeta* de ventana, апертурн* карт*]}}
    then: {RDACarrier: ha}
    strong: true

  # The form of item is at 008/29 for maps and visual materials, and else at 008/23.
  - {flavour: marc21, when: {008/23: o, label/06: &at23 [a, t, c, d, i, j, m, p]}, unless: &discs {extent: {unit: [cd, cds, dvd, dvds, cd rom*, dvd rom*, videodis*, audio disc*, sound disc*]}}, then: {RDACarrier: cr}}
  - {flavour: marc21, when: {008/29: o, label/06: &at29 [e, f, g, k, o, r]}, unless: *discs, then: {RDACarrier: cr}}
  - {flavour: marc21, when: {008/23: b, label/06: *at23}, then: {RDACarrier: he}}
  - {flavour: marc21, when: {008/29: b, label/06: *at29}, then: {RDACarrier: he}}
  - {flavour: marc21, when: {008/23: [a, c], label/06: *at23}, then: {RDAMedia: h}}
  - {flavour: marc21, when: {008/29: [a, c], label/06: *at29}, then: {RDAMedia: h}}
  - {flavour: marc21, when: {008/23: [q, s], label/06: [a, t, c, d, m, p]}, unless: *discs, then: {RDAMedia: c}}
  - {flavour: marc21, when: {008/29: [q, s], label/06: [e, f, k]}, unless: *discs, then: {RDAMedia: c}}
  - {flavour: marc21, when: {label/06: m}, unless: *discs, then: {RDAMedia: c}}

  - {flavour: unimarc, when: {106$a/0: t}, then: {RDAMedia: h}}
  - {flavour: unimarc, when: {106$a/0: s}, unless: *discs, then: {RDAMedia: c}}
  - {flavour: unimarc, when: {label/06: l}, unless: *discs, then: {RDAMedia: c}}

  - when: {designation: {words: [microform*, mikroform*, microfilm*, microfich*, mikrofilm*, mikrofich*, микроформ*]}}
    then: {RDAMedia: h}
  - when:
      designation:
        words: [electronic resource*, computer file*, interactive multimedia, ressource* electronique*, document* electronique*,
          fichier* informatique*, fichier* d ordinateur, risors* elettronic*, elektronische* ressource*, computerdatei*,
          recurs* electronic*, recurs* eletronic*, archivo* de ordenador, documento* electronic*, documento* eletronic*,
          электронн* ресурс*]
    unless: *discs
    then: {RDAMedia: c}

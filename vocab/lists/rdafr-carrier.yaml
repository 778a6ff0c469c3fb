# yaml-language-server: $schema=../schema.json
name: RDAFRCarrier
labels: {en: RDA-FR carrier type, fr: Type de support RDA-FR}
description: The RDA-FR carrier type, coded with three letters in 183 $a.
iri: https://rdafr.fr/vocabulary/type-support
source: >-
  The Sudoc (Abes) for the codes and French labels, as Bibliostratus listed them in
  2020; RDA-FR (Transition bibliographique, Licence Ouverte) for the IRIs, matched by
  label. The English labels are model-labelled
descriptions:
  fr: >-
    Le type de support RDA-FR, codé par trois lettres en 183 $a.
sources:
  fr: >-
    Le Sudoc (Abes) pour les codes et les libellés français, tels que Bibliostratus les
    donnait en 2020 ; RDA-FR (Transition bibliographique, Licence Ouverte) pour les IRI,
    rapprochés par leur libellé. Les libellés anglais sont établis par un modèle de langue
terms:
  - code: caa
    name: ComputerTapeReel
    iri: https://rdafr.fr/vocabulary/type-support/36
    labels: {en: computer tape reel, fr: Bobine de bande informatique}
    equivalents: {RDACarrier: {code: ch, match: exact, source: same label}}
    related: {RDAMedia: c}
  - code: cab
    name: ComputerCartridge
    iri: https://rdafr.fr/vocabulary/type-support/44
    labels: {en: computer cartridge, fr: Cartouche informatique}
    related: {RDAMedia: c}
  - code: cac
    name: ComputerTapeCassette
    iri: https://rdafr.fr/vocabulary/type-support/45
    labels: {en: computer tape cassette, fr: Cassette de bande informatique}
    equivalents: {RDACarrier: {code: cf, match: exact, source: same label}}
    related: {RDAMedia: c}
  - code: cad
    name: StandAloneElectronicDevice
    iri: https://rdafr.fr/vocabulary/type-support/52
    labels: {en: stand-alone electronic device, fr: Dispositif électronique autonome}
    related: {RDAMedia: c}
  - code: cae
    name: USBFlashDrive
    iri: https://rdafr.fr/vocabulary/type-support/58
    labels: {en: USB flash drive, fr: Mémoire USB}
    related: {RDAMedia: c}
  - code: caf
    name: RFIDChip
    iri: https://rdafr.fr/vocabulary/type-support/59
    labels: {en: RFID chip, fr: Puce RFID}
    related: {RDAMedia: c}
  - code: caz
    name: PhysicalDigitalCarrier
    iri: https://rdafr.fr/vocabulary/type-support/33
    labels: {en: physical digital carrier, fr: Support numérique manipulable (générique)}
    other_labels: {fr: [Support numérique manipulable]}
    related: {RDAMedia: c}
  - code: cba
    name: MemoryCard
    iri: https://rdafr.fr/vocabulary/type-support/37
    labels: {en: memory card, fr: Carte mémoire}
    related: {RDAMedia: c}
  - code: cbb
    name: ProprietaryMemoryCard
    iri: https://rdafr.fr/vocabulary/type-support/38
    labels: {en: proprietary memory card, fr: Carte mémoire propriétaire}
    related: {RDAMedia: c}
  - code: cca
    name: GameCartridge
    iri: https://rdafr.fr/vocabulary/type-support/43
    labels: {en: game cartridge, fr: Cartouche de jeu}
    equivalents: {RDACarrier: {code: cb, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cda
    name: BluRayDisc
    iri: https://rdafr.fr/vocabulary/type-support/34
    labels: {en: Blu-ray disc, fr: Blu-ray disc}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdb
    name: ProprietaryBluRayDisc
    iri: https://rdafr.fr/vocabulary/type-support/35
    labels: {en: proprietary Blu-ray disc, fr: Blu-ray disc propriétaire}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdc
    name: CDI
    iri: https://rdafr.fr/vocabulary/type-support/46
    labels: {en: CD-I, fr: CD-I}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdd
    name: PhotoCD
    iri: https://rdafr.fr/vocabulary/type-support/47
    labels: {en: Photo CD, fr: CD-Photo}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cde
    name: CDROM
    iri: https://rdafr.fr/vocabulary/type-support/48
    labels: {en: CD-ROM, fr: CD-ROM}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdf
    name: ProprietaryCDROM
    iri: https://rdafr.fr/vocabulary/type-support/49
    labels: {en: proprietary CD-ROM, fr: CD-ROM propriétaire}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdg
    name: CDTV
    iri: https://rdafr.fr/vocabulary/type-support/50
    labels: {en: CDTV, fr: CDTV}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdh
    name: HybridOpticalDisc
    iri: https://rdafr.fr/vocabulary/type-support/53
    labels: {en: hybrid optical disc, fr: Disque optique hybride}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdi
    name: FloppyDisk
    iri: https://rdafr.fr/vocabulary/type-support/54
    labels: {en: floppy disk, fr: Disquette}
    related: {RDAMedia: c}
  - code: cdj
    name: ProprietaryFloppyDisk
    iri: https://rdafr.fr/vocabulary/type-support/55
    labels: {en: proprietary floppy disk, fr: Disquette propriétaire}
    related: {RDAMedia: c}
  - code: cdk
    name: DVDROM
    iri: https://rdafr.fr/vocabulary/type-support/56
    labels: {en: DVD-ROM, fr: DVD-ROM}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cdl
    name: ProprietaryDVDROM
    iri: https://rdafr.fr/vocabulary/type-support/57
    labels: {en: proprietary DVD-ROM, fr: DVD-ROM propriétaire}
    equivalents: {RDACarrier: {code: cd, match: broad, source: model-labelled}}
    related: {RDAMedia: c}
  - code: cea
    name: DigitalProductLicenceKey
    iri: https://rdafr.fr/vocabulary/type-support/51
    labels: {en: digital product licence key, fr: Clé de licence de produit numérique}
    related: {RDAMedia: c}
  - code: ceb
    name: IntangibleResource
    iri: https://rdafr.fr/vocabulary/type-support/60
    labels: {en: intangible resource, fr: Ressource dématérialisée}
    equivalents: {RDACarrier: {code: cr, match: close, source: model-labelled}}
    related: {RDAMedia: c}
  - code: czz
    name: OtherElectronicCarrier
    labels: {en: other electronic carrier, fr: Autre support électronique}
    equivalents: {RDACarrier: {code: cz, match: close, source: model-labelled}}
    related: {RDAMedia: c}
  - code: eaa
    name: StereographCard
    iri: https://rdafr.fr/vocabulary/type-support/104
    labels: {en: stereograph card, fr: Carte stéréoscopique}
    equivalents: {RDACarrier: {code: eh, match: exact, source: same label}}
    related: {RDAMedia: e}
  - code: eab
    name: StereographDisc
    iri: https://rdafr.fr/vocabulary/type-support/105
    labels: {en: stereograph disc, fr: Disque stéréoscopique}
    equivalents: {RDACarrier: {code: es, match: exact, source: same label}}
    related: {RDAMedia: e}
  - code: eac
    name: StereographPlate
    iri: https://rdafr.fr/vocabulary/type-support/106
    labels: {en: stereograph plate, fr: Plaque stéréoscopique}
    related: {RDAMedia: e}
  - code: ezz
    name: OtherStereographicCarrier
    labels: {en: other stereographic carrier, fr: Autre support stéréoscopique}
    equivalents: {RDACarrier: {code: ez, match: close, source: model-labelled}}
    related: {RDAMedia: e}
  - code: gab
    name: FilmReel
    iri: https://rdafr.fr/vocabulary/type-support/24
    labels: {en: film reel, fr: Bobine de film}
    equivalents: {RDACarrier: {code: mr, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gac
    name: FilmstripCartridge
    iri: https://rdafr.fr/vocabulary/type-support/25
    labels: {en: filmstrip cartridge, fr: Cartouche de film fixe}
    equivalents: {RDACarrier: {code: gc, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gad
    name: Slide
    iri: https://rdafr.fr/vocabulary/type-support/26
    labels: {en: slide, fr: Diapositive}
    equivalents: {RDACarrier: {code: gs, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gae
    name: Filmstrip
    iri: https://rdafr.fr/vocabulary/type-support/27
    labels: {en: filmstrip, fr: Film fixe}
    equivalents: {RDACarrier: {code: gf, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gaf
    name: Filmslip
    iri: https://rdafr.fr/vocabulary/type-support/28
    labels: {en: filmslip, fr: Film fixe court}
    equivalents: {RDACarrier: {code: gd, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gag
    name: FilmRoll
    iri: https://rdafr.fr/vocabulary/type-support/30
    labels: {en: film roll, fr: Rouleau de film}
    equivalents: {RDACarrier: {code: mo, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gah
    name: OverheadTransparency
    iri: https://rdafr.fr/vocabulary/type-support/31
    labels: {en: overhead transparency, fr: Transparent pour rétroprojecteur}
    equivalents: {RDACarrier: {code: gt, match: exact, source: same label}}
    related: {RDAMedia: g}
  - code: gaz
    name: FilmOrTransparency
    iri: https://rdafr.fr/vocabulary/type-support/23
    labels: {en: film or transparency, fr: Film ou transparent (générique)}
    other_labels: {fr: [Film ou transparent]}
    related: {RDAMedia: g}
  - code: gba
    name: MagicLanternSlide
    iri: https://rdafr.fr/vocabulary/type-support/29
    labels: {en: magic lantern slide, fr: Plaque de lanterne magique}
    related: {RDAMedia: g}
  - code: gzz
    name: OtherProjectedCarrier
    labels: {en: other projected carrier, fr: Autre support pour les images projetées}
    equivalents: {RDACarrier: {code: mz, match: close, source: model-labelled}}
    related: {RDAMedia: g}
  - code: haa
    name: ApertureCard
    iri: https://rdafr.fr/vocabulary/type-support/66
    labels: {en: aperture card, fr: Carte à fenêtre}
    equivalents: {RDACarrier: {code: ha, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: hab
    name: MicroficheCassette
    iri: https://rdafr.fr/vocabulary/type-support/68
    labels: {en: microfiche cassette, fr: Cassette de microfiches}
    equivalents: {RDACarrier: {code: hf, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: hac
    name: Microopaque
    iri: https://rdafr.fr/vocabulary/type-support/70
    labels: {en: microopaque, fr: Micro-opaque}
    equivalents: {RDACarrier: {code: hg, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: had
    name: Microfiche
    iri: https://rdafr.fr/vocabulary/type-support/71
    labels: {en: microfiche, fr: Microfiche}
    equivalents: {RDACarrier: {code: he, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: haz
    name: Microform
    iri: https://rdafr.fr/vocabulary/type-support/62
    labels: {en: microform, fr: Microforme (générique)}
    other_labels: {fr: [Microforme]}
    related: {RDAMedia: h}
  - code: hba
    name: MicrofilmStrip
    iri: https://rdafr.fr/vocabulary/type-support/64
    labels: {en: microfilm strip, fr: Bande de microfilm}
    equivalents: {RDACarrier: {code: hh, match: broad, source: model-labelled}}
    related: {RDAMedia: h}
  - code: hbb
    name: MicrofilmReel
    iri: https://rdafr.fr/vocabulary/type-support/65
    labels: {en: microfilm reel, fr: Bobine de microfilm}
    equivalents: {RDACarrier: {code: hd, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: hbc
    name: MicrofilmCartridge
    iri: https://rdafr.fr/vocabulary/type-support/67
    labels: {en: microfilm cartridge, fr: Cartouche de microfilm}
    equivalents: {RDACarrier: {code: hb, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: hbd
    name: MicrofilmCassette
    iri: https://rdafr.fr/vocabulary/type-support/69
    labels: {en: microfilm cassette, fr: Cassette de microfilm}
    equivalents: {RDACarrier: {code: hc, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: hbe
    name: MicrofilmRoll
    iri: https://rdafr.fr/vocabulary/type-support/72
    labels: {en: microfilm roll, fr: Rouleau de microfilm}
    equivalents: {RDACarrier: {code: hj, match: exact, source: same label}}
    related: {RDAMedia: h}
  - code: hbz
    name: Microfilm
    iri: https://rdafr.fr/vocabulary/type-support/63
    labels: {en: microfilm, fr: Microfilm}
    related: {RDAMedia: h}
  - code: hzz
    name: OtherMicroformCarrier
    labels: {en: other microform carrier, fr: Autre support pour les microformes}
    equivalents: {RDACarrier: {code: hz, match: close, source: model-labelled}}
    related: {RDAMedia: h}
  - code: naa
    name: Card
    iri: https://rdafr.fr/vocabulary/type-support/81
    labels: {en: card, fr: Carte}
    equivalents: {RDACarrier: {code: "no", match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: nba
    name: PhotographicFilmStrip
    iri: https://rdafr.fr/vocabulary/type-support/78
    labels: {en: photographic film strip, fr: Bande de film photographique}
    related: {RDAMedia: "n"}
  - code: nbb
    name: PhotographicFilmReel
    iri: https://rdafr.fr/vocabulary/type-support/79
    labels: {en: photographic film reel, fr: Bobine de film photographique}
    related: {RDAMedia: "n"}
  - code: nbc
    name: PhotographicFilmRoll
    iri: https://rdafr.fr/vocabulary/type-support/99
    labels: {en: photographic film roll, fr: Rouleau de film photographique}
    related: {RDAMedia: "n"}
  - code: nbz
    name: PhotographicFilm
    iri: https://rdafr.fr/vocabulary/type-support/86
    labels: {en: photographic film, fr: Film photographique (terme générique)}
    other_labels: {fr: [Film photographique]}
    related: {RDAMedia: "n"}
  - code: nca
    name: Flipchart
    iri: https://rdafr.fr/vocabulary/type-support/100
    labels: {en: flipchart, fr: Tableau à feuilles mobiles}
    equivalents: {RDACarrier: {code: nn, match: exact, source: same label}}
    related: {RDAMedia: "n"}
  - code: nda
    name: Sheet
    iri: https://rdafr.fr/vocabulary/type-support/84
    labels: {en: sheet, fr: Feuille}
    equivalents: {RDACarrier: {code: nb, match: exact, source: same label}}
    related: {RDAMedia: "n"}
  - code: ndb
    name: Sticker
    iri: https://rdafr.fr/vocabulary/type-support/77
    labels: {en: sticker, fr: Autocollant}
    equivalents: {RDACarrier: {code: nb, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: ndc
    name: FoldedLeaflet
    iri: https://rdafr.fr/vocabulary/type-support/82
    labels: {en: folded leaflet, fr: Dépliant}
    equivalents: {RDACarrier: {code: nb, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: ndd
    name: Transparency
    iri: https://rdafr.fr/vocabulary/type-support/101
    labels: {en: transparency, fr: Transparent}
    equivalents: {RDACarrier: {code: nb, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: nea
    name: Apparatus
    iri: https://rdafr.fr/vocabulary/type-support/76
    labels: {en: apparatus, fr: Appareil (terme générique)}
    other_labels: {fr: [Appareil]}
    equivalents: {RDACarrier: {code: nr, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: neb
    name: Globe
    iri: https://rdafr.fr/vocabulary/type-support/87
    labels: {en: globe, fr: Globe}
    equivalents: {RDACarrier: {code: nr, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: nec
    name: Kit
    iri: https://rdafr.fr/vocabulary/type-support/88
    labels: {en: kit, fr: Kit}
    equivalents: {RDACarrier: {code: nr, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: ned
    name: Model
    iri: https://rdafr.fr/vocabulary/type-support/89
    labels: {en: model, fr: Maquette}
    equivalents: {RDACarrier: {code: nr, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: nef
    name: Matrix
    iri: https://rdafr.fr/vocabulary/type-support/90
    labels: {en: matrix, fr: Matrice}
    equivalents: {RDACarrier: {code: nr, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: neg
    name: NumismaticObject
    iri: https://rdafr.fr/vocabulary/type-support/92
    labels: {en: numismatic object, fr: Objet numismatique}
    equivalents: {RDACarrier: {code: nr, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: neh
    name: Panel
    iri: https://rdafr.fr/vocabulary/type-support/93
    labels: {en: panel, fr: Panneau}
    related: {RDAMedia: "n"}
  - code: nei
    name: FoldingPanel
    iri: https://rdafr.fr/vocabulary/type-support/94
    labels: {en: folding panel, fr: Panneau dépliant}
    related: {RDAMedia: "n"}
  - code: nej
    name: Plate
    iri: https://rdafr.fr/vocabulary/type-support/95
    labels: {en: plate, fr: Plaque}
    related: {RDAMedia: "n"}
  - code: nek
    name: PhotographicPlate
    iri: https://rdafr.fr/vocabulary/type-support/96
    labels: {en: photographic plate, fr: Plaque photographique}
    related: {RDAMedia: "n"}
  - code: nel
    name: GameBoard
    iri: https://rdafr.fr/vocabulary/type-support/97
    labels: {en: game board, fr: Plateau de jeu}
    related: {RDAMedia: "n"}
  - code: nez
    name: Object
    iri: https://rdafr.fr/vocabulary/type-support/91
    labels: {en: object, fr: Objet}
    equivalents: {RDACarrier: {code: nr, match: exact, source: same label}}
    related: {RDAMedia: "n"}
  - code: nfa
    name: Roll
    iri: https://rdafr.fr/vocabulary/type-support/98
    labels: {en: roll, fr: Rouleau}
    equivalents: {RDACarrier: {code: na, match: exact, source: same label}}
    related: {RDAMedia: "n"}
  - code: nga
    name: Volume
    iri: https://rdafr.fr/vocabulary/type-support/102
    labels: {en: volume, fr: Volume}
    equivalents: {RDACarrier: {code: nc, match: exact, source: same label}}
    related: {RDAMedia: "n"}
  - code: ngb
    name: Booklet
    iri: https://rdafr.fr/vocabulary/type-support/80
    labels: {en: booklet, fr: Brochure}
    equivalents: {RDACarrier: {code: nc, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: ngc
    name: Fascicle
    iri: https://rdafr.fr/vocabulary/type-support/83
    labels: {en: fascicle, fr: Fascicule}
    equivalents: {RDACarrier: {code: nc, match: broad, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: nzz
    name: OtherUnmediatedCarrier
    labels: {en: other unmediated carrier, fr: Autre support sans médiation}
    equivalents: {RDACarrier: {code: nz, match: close, source: model-labelled}}
    related: {RDAMedia: "n"}
  - code: paa
    name: MicroscopeSlide
    iri: https://rdafr.fr/vocabulary/type-support/74
    labels: {en: microscope slide, fr: Lame pour microscope}
    equivalents: {RDACarrier: {code: pp, match: exact, source: same label}}
    related: {RDAMedia: p}
  - code: pzz
    name: OtherMicroscopicCarrier
    labels: {en: other microscopic carrier, fr: Autre support microscopique}
    equivalents: {RDACarrier: {code: pz, match: close, source: model-labelled}}
    related: {RDAMedia: p}
  - code: saa
    name: AudioTape
    iri: https://rdafr.fr/vocabulary/type-support/2
    labels: {en: audio tape, fr: Bande magnétique audio}
    equivalents: {RDACarrier: {code: st, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: sab
    name: SoundTrackReel
    iri: https://rdafr.fr/vocabulary/type-support/4
    labels: {en: sound track reel, fr: Bobine de piste sonore}
    equivalents: {RDACarrier: {code: si, match: exact, source: same label}}
    related: {RDAMedia: s}
  - code: sac
    name: PerforatedMusicRoll
    iri: https://rdafr.fr/vocabulary/type-support/18
    labels: {en: perforated music roll, fr: Bande perforée pour instrument mécanique}
    equivalents: {RDACarrier: {code: sq, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: saz
    name: AudioCarrier
    iri: https://rdafr.fr/vocabulary/type-support/1
    labels: {en: audio carrier, fr: Support audio (générique)}
    other_labels: {fr: [Support audio]}
    related: {RDAMedia: s}
  - code: sba
    name: AudioCartridge
    iri: https://rdafr.fr/vocabulary/type-support/5
    labels: {en: audio cartridge, fr: Cartouche audio}
    equivalents: {RDACarrier: {code: sg, match: exact, source: same label}}
    related: {RDAMedia: s}
  - code: sbb
    name: TEFITape
    iri: https://rdafr.fr/vocabulary/type-support/3
    labels: {en: TEFI tape, fr: Bande TEFI}
    related: {RDAMedia: s}
  - code: sca
    name: AnalogueAudiocassette
    iri: https://rdafr.fr/vocabulary/type-support/6
    labels: {en: analogue audiocassette, fr: Cassette audio analogique}
    equivalents: {RDACarrier: {code: ss, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: scb
    name: DigitalAudiocassette
    iri: https://rdafr.fr/vocabulary/type-support/7
    labels: {en: digital audiocassette, fr: Cassette audio numérique}
    equivalents: {RDACarrier: {code: ss, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: sda
    name: PhonographCylinder
    iri: https://rdafr.fr/vocabulary/type-support/11
    labels: {en: phonograph cylinder, fr: Cylindre phonographique}
    equivalents: {RDACarrier: {code: se, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: sdb
    name: MagneticWire
    iri: https://rdafr.fr/vocabulary/type-support/15
    labels: {en: magnetic wire, fr: Fil magnétique}
    equivalents: {RDACarrier: {code: sw, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: sdc
    name: MagneticSteelTape
    iri: https://rdafr.fr/vocabulary/type-support/19
    labels: {en: magnetic steel tape, fr: Ruban métallique magnétique}
    related: {RDAMedia: s}
  - code: sea
    name: AudioCD
    iri: https://rdafr.fr/vocabulary/type-support/9
    labels: {en: audio CD, fr: CD audio}
    equivalents: {RDACarrier: {code: sd, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: seb
    name: CDExtra
    iri: https://rdafr.fr/vocabulary/type-support/10
    labels: {en: CD-Extra, fr: CD-Extra}
    equivalents: {RDACarrier: {code: sd, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: sec
    name: AudioDisc
    iri: https://rdafr.fr/vocabulary/type-support/12
    labels: {en: audio disc, fr: Disque audio}
    equivalents: {RDACarrier: {code: sd, match: exact, source: same label}}
    related: {RDAMedia: s}
  - code: sed
    name: AudioDVD
    iri: https://rdafr.fr/vocabulary/type-support/13
    labels: {en: audio DVD, fr: DVD audio}
    equivalents: {RDACarrier: {code: sd, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: see
    name: SoundSheet
    iri: https://rdafr.fr/vocabulary/type-support/14
    labels: {en: sound sheet, fr: Feuille acoustique}
    related: {RDAMedia: s}
  - code: sef
    name: MiniDisc
    iri: https://rdafr.fr/vocabulary/type-support/17
    labels: {en: MiniDisc, fr: MiniDisc}
    related: {RDAMedia: s}
  - code: seg
    name: AudioBluRay
    iri: https://rdafr.fr/vocabulary/type-support/20
    labels: {en: audio Blu-ray, fr: Blu-ray audio}
    equivalents: {RDACarrier: {code: sd, match: broad, source: model-labelled}}
    related: {RDAMedia: s}
  - code: szz
    name: OtherAudioCarrier
    labels: {en: other audio carrier, fr: Autre support audio}
    equivalents: {RDACarrier: {code: sz, match: close, source: model-labelled}}
    related: {RDAMedia: s}
  - code: vaa
    name: Videotape
    iri: https://rdafr.fr/vocabulary/type-support/109
    labels: {en: videotape, fr: Bande vidéo}
    equivalents: {RDACarrier: {code: vr, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vaz
    name: VideoCarrier
    iri: https://rdafr.fr/vocabulary/type-support/108
    labels: {en: video carrier, fr: Vidéo (Terme générique)}
    other_labels: {fr: [Vidéo]}
    related: {RDAMedia: v}
  - code: vba
    name: Videocassette
    iri: https://rdafr.fr/vocabulary/type-support/111
    labels: {en: videocassette, fr: Cassette vidéo}
    equivalents: {RDACarrier: {code: vf, match: exact, source: same label}}
    related: {RDAMedia: v}
  - code: vbb
    name: DigitalVideocassette
    iri: https://rdafr.fr/vocabulary/type-support/112
    labels: {en: digital videocassette, fr: Cassette vidéo numérique}
    equivalents: {RDACarrier: {code: vf, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vca
    name: VideoBluRay
    iri: https://rdafr.fr/vocabulary/type-support/110
    labels: {en: video Blu-ray, fr: Blu-ray vidéo}
    equivalents: {RDACarrier: {code: vd, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vcb
    name: Videodisc
    iri: https://rdafr.fr/vocabulary/type-support/113
    labels: {en: videodisc, fr: Disque vidéo}
    equivalents: {RDACarrier: {code: vd, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vcc
    name: VideoDVD
    iri: https://rdafr.fr/vocabulary/type-support/114
    labels: {en: video DVD, fr: DVD vidéo}
    equivalents: {RDACarrier: {code: vd, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vcd
    name: HDDVD
    iri: https://rdafr.fr/vocabulary/type-support/115
    labels: {en: HD DVD, fr: HD DVD}
    equivalents: {RDACarrier: {code: vd, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vce
    name: VideoCD
    iri: https://rdafr.fr/vocabulary/type-support/117
    labels: {en: Video CD, fr: Vidéo CD}
    equivalents: {RDACarrier: {code: vd, match: broad, source: model-labelled}}
    related: {RDAMedia: v}
  - code: vzz
    name: OtherVideoCarrier
    labels: {en: other video carrier, fr: Autre support vidéo}
    equivalents: {RDACarrier: {code: vz, match: close, source: model-labelled}}
    related: {RDAMedia: v}

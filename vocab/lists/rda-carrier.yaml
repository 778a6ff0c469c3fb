# yaml-language-server: $schema=../schema.json
name: RDACarrier
labels: {en: RDA carrier type, fr: Type de support RDA}
description: The RDA carrier type, coded with two letters in 183 $a and MARC 21 338.
iri: http://rdaregistry.info/termList/RDACarrierType
source: >-
  The RDA Registry v5.4.13 (CC BY 4.0) for the IRIs and labels; the Library of
  Congress for the codes and their IRIs
descriptions:
  fr: >-
    Le type de support RDA, codé par deux lettres en 183 $a, et en 338 dans MARC 21.
sources:
  fr: >-
    Le RDA Registry v5.4.13 (CC BY 4.0) pour les IRI et les libellés ; la Library of Congress
    pour les codes et leurs IRI
terms:
  - code: ha
    name: ApertureCard
    iri: http://rdaregistry.info/termList/RDACarrierType/1021
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ha"}
    labels: {en: aperture card, fr: carte à fenêtre}
    related: {RDAMedia: h}
  - code: sb
    name: AudioBelt
    iri: http://rdaregistry.info/termList/RDACarrierType/1070
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/sb"}
    labels: {en: audio belt, fr: courroie audio}
    related: {RDAMedia: s}
  - code: sg
    name: AudioCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1002
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/sg"}
    labels: {en: audio cartridge, fr: cartouche audio}
    related: {RDAMedia: s}
  - code: se
    name: AudioCylinder
    iri: http://rdaregistry.info/termList/RDACarrierType/1003
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/se"}
    labels: {en: audio cylinder, fr: cylindre audio}
    related: {RDAMedia: s}
  - code: sd
    name: AudioDisc
    iri: http://rdaregistry.info/termList/RDACarrierType/1004
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/sd"}
    labels: {en: audio disc, fr: disque audio}
    other_labels: {en: [sound disc], fr: [disque sonore]}
    related: {RDAMedia: s}
  - code: sq
    name: AudioRoll
    iri: http://rdaregistry.info/termList/RDACarrierType/1006
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/sq"}
    labels: {en: audio roll, fr: rouleau audio}
    other_labels: {en: [piano roll], fr: [rouleau pour piano]}
    related: {RDAMedia: s}
  - code: sw
    name: AudioWireReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1071
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/sw"}
    labels: {en: audio wire reel, fr: bobine de fil audio}
    related: {RDAMedia: s}
  - code: ss
    name: Audiocassette
    iri: http://rdaregistry.info/termList/RDACarrierType/1007
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ss"}
    labels: {en: audiocassette, fr: cassette audio}
    related: {RDAMedia: s}
  - code: st
    name: AudiotapeReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1008
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/st"}
    labels: {en: audiotape reel, fr: bobine de bande audio}
    related: {RDAMedia: s}
  - code: "no"
    name: Card
    iri: http://rdaregistry.info/termList/RDACarrierType/1045
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/no"}
    labels: {en: card, fr: fiche}
    related: {RDAMedia: "n"}
  - code: ck
    name: ComputerCard
    iri: http://rdaregistry.info/termList/RDACarrierType/1011
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ck"}
    labels: {en: computer card, fr: carte informatique}
    related: {RDAMedia: c}
  - code: cb
    name: ComputerChipCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1012
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/cb"}
    labels: {en: computer chip cartridge, fr: cartouche à puce informatique}
    related: {RDAMedia: c}
  - code: cd
    name: ComputerDisc
    iri: http://rdaregistry.info/termList/RDACarrierType/1013
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/cd"}
    labels: {en: computer disc, fr: disque informatique}
    related: {RDAMedia: c}
  - code: ce
    name: ComputerDiscCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1014
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ce"}
    labels: {en: computer disc cartridge, fr: cartouche de disque informatique}
    related: {RDAMedia: c}
  - code: ca
    name: ComputerTapeCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1015
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ca"}
    labels: {en: computer tape cartridge, fr: cartouche de bande informatique}
    related: {RDAMedia: c}
  - code: cf
    name: ComputerTapeCassette
    iri: http://rdaregistry.info/termList/RDACarrierType/1016
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/cf"}
    labels: {en: computer tape cassette, fr: cassette de bande informatique}
    related: {RDAMedia: c}
  - code: ch
    name: ComputerTapeReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1017
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ch"}
    labels: {en: computer tape reel, fr: bobine de bande informatique}
    related: {RDAMedia: c}
  - code: mc
    name: FilmCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1032
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/mc"}
    labels: {en: film cartridge, fr: cartouche de film}
    related: {RDAMedia: g}
  - code: mf
    name: FilmCassette
    iri: http://rdaregistry.info/termList/RDACarrierType/1033
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/mf"}
    labels: {en: film cassette, fr: cassette de film}
    related: {RDAMedia: g}
  - code: mr
    name: FilmReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1034
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/mr"}
    labels: {en: film reel, fr: bobine de film}
    related: {RDAMedia: g}
  - code: mo
    name: FilmRoll
    iri: http://rdaregistry.info/termList/RDACarrierType/1069
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/mo"}
    labels: {en: film roll, fr: rouleau de film}
    related: {RDAMedia: g}
  - code: gd
    name: Filmslip
    iri: http://rdaregistry.info/termList/RDACarrierType/1035
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/gd"}
    labels: {en: filmslip, fr: film fixe court}
    related: {RDAMedia: g}
  - code: gf
    name: Filmstrip
    iri: http://rdaregistry.info/termList/RDACarrierType/1036
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/gf"}
    labels: {en: filmstrip, fr: film fixe}
    related: {RDAMedia: g}
  - code: gc
    name: FilmstripCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1037
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/gc"}
    labels: {en: filmstrip cartridge, fr: cartouche de film fixe}
    related: {RDAMedia: g}
  - code: nn
    name: Flipchart
    iri: http://rdaregistry.info/termList/RDACarrierType/1046
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/nn"}
    labels: {en: flipchart, fr: tableau à feuilles mobiles}
    other_labels: {fr: [tableau à panneaux mobiles, tableau de conférence]}
    related: {RDAMedia: "n"}
  - code: he
    name: Microfiche
    iri: http://rdaregistry.info/termList/RDACarrierType/1022
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/he"}
    labels: {en: microfiche, fr: microfiche}
    related: {RDAMedia: h}
  - code: hf
    name: MicroficheCassette
    iri: http://rdaregistry.info/termList/RDACarrierType/1023
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hf"}
    labels: {en: microfiche cassette, fr: cassette de microfiches}
    related: {RDAMedia: h}
  - code: hb
    name: MicrofilmCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1024
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hb"}
    labels: {en: microfilm cartridge, fr: cartouche de microfilm}
    related: {RDAMedia: h}
  - code: hc
    name: MicrofilmCassette
    iri: http://rdaregistry.info/termList/RDACarrierType/1025
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hc"}
    labels: {en: microfilm cassette, fr: cassette de microfilm}
    related: {RDAMedia: h}
  - code: hd
    name: MicrofilmReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1026
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hd"}
    labels: {en: microfilm reel, fr: bobine de microfilm}
    related: {RDAMedia: h}
  - code: hj
    name: MicrofilmRoll
    iri: http://rdaregistry.info/termList/RDACarrierType/1056
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hj"}
    labels: {en: microfilm roll, fr: rouleau de microfilm}
    related: {RDAMedia: h}
  - code: hh
    name: MicrofilmSlip
    iri: http://rdaregistry.info/termList/RDACarrierType/1027
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hh"}
    labels: {en: microfilm slip, fr: microfilm court}
    other_labels: {fr: [bande de microfilm]}
    related: {RDAMedia: h}
  - code: hg
    name: Microopaque
    iri: http://rdaregistry.info/termList/RDACarrierType/1028
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hg"}
    labels: {en: microopaque, fr: micro-opaque}
    other_labels: {fr: [microcarte, microfiche opaque, microcopie opaque]}
    related: {RDAMedia: h}
  - code: pp
    name: MicroscopeSlide
    iri: http://rdaregistry.info/termList/RDACarrierType/1030
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/pp"}
    labels: {en: microscope slide, fr: lame pour microscope}
    related: {RDAMedia: p}
  - code: nr
    name: Object
    iri: http://rdaregistry.info/termList/RDACarrierType/1059
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/nr"}
    labels: {en: object, fr: objet}
    related: {RDAMedia: "n"}
  - code: cr
    name: OnlineResource
    iri: http://rdaregistry.info/termList/RDACarrierType/1018
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/cr"}
    labels: {en: online resource, fr: ressource en ligne}
    related: {RDAMedia: c}
  - code: gt
    name: OverheadTransparency
    iri: http://rdaregistry.info/termList/RDACarrierType/1039
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/gt"}
    labels: {en: overhead transparency, fr: transparent pour rétroprojecteur}
    other_labels: {en: [overhead projectural]}
    related: {RDAMedia: g}
  - code: na
    name: Roll
    iri: http://rdaregistry.info/termList/RDACarrierType/1047
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/na"}
    labels: {en: roll, fr: rouleau}
    related: {RDAMedia: "n"}
  - code: nb
    name: Sheet
    iri: http://rdaregistry.info/termList/RDACarrierType/1048
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/nb"}
    labels: {en: sheet, fr: feuille}
    related: {RDAMedia: "n"}
  - code: gs
    name: Slide
    iri: http://rdaregistry.info/termList/RDACarrierType/1040
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/gs"}
    labels: {en: slide, fr: diapositive}
    related: {RDAMedia: g}
  - code: si
    name: SoundTrackReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1005
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/si"}
    labels: {en: sound track reel, fr: bobine de piste sonore}
    related: {RDAMedia: s}
  - code: eh
    name: StereographCard
    iri: http://rdaregistry.info/termList/RDACarrierType/1042
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/eh"}
    labels: {en: stereograph card, fr: carte stéréoscopique}
    related: {RDAMedia: e}
  - code: es
    name: StereographDisc
    iri: http://rdaregistry.info/termList/RDACarrierType/1043
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/es"}
    labels: {en: stereograph disc, fr: disque stéréoscopique}
    other_labels: {en: [stereograph reel]}
    related: {RDAMedia: e}
  - code: vc
    name: VideoCartridge
    iri: http://rdaregistry.info/termList/RDACarrierType/1051
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/vc"}
    labels: {en: video cartridge, fr: cartouche vidéo}
    related: {RDAMedia: v}
  - code: vf
    name: Videocassette
    iri: http://rdaregistry.info/termList/RDACarrierType/1052
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/vf"}
    labels: {en: videocassette, fr: cassette vidéo}
    related: {RDAMedia: v}
  - code: vd
    name: Videodisc
    iri: http://rdaregistry.info/termList/RDACarrierType/1060
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/vd"}
    labels: {en: videodisc, fr: vidéodisque}
    related: {RDAMedia: v}
  - code: vr
    name: VideotapeReel
    iri: http://rdaregistry.info/termList/RDACarrierType/1053
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/vr"}
    labels: {en: videotape reel, fr: bobine de bande vidéo}
    related: {RDAMedia: v}
  - code: nc
    name: Volume
    iri: http://rdaregistry.info/termList/RDACarrierType/1049
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/nc"}
    labels: {en: volume, fr: volume}
    related: {RDAMedia: "n"}
  - code: sz
    name: OtherAudioCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/sz"}
    labels: {en: other audio carrier, fr: autre support audio}
    related: {RDAMedia: s}
    source: Library of Congress; the French label is model-labelled
  - code: cz
    name: OtherComputerCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/cz"}
    labels: {en: other computer carrier, fr: autre support informatique}
    related: {RDAMedia: c}
    source: Library of Congress; the French label is model-labelled
  - code: hz
    name: OtherMicroformCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/hz"}
    labels: {en: other microform carrier, fr: autre support de microforme}
    related: {RDAMedia: h}
    source: Library of Congress; the French label is model-labelled
  - code: pz
    name: OtherMicroscopicCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/pz"}
    labels: {en: other microscopic carrier, fr: autre support microscopique}
    related: {RDAMedia: p}
    source: Library of Congress; the French label is model-labelled
  - code: mz
    name: OtherProjectedCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/mz"}
    labels: {en: other projected carrier, fr: autre support projeté}
    related: {RDAMedia: g}
    source: Library of Congress; the French label is model-labelled
  - code: ez
    name: OtherStereographicCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/ez"}
    labels: {en: other stereographic carrier, fr: autre support stéréoscopique}
    related: {RDAMedia: e}
    source: Library of Congress; the French label is model-labelled
  - code: nz
    name: OtherUnmediatedCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/nz"}
    labels: {en: other unmediated carrier, fr: autre support sans médiation}
    related: {RDAMedia: "n"}
    source: Library of Congress; the French label is model-labelled
  - code: vz
    name: OtherVideoCarrier
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/vz"}
    labels: {en: other video carrier, fr: autre support vidéo}
    related: {RDAMedia: v}
    source: Library of Congress; the French label is model-labelled
  - code: zu
    name: Unspecified
    other_iris: {LoC: "http://id.loc.gov/vocabulary/carriers/zu"}
    labels: {en: unspecified, fr: non spécifié}
    source: Library of Congress; the French label is model-labelled

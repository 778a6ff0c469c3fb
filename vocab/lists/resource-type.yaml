# yaml-language-server: $schema=../schema.json
name: ResourceType
labels: {en: Resource type, fr: Type de document}
description: >-
  What a resource is, in the words of a catalogue's readers. The equivalents of a type are
  the codes that it stands for, and SchemaClass is the name of its class in schema.org.
source: Model-labelled
descriptions:
  fr: >-
    Ce qu’est un document, dans les mots des lecteurs d’un catalogue. Les équivalents d’un
    type sont les codes qu’il représente.
sources:
  fr: >-
    Liste établie par un modèle de langue
properties: {SchemaClass: text}
terms:
  - code: book
    name: Book
    labels: {en: book, fr: livre}
    properties: {SchemaClass: Book}
    equivalents:
      RDAContent: txt
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: nga, match: broad}
  - code: comic
    name: Comic
    labels: {en: comic, fr: bande dessinée}
    broader: book
    properties: {SchemaClass: Book}
    equivalents:
      RDAContent: [{code: txt, match: broad}, {code: sti, match: broad}]
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: nga, match: broad}
  - code: large-print
    name: LargePrint
    labels: {en: large print, fr: livre en gros caractères}
    broader: book
    properties: {SchemaClass: Book}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: nga, match: broad}
  - code: braille
    name: Braille
    labels: {en: braille, fr: livre en braille}
    broader: book
    properties: {SchemaClass: Book}
    equivalents:
      RDAContent: tct
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: nga, match: broad}
  - code: e-book
    name: EBook
    labels: {en: e-book, fr: livre numérique}
    broader: book
    properties: {SchemaClass: Book}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: c, match: broad}
      RDACarrier: {code: cr, match: broad}
      RDAFRCarrier: {code: ceb, match: broad}
  - code: periodical
    name: Periodical
    labels: {en: periodical, fr: revue ou journal}
    properties: {SchemaClass: Periodical}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: ngc, match: broad}
  - code: e-periodical
    name: EPeriodical
    labels: {en: online periodical, fr: revue en ligne}
    broader: periodical
    properties: {SchemaClass: Periodical}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: c, match: broad}
      RDACarrier: {code: cr, match: broad}
      RDAFRCarrier: {code: ceb, match: broad}
  - code: article
    name: Article
    labels: {en: article, fr: article}
    properties: {SchemaClass: Article}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: "n", match: broad}
  - code: manuscript
    name: Manuscript
    labels: {en: manuscript, fr: manuscrit}
    properties: {SchemaClass: Manuscript}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: "n", match: broad}
  - code: website
    name: Website
    labels: {en: website, fr: site web}
    properties: {SchemaClass: WebSite}
    equivalents:
      RDAContent: {code: txt, match: broad}
      RDAMedia: {code: c, match: broad}
      RDACarrier: {code: cr, match: broad}
      RDAFRCarrier: {code: ceb, match: broad}
  - code: audiobook
    name: Audiobook
    labels: {en: audiobook, fr: livre audio}
    properties: {SchemaClass: Audiobook}
    equivalents:
      RDAContent: spw
      RDAMedia: {code: s, match: broad}
  - code: audiobook-cd
    name: AudiobookCD
    labels: {en: audiobook on CD, fr: livre audio sur CD}
    broader: audiobook
    properties: {SchemaClass: Audiobook}
    equivalents:
      RDAContent: {code: spw, match: broad}
      RDAMedia: {code: s, match: broad}
      RDACarrier: {code: sd, match: broad}
      RDAFRCarrier: {code: sea, match: broad}
  - code: audiobook-cassette
    name: AudiobookCassette
    labels: {en: audiobook on cassette, fr: livre audio sur cassette}
    broader: audiobook
    properties: {SchemaClass: Audiobook}
    equivalents:
      RDAContent: {code: spw, match: broad}
      RDAMedia: {code: s, match: broad}
      RDACarrier: {code: ss, match: broad}
      RDAFRCarrier: {code: sca, match: broad}
  - code: music
    name: Music
    labels: {en: recorded music, fr: musique enregistrée}
    properties: {SchemaClass: MusicAlbum}
    equivalents:
      RDAContent: prm
      RDAMedia: {code: s, match: broad}
  - code: music-cd
    name: MusicCD
    labels: {en: music CD, fr: CD de musique}
    broader: music
    properties: {SchemaClass: MusicAlbum}
    equivalents:
      RDAContent: {code: prm, match: broad}
      RDAMedia: {code: s, match: broad}
      RDACarrier: {code: sd, match: broad}
      RDAFRCarrier: {code: sea, match: broad}
  - code: vinyl
    name: Vinyl
    labels: {en: vinyl record, fr: disque vinyle}
    broader: music
    properties: {SchemaClass: MusicAlbum}
    equivalents:
      RDAContent: {code: prm, match: broad}
      RDAMedia: {code: s, match: broad}
      RDACarrier: {code: sd, match: broad}
      RDAFRCarrier: {code: sec, match: broad}
  - code: music-cassette
    name: MusicCassette
    labels: {en: music cassette, fr: cassette de musique}
    broader: music
    properties: {SchemaClass: MusicAlbum}
    equivalents:
      RDAContent: {code: prm, match: broad}
      RDAMedia: {code: s, match: broad}
      RDACarrier: {code: ss, match: broad}
      RDAFRCarrier: {code: sca, match: broad}
  - code: sounds
    name: Sounds
    labels: {en: sounds, fr: sons}
    properties: {SchemaClass: AudioObject}
    equivalents:
      RDAContent: snd
      RDAMedia: {code: s, match: broad}
  - code: score
    name: Score
    labels: {en: score, fr: partition}
    properties: {SchemaClass: SheetMusic}
    equivalents:
      RDAContent: ntm
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: nga, match: broad}
  - code: video
    name: Video
    labels: {en: film or video, fr: film ou vidéo}
    properties: {SchemaClass: Movie}
    equivalents:
      RDAContent: tdi
      RDAMedia: v
  - code: dvd
    name: DVD
    labels: {en: DVD, fr: DVD}
    broader: video
    properties: {SchemaClass: Movie}
    equivalents:
      RDAContent: {code: tdi, match: broad}
      RDAMedia: {code: v, match: broad}
      RDACarrier: {code: vd, match: broad}
      RDAFRCarrier: vcc
  - code: blu-ray
    name: BluRay
    labels: {en: Blu-ray, fr: Blu-ray}
    broader: video
    properties: {SchemaClass: Movie}
    equivalents:
      RDAContent: {code: tdi, match: broad}
      RDAMedia: {code: v, match: broad}
      RDACarrier: {code: vd, match: broad}
      RDAFRCarrier: vca
  - code: videocassette
    name: Videocassette
    labels: {en: videocassette, fr: cassette vidéo}
    broader: video
    properties: {SchemaClass: Movie}
    equivalents:
      RDAContent: {code: tdi, match: broad}
      RDAMedia: {code: v, match: broad}
      RDACarrier: vf
      RDAFRCarrier: vba
  - code: online-video
    name: OnlineVideo
    labels: {en: online video, fr: vidéo en ligne}
    broader: video
    properties: {SchemaClass: VideoObject}
    equivalents:
      RDAContent: {code: tdi, match: broad}
      RDAMedia: {code: c, match: broad}
      RDACarrier: {code: cr, match: broad}
      RDAFRCarrier: {code: ceb, match: broad}
  - code: map
    name: Map
    labels: {en: map, fr: carte}
    properties: {SchemaClass: Map}
    equivalents:
      RDAContent: cri
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nb, match: broad}
      RDAFRCarrier: {code: nda, match: broad}
  - code: atlas
    name: Atlas
    labels: {en: atlas, fr: atlas}
    broader: map
    properties: {SchemaClass: Atlas}
    equivalents:
      RDAContent: {code: cri, match: broad}
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nc, match: broad}
      RDAFRCarrier: {code: nga, match: broad}
  - code: image
    name: Image
    labels: {en: picture, fr: image}
    properties: {SchemaClass: VisualArtwork}
    equivalents:
      RDAContent: sti
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nb, match: broad}
      RDAFRCarrier: {code: nda, match: broad}
  - code: object
    name: Object
    labels: {en: object, fr: objet}
    properties: {SchemaClass: CreativeWork}
    equivalents:
      RDAContent: tdf
      RDAMedia: {code: "n", match: broad}
      RDACarrier: nr
      RDAFRCarrier: nez
  - code: game
    name: Game
    labels: {en: game or toy, fr: jeu ou jouet}
    broader: object
    properties: {SchemaClass: Game}
    equivalents:
      RDAContent: {code: tdf, match: broad}
      RDAMedia: {code: "n", match: broad}
      RDACarrier: {code: nr, match: broad}
      RDAFRCarrier: {code: nez, match: broad}
  - code: software
    name: Software
    labels: {en: software, fr: logiciel}
    properties: {SchemaClass: SoftwareApplication}
    equivalents:
      RDAContent: cop
      RDAMedia: {code: c, match: broad}
  - code: video-game
    name: VideoGame
    labels: {en: video game, fr: jeu vidéo}
    broader: software
    properties: {SchemaClass: VideoGame}
    equivalents:
      RDAContent: [{code: cop, match: broad}, {code: tdi, match: broad}]
      RDAMedia: {code: c, match: broad}
  - code: dataset
    name: Dataset
    labels: {en: dataset, fr: jeu de données}
    properties: {SchemaClass: Dataset}
    equivalents:
      RDAContent: cod
      RDAMedia: {code: c, match: broad}
  - code: microform
    name: Microform
    labels: {en: microform, fr: microforme}
    properties: {SchemaClass: CreativeWork}
    equivalents:
      RDAMedia: h

# yaml-language-server: $schema=../../../vocab/schema.json
name: ItemType
labels: {en: Item type, fr: Type de document}
properties: {Icon: text}
terms:
  - code: BOOK
    name: Book
    labels: {en: book, fr: livre}
    properties: {Icon: book}
    equivalents: {RDAContent: txt}
  - code: BD
    name: Comic
    labels: {en: comic, fr: bande dessinée}
    broader: BOOK
    properties: {Icon: bubble}
    equivalents: {RDAContent: [txt, sti]}
  - code: DVD
    name: DVD
    labels: {en: DVD, fr: DVD}
    properties: {Icon: disc}
  - code: VHS
    name: VHS
    labels: {en: videocassette, fr: cassette vidéo}
    replaced_by: DVD
  - code: ETCH
    name: Etching
    labels: {en: etching, fr: eau-forte}

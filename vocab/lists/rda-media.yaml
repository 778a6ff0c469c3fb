# yaml-language-server: $schema=../schema.json
name: RDAMedia
labels: {en: RDA media type, fr: Type de médiation RDA}
description: The RDA media type, coded in 182 $c and MARC 21 337.
iri: http://rdaregistry.info/termList/RDAMediaType
source: >-
  The RDA Registry v5.4.13 (CC BY 4.0) for the IRIs and labels; the Library of
  Congress for the codes and their IRIs
descriptions:
  fr: >-
    Le type de médiation RDA, codé en 182 $c, et en 337 dans MARC 21.
sources:
  fr: >-
    Le RDA Registry v5.4.13 (CC BY 4.0) pour les IRI et les libellés ; la Library of Congress
    pour les codes et leurs IRI
terms:
  - code: s
    name: Audio
    iri: http://rdaregistry.info/termList/RDAMediaType/1001
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/s"}
    labels: {en: audio, fr: audio}
  - code: c
    name: Computer
    iri: http://rdaregistry.info/termList/RDAMediaType/1003
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/c"}
    labels: {en: computer, fr: informatique}
  - code: h
    name: Microform
    iri: http://rdaregistry.info/termList/RDAMediaType/1002
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/h"}
    labels: {en: microform, fr: microforme}
  - code: p
    name: Microscopic
    iri: http://rdaregistry.info/termList/RDAMediaType/1004
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/p"}
    labels: {en: microscopic, fr: microscopique}
  - code: g
    name: Projected
    iri: http://rdaregistry.info/termList/RDAMediaType/1005
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/g"}
    labels: {en: projected, fr: projeté}
  - code: e
    name: Stereographic
    iri: http://rdaregistry.info/termList/RDAMediaType/1006
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/e"}
    labels: {en: stereographic, fr: stéréoscopique}
  - code: "n"
    name: Unmediated
    iri: http://rdaregistry.info/termList/RDAMediaType/1007
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/n"}
    labels: {en: unmediated, fr: sans médiation}
  - code: v
    name: Video
    iri: http://rdaregistry.info/termList/RDAMediaType/1008
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/v"}
    labels: {en: video, fr: vidéo}
  - code: x
    name: Other
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/x"}
    labels: {en: other, fr: autre}
    source: Library of Congress; the French label is model-labelled
  - code: z
    name: Unspecified
    other_iris: {LoC: "http://id.loc.gov/vocabulary/mediaTypes/z"}
    labels: {en: unspecified, fr: non spécifié}
    source: Library of Congress; the French label is model-labelled

# yaml-language-server: $schema=../schema.json
name: RDAContent
labels: {en: RDA content type, fr: Type de contenu RDA}
description: >-
  The RDA content type, coded in 181 $c, 145 $c and MARC 21 336. The equivalent form
  and the related qualifications together make the ISBD content that a type stands
  for.
iri: http://rdaregistry.info/termList/RDAContentType
source: >-
  The RDA Registry v5.4.13 (CC BY 4.0) for the IRIs and labels; the Library of
  Congress for the codes and their IRIs. An ISBD content marked "attested" occurs in
  real records or in IFLA's examples; the others, and the kinds of match, are
  model-labelled
descriptions:
  fr: >-
    Le type de contenu RDA, codé en 181 $c, en 145 $c, et en 336 dans MARC 21. La forme
    équivalente et les qualificatifs liés donnent ensemble le contenu ISBD qui lui correspond.
sources:
  fr: >-
    Le RDA Registry v5.4.13 (CC BY 4.0) pour les IRI et les libellés ; la Library of Congress
    pour les codes et leurs IRI. Un contenu ISBD est attesté dans de vraies notices ou dans
    les exemples de l’IFLA, ou bien, comme les degrés de correspondance, établi par un modèle
    de langue
terms:
  - code: crd
    name: CartographicDataset
    iri: http://rdaregistry.info/termList/RDAContentType/1001
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/crd"}
    labels: {en: cartographic dataset, fr: données cartographiques}
    equivalents: {ContentForm: {code: a, match: broad, source: model-labelled}}
    related: {TypeSpecification: c}
  - code: cri
    name: CartographicImage
    iri: http://rdaregistry.info/termList/RDAContentType/1002
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/cri"}
    labels: {en: cartographic image, fr: image cartographique}
    equivalents: {ContentForm: {code: b, match: broad, source: attested}}
    related: {TypeSpecification: c, Motion: b, Dimensionality: "2", Sense: e}
  - code: crm
    name: CartographicMovingImage
    iri: http://rdaregistry.info/termList/RDAContentType/1003
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/crm"}
    labels: {en: cartographic moving image, fr: image cartographique animée}
    equivalents: {ContentForm: {code: b, match: broad, source: model-labelled}}
    related: {TypeSpecification: c, Motion: a, Dimensionality: "2", Sense: e}
  - code: crt
    name: CartographicTactileImage
    iri: http://rdaregistry.info/termList/RDAContentType/1004
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/crt"}
    labels: {en: cartographic tactile image, fr: image cartographique tactile}
    equivalents: {ContentForm: {code: b, match: broad, source: attested}}
    related: {TypeSpecification: c, Motion: b, Dimensionality: "2", Sense: d}
  - code: crn
    name: CartographicTactileThreeDimensionalForm
    iri: http://rdaregistry.info/termList/RDAContentType/1005
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/crn"}
    labels: {en: cartographic tactile three-dimensional form, fr: forme cartographique tridimensionnelle tactile}
    equivalents: {ContentForm: {code: e, match: broad, source: model-labelled}}
    related: {TypeSpecification: c, Sense: d}
  - code: crf
    name: CartographicThreeDimensionalForm
    iri: http://rdaregistry.info/termList/RDAContentType/1006
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/crf"}
    labels: {en: cartographic three-dimensional form, fr: forme cartographique tridimensionnelle}
    equivalents: {ContentForm: {code: e, match: broad, source: model-labelled}}
    related: {TypeSpecification: c, Sense: e}
  - code: cod
    name: ComputerDataset
    iri: http://rdaregistry.info/termList/RDAContentType/1007
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/cod"}
    labels: {en: computer dataset, fr: données informatiques}
    equivalents: {ContentForm: {code: a, match: broad, source: model-labelled}}
  - code: cop
    name: ComputerProgram
    iri: http://rdaregistry.info/termList/RDAContentType/1008
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/cop"}
    labels: {en: computer program, fr: programme informatique}
    equivalents: {ContentForm: {code: f, match: close, source: model-labelled}}
  - code: ntv
    name: NotatedMovement
    iri: http://rdaregistry.info/termList/RDAContentType/1009
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/ntv"}
    labels: {en: notated movement, fr: mouvement noté}
    equivalents: {ContentForm: {code: c, match: broad, source: model-labelled}}
    related: {TypeSpecification: a, Sense: e}
  - code: ntm
    name: NotatedMusic
    iri: http://rdaregistry.info/termList/RDAContentType/1010
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/ntm"}
    labels: {en: notated music, fr: musique notée}
    equivalents: {ContentForm: {code: d, match: broad, source: attested}}
    related: {TypeSpecification: a, Sense: e}
  - code: prm
    name: PerformedMusic
    iri: http://rdaregistry.info/termList/RDAContentType/1011
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/prm"}
    labels: {en: performed music, fr: musique exécutée}
    equivalents: {ContentForm: {code: d, match: broad, source: attested}}
    related: {TypeSpecification: b, Sense: a}
  - code: snd
    name: Sounds
    iri: http://rdaregistry.info/termList/RDAContentType/1012
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/snd"}
    labels: {en: sounds, fr: sons}
    equivalents: {ContentForm: {code: g, match: exact, source: model-labelled}}
    related: {Sense: a}
  - code: spw
    name: SpokenWord
    iri: http://rdaregistry.info/termList/RDAContentType/1013
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/spw"}
    labels: {en: spoken word, fr: parole énoncée}
    equivalents: {ContentForm: {code: h, match: exact, source: attested}}
    related: {Sense: a}
  - code: sti
    name: StillImage
    iri: http://rdaregistry.info/termList/RDAContentType/1014
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/sti"}
    labels: {en: still image, fr: image fixe}
    equivalents: {ContentForm: {code: b, match: broad, source: attested}}
    related: {Motion: b, Dimensionality: "2", Sense: e}
  - code: tci
    name: TactileImage
    iri: http://rdaregistry.info/termList/RDAContentType/1015
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tci"}
    labels: {en: tactile image, fr: image tactile}
    equivalents: {ContentForm: {code: b, match: broad, source: model-labelled}}
    related: {Motion: b, Dimensionality: "2", Sense: d}
  - code: tcn
    name: TactileNotatedMovement
    iri: http://rdaregistry.info/termList/RDAContentType/1017
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tcn"}
    labels: {en: tactile notated movement, fr: mouvement noté tactile}
    equivalents: {ContentForm: {code: c, match: broad, source: model-labelled}}
    related: {TypeSpecification: a, Sense: d}
  - code: tcm
    name: TactileNotatedMusic
    iri: http://rdaregistry.info/termList/RDAContentType/1016
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tcm"}
    labels: {en: tactile notated music, fr: musique notée tactile}
    equivalents: {ContentForm: {code: d, match: broad, source: model-labelled}}
    related: {TypeSpecification: a, Sense: d}
  - code: tct
    name: TactileText
    iri: http://rdaregistry.info/termList/RDAContentType/1018
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tct"}
    labels: {en: tactile text, fr: texte tactile}
    equivalents: {ContentForm: {code: i, match: broad, source: attested}}
    related: {Sense: d}
  - code: tcf
    name: TactileThreeDimensionalForm
    iri: http://rdaregistry.info/termList/RDAContentType/1019
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tcf"}
    labels: {en: tactile three-dimensional form, fr: forme tridimensionnelle tactile}
    equivalents: {ContentForm: {code: e, match: broad, source: model-labelled}}
    related: {Sense: d}
  - code: txt
    name: Text
    iri: http://rdaregistry.info/termList/RDAContentType/1020
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/txt"}
    labels: {en: text, fr: texte}
    equivalents: {ContentForm: {code: i, match: broad, source: attested}}
    related: {Sense: e}
  - code: tdf
    name: ThreeDimensionalForm
    iri: http://rdaregistry.info/termList/RDAContentType/1021
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tdf"}
    labels: {en: three-dimensional form, fr: forme tridimensionnelle}
    equivalents: {ContentForm: {code: e, match: broad, source: attested}}
    related: {Sense: e}
  - code: tdm
    name: ThreeDimensionalMovingImage
    iri: http://rdaregistry.info/termList/RDAContentType/1022
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tdm"}
    labels: {en: three-dimensional moving image, fr: image animée tridimensionnelle}
    equivalents: {ContentForm: {code: b, match: broad, source: model-labelled}}
    related: {Motion: a, Dimensionality: "3", Sense: e}
  - code: tdi
    name: TwoDimensionalMovingImage
    iri: http://rdaregistry.info/termList/RDAContentType/1023
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/tdi"}
    labels: {en: two-dimensional moving image, fr: image animée bidimensionnelle}
    equivalents: {ContentForm: {code: b, match: broad, source: attested}}
    related: {Motion: a, Dimensionality: "2", Sense: e}
  - code: xxx
    name: Other
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/xxx"}
    labels: {en: other, fr: autre}
    equivalents: {ContentForm: {code: z, match: close, source: model-labelled}}
    source: Library of Congress; the French label is model-labelled
  - code: zzz
    name: Unspecified
    other_iris: {LoC: "http://id.loc.gov/vocabulary/contentTypes/zzz"}
    labels: {en: unspecified, fr: non spécifié}
    source: Library of Congress; the French label is model-labelled
  - name: PerformedMovement
    iri: http://rdaregistry.info/termList/RDAContentType/1024
    labels: {en: performed movement, fr: mouvement exécuté}

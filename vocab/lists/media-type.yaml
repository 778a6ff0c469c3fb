# yaml-language-server: $schema=../schema.json
name: MediaType
labels: {en: Media type, fr: Type de médiation}
description: >-
  The kind of device needed to reach a content, coded in 182 $a. The letters c, e, g
  and z mean something else in RDAMedia.
iri: http://iflastandards.info/ns/isbd/terms/mediatype
source: >-
  UNIMARC (IFLA) for the codes; the ISBD vocabularies (IFLA, MIT licence) for the IRIs
  and labels, which lack the French of "projected" and "unmediated". The kinds of
  match are model-labelled
descriptions:
  fr: >-
    Le genre d’appareil qu’il faut pour accéder à un contenu, codé en 182 $a. Les lettres c,
    e, g et z ont un autre sens dans la liste de RDA.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes ; les vocabulaires ISBD (IFLA, licence MIT) pour les IRI et
    les libellés, auxquels manque le français de deux termes. Les degrés de correspondance
    sont établis par un modèle de langue
terms:
  - code: a
    name: Audio
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1001
    labels: {en: audio, fr: audio}
    equivalents: {RDAMedia: {code: s, match: exact}}
  - code: b
    name: Electronic
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1002
    labels: {en: electronic, fr: électronique}
    equivalents: {RDAMedia: {code: c, match: close}}
  - code: c
    name: Microform
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1003
    labels: {en: microform, fr: microforme}
    equivalents: {RDAMedia: {code: h, match: exact}}
  - code: d
    name: Microscopic
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1004
    labels: {en: microscopic, fr: microscopique}
    equivalents: {RDAMedia: {code: p, match: exact}}
  - code: e
    name: Projected
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1005
    labels: {en: projected, fr: projeté}
    equivalents: {RDAMedia: {code: g, match: exact}}
  - code: f
    name: Stereographic
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1006
    labels: {en: stereographic, fr: stéréoscopique}
    equivalents: {RDAMedia: {code: e, match: exact}}
  - code: g
    name: Video
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1007
    labels: {en: video, fr: vidéo}
    equivalents: {RDAMedia: {code: v, match: exact}}
  - code: m
    name: Multiple
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1008
    labels: {en: multiple media, fr: multisupport}
  - code: "n"
    name: Unmediated
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1010
    labels: {en: unmediated, fr: sans médiation}
    other_labels: {fr: [immédiat]}
    equivalents: {RDAMedia: {code: "n", match: exact}}
  - code: z
    name: Other
    iri: http://iflastandards.info/ns/isbd/terms/mediatype/T1009
    labels: {en: other media, fr: type de médiation non défini}
    equivalents: {RDAMedia: {code: x, match: close}}

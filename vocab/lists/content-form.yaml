# yaml-language-server: $schema=../schema.json
name: ContentForm
labels: {en: Content form, fr: Forme du contenu}
description: >-
  The fundamental form in which a content is expressed, coded in 181 $a/0 and 145
  $a/0.
iri: http://iflastandards.info/ns/isbd/terms/contentform
source: >-
  UNIMARC (IFLA) for the codes, and its French edition (Comité français UNIMARC) for
  the French labels; the ISBD vocabularies (IFLA, MIT licence) for the IRIs and
  English labels
descriptions:
  fr: >-
    La forme fondamentale sous laquelle un contenu s’exprime, codée en 181 $a/0 et 145 $a/0.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes, et son édition française (Comité français UNIMARC) pour les
    libellés français ; les vocabulaires ISBD (IFLA, licence MIT) pour les IRI et les libellés
    anglais
traits:
  BibliographicOnly: is defined for 181 but not for the authority field 145
terms:
  - code: a
    name: Dataset
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1001
    labels: {en: dataset, fr: données}
    agreement: {fr: fp}
  - code: b
    name: Image
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1002
    labels: {en: image, fr: image}
    agreement: {fr: fs}
  - code: c
    name: Movement
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1003
    labels: {en: movement, fr: mouvement}
    agreement: {fr: ms}
  - code: d
    name: Music
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1004
    labels: {en: music, fr: musique}
    agreement: {fr: fs}
  - code: e
    name: Object
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1005
    labels: {en: object, fr: objet}
    agreement: {fr: ms}
  - code: f
    name: Program
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1006
    labels: {en: program, fr: programme}
    agreement: {fr: ms}
  - code: g
    name: Sounds
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1007
    labels: {en: sounds, fr: sons}
    other_labels: {fr: [son]}
    agreement: {fr: mp}
  - code: h
    name: SpokenWord
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1008
    labels: {en: spoken word, fr: parole énoncée}
    agreement: {fr: fs}
  - code: i
    name: Text
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1009
    labels: {en: text, fr: texte}
    agreement: {fr: ms}
  - code: m
    name: Multiple
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1010
    labels: {en: multiple content forms, fr: multimédia}
    agreement: {fr: ms}
    traits: [BibliographicOnly]
  - code: z
    name: Other
    iri: http://iflastandards.info/ns/isbd/terms/contentform/T1011
    labels: {en: other content form, fr: autre type de contenu}
    other_labels: {en: [other content forms], fr: [autre, forme du contenu non définie]}
    agreement: {fr: ms}

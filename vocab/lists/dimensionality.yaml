# yaml-language-server: $schema=../schema.json
name: Dimensionality
labels: {en: Specification of dimensionality, fr: Spécification de la dimensionnalité}
description: The number of dimensions of an image, coded in 181 $b/2 and 145 $b/2.
iri: http://iflastandards.info/ns/isbd/terms/contentqualification/dimensionality
source: >-
  UNIMARC (IFLA) for the codes, and its French edition (Comité français UNIMARC) for
  the French labels; the ISBD vocabularies (IFLA, MIT licence) for the IRIs and
  English labels
descriptions:
  fr: >-
    Le nombre de dimensions d’une image, codé en 181 $b/2 et 145 $b/2.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes, et son édition française (Comité français UNIMARC) pour les
    libellés français ; les vocabulaires ISBD (IFLA, licence MIT) pour les IRI et les libellés
    anglais
terms:
  - code: "2"
    name: TwoDimensional
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/dimensionality/T1001
    labels: {en: "2-dimensional", fr: bidimensionnel}
    other_labels: {en: [two-dimensional]}
    forms: {fr: {ms: bidimensionnel, fs: bidimensionnelle, mp: bidimensionnels, fp: bidimensionnelles}}
  - code: "3"
    name: ThreeDimensional
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/dimensionality/T1002
    labels: {en: "3-dimensional", fr: tridimensionnel}
    other_labels: {en: [three-dimensional]}
    forms: {fr: {ms: tridimensionnel, fs: tridimensionnelle, mp: tridimensionnels, fp: tridimensionnelles}}

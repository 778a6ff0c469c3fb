# yaml-language-server: $schema=../schema.json
name: RepresentativeIndicator
labels: {en: Representative expression indicator, fr: Indicateur d’expression représentative}
description: >-
  Whether a content is that of the representative expression of a work, coded in
  indicator 1 of 145.
source: UNIMARC Authorities (IFLA). The French labels are model-labelled
descriptions:
  fr: >-
    Dit si un contenu est celui de l’expression représentative d’une œuvre ; codé dans
    l’indicateur 1 de 145.
sources:
  fr: >-
    UNIMARC Autorités (IFLA). Les libellés français sont établis par un modèle de langue
terms:
  - code: "0"
    name: Representative
    labels: {en: representative expression of work, fr: expression représentative de l’œuvre}
  - code: "#"
    name: NotSpecified
    labels: {en: not specified, fr: non précisé}

# yaml-language-server: $schema=../schema.json
name: DisplayIndicator
labels: {en: ISBD display indicator, fr: Indicateur d’affichage ISBD}
description: >-
  Whether a field generates the Area 0 display, coded in indicator 2 of 181, 182 and
  183.
source: UNIMARC (IFLA) and its French edition (Comité français UNIMARC)
descriptions:
  fr: >-
    Dit si une zone sert à afficher la zone 0 ; codé dans l’indicateur 2 de 181, 182 et 183.
sources:
  fr: >-
    UNIMARC (IFLA) et son édition française (Comité français UNIMARC)
terms:
  - code: "0"
    name: NotUsed
    labels: {en: not used to generate displays, fr: ne pas générer la zone 0}
  - code: "1"
    name: Used
    labels: {en: used to generate displays, fr: générer la zone 0}
  - code: "#"
    name: NotProvided
    labels: {en: information not provided, fr: information non fournie}

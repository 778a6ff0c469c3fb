# yaml-language-server: $schema=../schema.json
name: Extent
labels: {en: Extent of applicability, fr: Part occupée dans la ressource}
description: How much of a resource a content form applies to, coded in 181 $a/1.
source: UNIMARC (IFLA) and its French edition (Comité français UNIMARC)
descriptions:
  fr: >-
    La part de la ressource à laquelle une forme de contenu s’applique, codée en 181 $a/1.
sources:
  fr: >-
    UNIMARC (IFLA) et son édition française (Comité français UNIMARC)
traits:
  BibliographicOnly: is defined for 181 but not for the authority field 145
terms:
  - code: "0"
    name: None
    labels: {en: none, fr: aucune}
    traits: [BibliographicOnly]
  - code: "1"
    name: Some
    labels: {en: some, fr: faible}
    traits: [BibliographicOnly]
  - code: "2"
    name: Substantial
    labels: {en: substantial, fr: substantielle}
    traits: [BibliographicOnly]
  - code: "3"
    name: Predominate
    labels: {en: predominate, fr: prédominante}
    traits: [BibliographicOnly]
  - code: "4"
    name: Full
    labels: {en: full, fr: complète}
    traits: [BibliographicOnly]

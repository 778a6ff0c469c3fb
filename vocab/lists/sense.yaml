# yaml-language-server: $schema=../schema.json
name: Sense
labels: {en: Sensory specification, fr: Spécification du sens sollicité}
description: >-
  A sense through which a content is perceived, coded in 181 $b/3-5 and 145 $b/3-5.
  The official IRIs really are spelt "sensoryspecfication".
iri: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication
source: >-
  UNIMARC (IFLA) for the codes, and its French edition (Comité français UNIMARC) for
  the French labels; the ISBD vocabularies (IFLA, MIT licence) for the IRIs and
  English labels
descriptions:
  fr: >-
    Un sens par lequel un contenu est perçu, codé en 181 $b/3-5 et 145 $b/3-5. Les IRI
    officiels ont bien une faute d’orthographe.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes, et son édition française (Comité français UNIMARC) pour les
    libellés français ; les vocabulaires ISBD (IFLA, licence MIT) pour les IRI et les libellés
    anglais
terms:
  - code: a
    name: Aural
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/T1001
    labels: {en: aural, fr: auditif}
    forms: {fr: {ms: auditif, fs: auditive, mp: auditifs, fp: auditives}}
  - code: b
    name: Gustatory
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/T1002
    labels: {en: gustatory, fr: gustatif}
    forms: {fr: {ms: gustatif, fs: gustative, mp: gustatifs, fp: gustatives}}
  - code: c
    name: Olfactory
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/T1003
    labels: {en: olfactory, fr: olfactif}
    forms: {fr: {ms: olfactif, fs: olfactive, mp: olfactifs, fp: olfactives}}
  - code: d
    name: Tactile
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/T1004
    labels: {en: tactile, fr: tactile}
    forms: {fr: {ms: tactile, fs: tactile, mp: tactiles, fp: tactiles}}
  - code: e
    name: Visual
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication/T1005
    labels: {en: visual, fr: visuel}
    forms: {fr: {ms: visuel, fs: visuelle, mp: visuels, fp: visuelles}}

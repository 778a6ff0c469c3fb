# yaml-language-server: $schema=../schema.json
name: Motion
labels: {en: Specification of motion, fr: Spécification du mouvement}
description: Whether an image moves, coded in 181 $b/1 and 145 $b/1.
iri: http://iflastandards.info/ns/isbd/terms/contentqualification/motion
source: >-
  UNIMARC (IFLA) for the codes, and its French edition (Comité français UNIMARC) for
  the French labels; the ISBD vocabularies (IFLA, MIT licence) for the IRIs and
  English labels
descriptions:
  fr: >-
    Dit si une image est animée ; codé en 181 $b/1 et 145 $b/1.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes, et son édition française (Comité français UNIMARC) pour les
    libellés français ; les vocabulaires ISBD (IFLA, licence MIT) pour les IRI et les libellés
    anglais
terms:
  - code: a
    name: Moving
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/motion/T1001
    labels: {en: moving, fr: animé}
    forms: {fr: {ms: animé, fs: animée, mp: animés, fp: animées}}
  - code: b
    name: Still
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/motion/T1002
    labels: {en: still, fr: fixe}
    forms: {fr: {ms: fixe, fs: fixe, mp: fixes, fp: fixes}}

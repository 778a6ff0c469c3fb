# yaml-language-server: $schema=../schema.json
name: TypeSpecification
labels: {en: Specification of type, fr: Spécification du type}
description: >-
  Whether a content is notated, performed or cartographic, coded in 181 $b/0 and 145
  $b/0.
iri: http://iflastandards.info/ns/isbd/terms/contentqualification/type
source: >-
  UNIMARC (IFLA) for the codes, and its French edition (Comité français UNIMARC) for
  the French labels; the ISBD vocabularies (IFLA, MIT licence) for the IRIs and
  English labels
descriptions:
  fr: >-
    Dit si un contenu est noté, exécuté ou cartographique ; codé en 181 $b/0 et 145 $b/0.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes, et son édition française (Comité français UNIMARC) pour les
    libellés français ; les vocabulaires ISBD (IFLA, licence MIT) pour les IRI et les libellés
    anglais
terms:
  - code: a
    name: Notated
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/type/T1002
    labels: {en: notated, fr: noté}
    forms: {fr: {ms: noté, fs: notée, mp: notés, fp: notées}}
  - code: b
    name: Performed
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/type/T1003
    labels: {en: performed, fr: interprété}
    other_labels: {fr: [exécuté, exécutée, exécutés, exécutées]}
    forms: {fr: {ms: interprété, fs: interprétée, mp: interprétés, fp: interprétées}}
  - code: c
    name: Cartographic
    iri: http://iflastandards.info/ns/isbd/terms/contentqualification/type/T1001
    labels: {en: cartographic, fr: cartographique}
    forms: {fr: {ms: cartographique, fs: cartographique, mp: cartographiques, fp: cartographiques}}

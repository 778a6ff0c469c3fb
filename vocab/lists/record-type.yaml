# yaml-language-server: $schema=../schema.json
name: RecordType
labels: {en: Type of record, fr: Type de notice}
description: >-
  The types of bibliographic record, coded in label position 6, that narrow down the
  content form.
source: UNIMARC (IFLA) for the codes. The labels are model-labelled
descriptions:
  fr: >-
    Les types de notice bibliographique, codés en position 6 du label, qui restreignent la
    forme du contenu.
sources:
  fr: >-
    UNIMARC (IFLA) pour les codes. Les libellés sont établis par un modèle de langue
terms:
  - code: a
    name: Text
    labels: {en: text, fr: texte}
  - code: b
    name: ManuscriptText
    labels: {en: manuscript text, fr: texte manuscrit}
  - code: c
    name: NotatedMusic
    labels: {en: notated music, fr: musique notée}
  - code: d
    name: ManuscriptMusic
    labels: {en: manuscript music, fr: musique manuscrite}
  - code: e
    name: CartographicMaterial
    labels: {en: cartographic material, fr: document cartographique}
  - code: f
    name: ManuscriptCartographicMaterial
    labels: {en: manuscript cartographic material, fr: document cartographique manuscrit}
  - code: g
    name: ProjectedOrVideoMaterial
    labels: {en: projected or video material, fr: document projeté ou vidéo}
  - code: i
    name: NonMusicalSoundRecording
    labels: {en: non-musical sound recording, fr: enregistrement sonore non musical}
  - code: j
    name: MusicalSoundRecording
    labels: {en: musical sound recording, fr: enregistrement sonore musical}
  - code: k
    name: TwoDimensionalGraphic
    labels: {en: two-dimensional graphic, fr: document graphique à deux dimensions}
  - code: r
    name: ThreeDimensionalObject
    labels: {en: three-dimensional object, fr: objet à trois dimensions}

# yaml-language-server: $schema=../schema.json
name: Unplayable
description: >-
  The contents that a media type cannot convey. Inference never pairs them, whatever its
  evidence says.
source: Model-labelled
rules:
  - when: {RDAContent: [prm, spw, snd], RDAMedia: ["n", h, p, e]}  # sound needs a player
  - when: {RDAContent: [tdi, tdm, crm], RDAMedia: ["n", h, p, e, s]}  # and so does motion
  - when: {RDAContent: [txt, ntm, ntv, sti, cri], RDAMedia: s}  # what is read is not heard
  - when: {RDAContent: [txt, ntm], RDAMedia: v}
  - when: {RDAContent: [cop, cod, crd], RDAMedia: ["n", h, p, e, s, g, v]}
  - when: {RDAContent: [tdf, crf, tct, tcm, tcn, tci, tcf, crt, crn], RDAMedia: [s, v, g, h]}

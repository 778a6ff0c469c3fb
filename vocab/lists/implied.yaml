# yaml-language-server: $schema=../schema.json
name: Implied
description: >-
  The qualifications that a content form implies, and that Area 0 therefore leaves out.
  A sense is left out only when it is the only one.
source: The examples of UNIMARC 181 and 145 (IFLA)
rules:
  - when: {ContentForm: i}                        # text
    then: {TypeSpecification: a}                  # is notated
  - when: {ContentForm: h}                        # spoken word
    then: {TypeSpecification: b, Sense: a}        # is performed and aural
  - when: {ContentForm: g}                        # sounds
    then: {Sense: a}                              # are aural
  - when: {ContentForm: d, TypeSpecification: b}  # performed music
    then: {Sense: a}                              # is aural
  - when: {ContentForm: b, Motion: a}             # a moving image
    then: {Sense: e}                              # is visual

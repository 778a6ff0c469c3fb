# yaml-language-server: $schema=../schema.json
name: ISBDToRDA
description: >-
  The RDA content type of an ISBD content. The first rule that fits decides, and one of
  several senses is enough.
source: Model-labelled from the ISBD text and the RDA/ONIX alignments
rules:
  - when: {ContentForm: a, TypeSpecification: c}
    then: {RDAContent: crd}
  - when: {ContentForm: a}
    then: {RDAContent: cod}
  - when: {ContentForm: b, TypeSpecification: c, Motion: a}
    then: {RDAContent: crm}
  - when: {ContentForm: b, TypeSpecification: c, Motion: b, Dimensionality: "3", Sense: d}
    then: {RDAContent: crn}
  - when: {ContentForm: b, TypeSpecification: c, Motion: b, Dimensionality: "3", Sense: [e, ""]}
    then: {RDAContent: crf}
  - when: {ContentForm: b, TypeSpecification: c, Motion: b, Dimensionality: ["2", ""], Sense: d}
    then: {RDAContent: crt}
  - when: {ContentForm: b, TypeSpecification: c, Motion: b, Dimensionality: ["2", ""], Sense: [e, ""]}
    then: {RDAContent: cri}
  - when: {ContentForm: b, Motion: a, Dimensionality: "3"}
    then: {RDAContent: tdm}
  - when: {ContentForm: b, Motion: a, Dimensionality: ["2", ""]}
    then: {RDAContent: tdi}
  - when: {ContentForm: b, Motion: b, Dimensionality: "3", Sense: d}
    then: {RDAContent: tcf}
  - when: {ContentForm: b, Motion: b, Dimensionality: "3", Sense: [e, ""]}
    then: {RDAContent: tdf}
  - when: {ContentForm: b, Motion: b, Dimensionality: ["2", ""], Sense: d}
    then: {RDAContent: tci}
  - when: {ContentForm: b, Motion: b, Dimensionality: ["2", ""], Sense: [e, ""]}
    then: {RDAContent: sti}
  - when: {ContentForm: c, TypeSpecification: a, Sense: d}
    then: {RDAContent: tcn}
  - when: {ContentForm: c, TypeSpecification: a, Sense: [e, ""]}
    then: {RDAContent: ntv}
  - when: {ContentForm: c, TypeSpecification: b}
    then: {RDAContent: "http://rdaregistry.info/termList/RDAContentType/1024"}
  - when: {ContentForm: d, TypeSpecification: a, Sense: d}
    then: {RDAContent: tcm}
  - when: {ContentForm: d, TypeSpecification: a, Sense: [e, ""]}
    then: {RDAContent: ntm}
  - when: {ContentForm: d, TypeSpecification: b}
    then: {RDAContent: prm}
  - when: {ContentForm: d, TypeSpecification: "", Sense: a}
    then: {RDAContent: prm}
  - when: {ContentForm: d, TypeSpecification: "", Sense: d}
    then: {RDAContent: tcm}
  - when: {ContentForm: d, TypeSpecification: "", Sense: e}
    then: {RDAContent: ntm}
  - when: {ContentForm: e, TypeSpecification: c, Sense: d}
    then: {RDAContent: crn}
  - when: {ContentForm: e, TypeSpecification: c, Sense: [e, ""]}
    then: {RDAContent: crf}
  - when: {ContentForm: e, Sense: d}
    then: {RDAContent: tcf}
  - when: {ContentForm: e, Sense: [e, ""]}
    then: {RDAContent: tdf}
  - when: {ContentForm: f}
    then: {RDAContent: cop}
  - when: {ContentForm: g}
    then: {RDAContent: snd}
  - when: {ContentForm: h}
    then: {RDAContent: spw}
  - when: {ContentForm: i, Sense: d}
    then: {RDAContent: tct}
  - when: {ContentForm: i, Sense: [e, ""]}
    then: {RDAContent: txt}
  - when: {ContentForm: z}
    then: {RDAContent: xxx}

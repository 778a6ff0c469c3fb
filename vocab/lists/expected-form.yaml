# yaml-language-server: $schema=../schema.json
name: ExpectedForm
description: The content forms that suit each type of record. One rule that fits is enough.
source: Model-labelled from the UNIMARC types of record
rules:
  - when: {RecordType: [a, b], ContentForm: [i, b]}
  - when: {RecordType: [c, d, j], ContentForm: d}
  - when: {RecordType: [e, f], ContentForm: [a, b, e]}
  - when: {RecordType: [g, k], ContentForm: b}
  - when: {RecordType: i, ContentForm: [g, h]}
  - when: {RecordType: r, ContentForm: e}
  - when: {ContentForm: [m, z]}

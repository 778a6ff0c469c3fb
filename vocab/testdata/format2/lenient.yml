name: Lenient
labels: {en: Lenient, fr: ~}
description: ~
source: ~
terms:
  - {code: no, labels: {en: !important item}, deprecated: no, source: ~}
  - {code: ~, labels: {en: "null"}, other_labels: {en: [~, nil]}, deprecated: off}
  - {code: " ", labels: {en: blank, fr: null}, deprecated: null}
  - {code: 1.0, labels: {en: one}, deprecated: yes}
  - {code: on, labels: {en: quoted}, deprecated: "no"}
---

# yaml-language-server: $schema=../../../vocab/schema.json
name: Policy
properties: {Days: integer}
terms:
  - code: long
    labels: {en: long loan, fr: prêt long}
    properties: {Days: 28}
    related: {ItemType: [BOOK, ETCH]}
  - code: short
    labels: {en: short loan, fr: prêt court}
    properties: {Days: 7}
    related: {ItemType: DVD}

# yaml-language-server: $schema=../../../vocab/schema.json
extends: ItemType
labels: {de: Medienart}
terms:
  - {code: BOOK, labels: {de: Buch}}
  - {code: BD, labels: {de: Comic}}
  - {code: DVD, labels: {de: DVD}}
  - {code: VHS, labels: {de: Videokassette}}
  - {code: ETCH, labels: {de: Ätzradierung}}

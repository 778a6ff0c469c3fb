name: Imported
flavour: marc21
places:
  # From here on, this replaces the built-in place.
  genre: {unimarc: 606$a, marc21: 650$a}
rules:
  - {reason: the table's flavour, when: {shelf: a, genre: b}, unless: {099$t: c}, then: {RDAMedia: n}}
  - {reason: its own flavour, flavour: unimarc, when: {shelf: a, genre: b}, then: {RDAMedia: n}}

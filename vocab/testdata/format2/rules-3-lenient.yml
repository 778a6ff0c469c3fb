# With no flavour and no places, only the keys of when tell that this table is about records.
name: Lenient
rules:
  - {reason: yes, when: {856: {present: yes}}, then: {RDAMedia: c}, strong: yes, refines: on, parts: Y}
  - {reason: no, when: {001: 1}, then: {RDAMedia: c}, strong: no, refines: off, parts: N}
  - {reason: capitals, when: {CAT$a: [x, null]}, then: {RDAMedia: c}, strong: TRUE, refines: False, parts: !!bool true}
  - reason: nothing
    when: {099$t: x}
    then: {RDAMedia: c}
    strong: ~
    refines: null
    parts:

name: ItemTypes
rules:
  - when: {099$t: livre-lu}
    then: {RDAContent: spw, RDACarrier: sd}
    reason: item type

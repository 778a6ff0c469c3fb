# Rules taught in the area0 page. Load them there again, or give this file to area0 --rules.
name: TaughtInThePage
rules:
  - reason: 'rule 1: talking book on CD'
    flavour: unimarc
    when:
      099$t: {is: [LIVRE LU, "007"]}
      label/06: {is: [i]}
    unless:
      215$e: {present: true}
    then: {RDAContent: [spw], RDACarrier: sd, RDAFRCarrier: sea}
  - reason: 'rule 2: text + still image · volume'
    flavour: marc21
    when:
      245$h: {words: [bande dessinée]}
    then: {RDAContent: [txt, sti], RDACarrier: nc}
  - reason: 'rule 2: text + still image · volume'
    when:
      952$y: {is: [BD]}
    then: {RDAContent: [txt, sti], RDACarrier: nc}

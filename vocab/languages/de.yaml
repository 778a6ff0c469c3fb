# yaml-language-server: $schema=../schema.json
language: de
name: Deutsch
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0).
  The labels marked so are model-labelled
lists:
  RDAContent:
    crd: {label: kartografisches Daten-Set, other_labels: [Kartografischer Datensatz]}
    cri: kartografisches Bild
    crm: {label: kartografisches Bewegtbild, other_labels: [Kartografisches bewegtes Bild]}
    crt: kartografisches taktiles Bild
    crn: kartografische taktile dreidimensionale Form
    crf: kartografische dreidimensionale Form
    cod: Computerdaten
    cop: Computerprogramm
    ntv: Bewegungsnotation
    ntm: Noten
    prm: aufgeführte Musik
    snd: Geräusche
    spw: gesprochenes Wort
    sti: unbewegtes Bild
    tci: taktiles Bild
    tcn: taktile Bewegungsnotation
    tcm: taktile Noten
    tct: taktiler Text
    tcf: taktile dreidimensionale Form
    txt: Text
    tdf: dreidimensionale Form
    tdm: {label: dreidimensionales Bewegtbild, other_labels: [Dreidimensionales bewegtes Bild]}
    tdi: {label: zweidimensionales Bewegtbild, other_labels: [Zweidimensionales bewegtes Bild]}
    xxx: Sonstige  # model-labelled
    zzz: nicht spezifiziert  # model-labelled
    "http://rdaregistry.info/termList/RDAContentType/1024": aufgeführte Bewegung
  RDAMedia:
    s: audio
    c: Computermedien
    h: Mikroform
    p: mikroskopisch
    g: projizierbar
    e: stereografisch
    "n": ohne Hilfsmittel zu benutzen
    v: video
    x: Sonstige  # model-labelled
    z: nicht spezifiziert  # model-labelled
  RDACarrier:
    ha: Mikrofilmlochkarte
    sb: Audio Belt
    sg: Audiocartridge
    se: Phonographenzylinder
    sd: Audiodisk
    sq: Notenrolle
    sw: Audio wire reel
    ss: Audiokassette
    st: Tonbandspule
    "no": Karte
    ck: Speicherkarte
    cb: Computerchip-Cartridge
    cd: Computerdisk
    ce: Computerdisk-Cartridge
    ca: Magnetbandcartridge
    cf: Magnetbandkassette
    ch: Magnetbandspule
    mc: Filmdose
    mf: Filmkassette
    mr: Filmspule
    mo: Filmrolle
    gd: Filmstreifen
    gf: Filmstreifen für Einzelbildvorführung
    gc: Filmstreifen-Cartridge
    nn: Flipchart
    he: Mikrofiche
    hf: Mikrofichekassette
    hb: Mikrofilm-Cartridge
    hc: Mikrofilmkassette
    hd: Mikrofilmspule
    hj: Mikrofilmrolle
    hh: Mikrofilmstreifen
    hg: Lichtundurchlässiger Mikrofiche
    pp: Objektträger
    nr: Gegenstand
    cr: Online-Ressource
    gt: {label: Overheadfolie, other_labels: [Folie]}
    na: Rolle
    nb: Blatt
    gs: Dia
    si: Tonspurspule
    eh: Stereobild
    es: Stereografische Disk
    vc: Videocartridge
    vf: Videokassette
    vd: Videodisk
    vr: Videobandspule
    nc: Band
    zu: nicht spezifiziert  # model-labelled

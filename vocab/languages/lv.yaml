# yaml-language-server: $schema=../schema.json
language: lv
name: Latviešu
source: >-
  The ISBD vocabularies (IFLA, MIT licence) and
  the RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  ContentForm:
    a: datu kopa
    b: attēls
    c: kustība
    d: mūzika
    e: objekts
    f: programma
    g: skaņas
    h: mutvārdi
    i: teksts
    m: salikta satura formas
    z: satura cita forma
  Motion:
    a: kustīgs
    b: nekustīgs
  Dimensionality:
    "2": divdimensiju
    "3": trīsdimensiju
  Sense:
    a: dzirdes
    b: garšas
    c: ožas
    d: taustes
    e: redzes
  MediaType:
    a: audio
    b: elektronisks
    c: mikroforma
    d: mikroskopisks
    e: projicējams
    f: stereogrāfisks
    g: video
  RDAContent:
    crd: kartogrāfisku datu kopa
    cri: kartogrāfisks attēls
    crm: kustīgs kartogrāfisks attēls
    crt: taktils kartogrāfisks attēls
    crn: taktila kartogrāfiska trīsdimensiju forma
    crf: kartogrāfiska trīsdimensiju forma
    cod: datu kopa
    cop: datorprogramma
    ntv: kustības pieraksts
    ntm: notācija
    prm: mūzikas izpildījums
    snd: skaņas
    spw: mutvārdi
    sti: attēls
    tci: taktils attēls
    tcn: taktils kustības pieraksts
    tcm: taktilā notācija
    tct: taktils teksts
    tcf: taktila trīsdimensiju forma
    txt: teksts
    tdf: trīsdimensiju forma
    tdm: trīsdimensiju kustīgs attēls
    tdi: divdimensiju kustīgs attēls
    "http://rdaregistry.info/termList/RDAContentType/1024": kustības izpildījums
  RDAMedia:
    s: audioiekārta
    c: dators
    h: mikroformas lasītājs
    p: mikroskops
    g: projicēšanas iekārta
    e: stereogrāfiska iekārta
    "n": tiešuztvere
    v: videoiekārta
  RDACarrier:
    ha: apertūras karte
    sb: audio lentes cilpa
    sg: audio kasetne
    se: audio cilindrs
    sd: "skaņuplate, audio kompaktdisks"
    sq: audio perforullis
    sw: audio stieples spole
    ss: audiokasete
    st: audiolentes spole
    "no": kartīte
    ck: atmiņas karte
    cb: mikroshēmas kasetne
    cd: disks
    ce: diska kasetne
    ca: lentes kasetne datoram
    cf: lentes kasete datoram
    ch: lentes spole datoram
    mc: filmas kasetne
    mf: filmas kasete
    mr: filmas spole
    mo: filmas rullis
    gd: filmas strēmele
    gf: diafilma
    gc: diafilmas kasetne
    nn: papīra tāfele
    he: mikrofiša
    hf: mikrofišas kasete
    hb: mikrofilmas kasetne
    hc: mikrofilmas kasete
    hd: mikofilmas spole
    hj: mikrofilmas rullis
    hh: mikrofilmas strēmele
    hg: gaismas necaurlaidīga mikroloksne
    pp: mikroskopa priekšmetstikliņš
    nr: objekts
    cr: tiešsaistes resurss
    gt: diafānija
    na: rullis
    nb: loksne
    gs: diapozitīvs
    si: skaņu celiņa spole
    eh: stereogrāfa karte
    es: stereogrāfa disks
    vc: video kasetne
    vf: videokasete
    vd: videodisks
    vr: videolentes spole
    nc: sējums

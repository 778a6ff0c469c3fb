# yaml-language-server: $schema=../schema.json
language: sv
name: Svenska
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartografiskt dataset
    cri: kartografisk bild
    crm: kartografisk rörlig bild
    crt: kartografisk taktil bild
    crn: kartografisk taktil tredimensionell form
    crf: kartografisk tredimensionell form
    cop: datorprogram
    prm: framförd musik
    snd: ljud (utom tal och musik)
    spw: tal
    sti: stillbild
    tci: taktil bild
    tct: taktil text
    tcf: taktil tredimensionell form
    txt: text
    tdf: tredimensionell form
    tdm: tredimensionell rörlig bild
    tdi: tvådimensionell rörlig bild
  RDAMedia:
    s: audio
    c: dator
    h: mikroform
    p: mikroskopisk
    g: projicerad
    e: stereografisk
    "n": omedierad
    v: video
  RDACarrier:
    ha: maskhålkort
    sb: ljudslinga
    sg: ljudmagasin
    se: ljudcylinder
    sd: ljudskiva
    sq: ljudrulle
    sw: ljudtråd
    ss: ljudkassett
    st: ljudspole
    "no": bildkort
    ck: datorkort
    cd: datorskiva
    ce: datorskivmagasin
    ca: datorbandmagasin
    cf: datorkassett
    ch: datorbandspole
    mc: filmmagasin
    mf: filmkassett
    mr: filmspole
    mo: filmrulle
    gd: filmremsa
    gf: bildband
    gc: bildbandsmagasin
    nn: blädderblock
    he: mikrofiche
    hf: mikrofichekassett
    hb: mikrofilmsmagasin
    hc: mikrofilmskassett
    hd: mikrofilmsspole
    hj: mikrofilmsrulle
    hh: mikrofilmsremsa
    hg: mikrokort
    pp: mikroskoperingspreparat
    nr: föremål
    cr: onlineresurs
    gt: OH-bild
    na: rulle
    nb: ark
    gs: diabild
    eh: stereografiskt kort
    es: stereografisk skiva
    vc: videomagasin
    vf: videokassett
    vd: videoskiva
    vr: videospole
    nc: volym

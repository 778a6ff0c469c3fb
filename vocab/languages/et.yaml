# yaml-language-server: $schema=../schema.json
language: et
name: Eesti
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartograafiline andmekogum
    cri: kartograafiline pilt
    crm: kartograafiline liikuv pilt
    crt: kartograafiline taktiilne pilt
    crn: kartograafiline taktiilne kolmemõõtmeline vorm
    crf: kartograafiline kolmemõõtmeline vorm
    cod: digitaalne andmekogum
    cop: arvutiprogramm
    ntv: noteeritud liikumine
    ntm: noteeritud muusika
    prm: esitatud muusika
    snd: heli
    spw: kõne
    sti: liikumatu pilt
    tci: taktiilne pilt
    tcn: taktiilne noteeritud liikumine
    tcm: taktiilne noteeritud muusika
    tct: taktiilne tekst
    tcf: taktiilne kolmemõõtmeline vorm
    txt: tekst
    tdf: kolmemõõtmeline vorm
    tdm: kolmemõõtmeline liikuv pilt
    tdi: kahemõõtmeline liikuv pilt
    "http://rdaregistry.info/termList/RDAContentType/1024": esitatud liikumine
  RDAMedia:
    s: audio
    c: arvutimeedium
    h: mikrovorm
    p: mikroskoopiline
    g: projitseeritav
    e: stereograafiline
    "n": kasutatav seadmeta
    v: video
  RDACarrier:
    ha: apertuurkaart
    sb: helirihm
    sg: helikassett
    se: helisilinder
    sd: heliplaat
    sq: helirull
    sw: helitraadirull
    ss: helikassett
    st: helilindirull
    "no": kaart
    ck: mälukaart
    cb: kiibikapsel
    cd: arvutiketas
    ce: arvutikettakassett
    ca: arvutilindikassett
    cf: arvutilindikassett
    ch: arvutilindirull
    mc: filmikassett
    mf: filmikassett
    mr: filmirull
    mo: filmirull
    gd: filmiriba
    gf: diafilm
    gc: diafilmikassett
    nn: pabertahvel
    he: mikrokaart
    hf: mikrokaardikassett
    hb: mikrofilmikassett
    hc: mikrofilmikassett
    hd: mikrofilmirull
    hj: mikrofilmirull
    hh: mikrofilmiriba
    hg: epimikrokaart
    pp: preparaadiklaas
    nr: ese
    cr: võrguressurss
    gt: {label: lüümik, other_labels: [esitluskile]}
    na: rull
    nb: leht
    gs: diapositiiv
    si: filmihelirull
    eh: stereokaart
    es: stereoketas
    vc: videokassett
    vf: videokassett
    vd: videoplaat
    vr: videolindirull
    nc: köide

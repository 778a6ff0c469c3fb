# yaml-language-server: $schema=../schema.json
language: hu
name: Magyar
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartográfiai adathalmaz
    cri: kartográfiai kép
    crm: kartográfiai mozgókép
    crt: tapintható térkép
    crn: háromdimenziós tapintható kartográfiai forma
    crf: háromdimenziós kartográfiai forma
    cod: számítógépes adathalmaz
    cop: számítógépes program
    ntv: {label: mozgásírás, other_labels: [mozgáslejegyzés]}
    ntm: zenei lejegyzés
    prm: előadott zene
    snd: hangok
    spw: beszéd
    sti: állókép
    tci: tapintható kép
    tcn: tapintható mozgásírás
    tcm: tapintható zenei lejegyzés
    tct: tapintható szöveg
    tcf: tapintható háromdimenziós forma
    txt: szöveg
    tdf: háromdimenziós forma
    tdm: háromdimenziós mozgókép
    tdi: kétdimenziós mozgókép
    "http://rdaregistry.info/termList/RDAContentType/1024": előadott mozgás
  RDAMedia:
    s: audio
    c: számítógépes
    h: mikroforma
    p: mikroszkópikus
    g: kivetíthető
    e: sztereografikus
    "n": közvetítő eszköz nélküli
    v: video
  RDACarrier:
    ha: ablakos kártya
    sb: audio öv
    sg: hang kartridzs
    se: hanghenger
    sd: hanglemez
    sq: {label: papírtekercs, other_labels: [piano roll]}
    sw: {label: hanghuzalorsó, other_labels: [mágneshuzalorsó]}
    ss: hangkazetta
    st: hangszalag-orsó
    "no": kártya
    ck: számítógépes kártya
    cb: számítógépes chip kartridzs
    cd: cserélhető lemez
    ce: cserélhető lemezes kartridzs
    ca: számítógépes szalagkartridzs
    cf: számítógépes szalagkazetta
    ch: mágnesszalag-orsó
    mc: film kartridzs
    mf: filmkazetta
    mr: filmtekercs
    mo: filmtekercs
    gd: filmcsík
    gf: diafilm
    gc: diafilmkartridzs
    nn: flipchart
    he: {label: mikrofilmlap, other_labels: [mikrofiche]}
    hf: mikrofilmlap-kazetta
    hb: mikrofilm kartridzs
    hc: mikrofilmkazetta
    hd: mikrofilmszalag
    hj: mikrofilmtekercs
    hh: mikrofilmcsík
    hg: mikroopaque
    pp: mikroszkóp tárgylemez
    nr: objektum
    cr: online forrás
    gt: {label: írásvetítő fólia, other_labels: [írásvetítő, áttetsző]}
    na: tekercs
    nb: lap
    gs: dia
    si: hangsávtekercs
    eh: sztereografikus kártya
    es: {label: sztereografikus lemez, other_labels: [sztereografikus orsó]}
    vc: video kartridzs
    vf: videokazetta
    vd: videolemez
    vr: videoszalag-orsó
    nc: kötet

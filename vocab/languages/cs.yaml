# yaml-language-server: $schema=../schema.json
language: cs
name: Čeština
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartografická datová sada
    cri: kartografický obraz
    crm: kartografický pohyblivý obraz
    crt: kartografický taktilní obraz
    crn: kartografická taktilní trojrozměrná forma
    crf: kartografická trojrozměrná forma
    cod: počítačový datový soubor
    cop: počítačový program
    ntv: zápis pohybu
    ntm: zápis hudby
    prm: hraná hudba
    snd: zvuky
    spw: mluvené slovo
    sti: statický obraz
    tci: taktilní obraz
    tcn: taktilní zápis pohybu
    tcm: taktilní zápis hudby
    tct: taktilní text
    tcf: taktilní trojrozměrná forma
    txt: text
    tdf: trojrozměrná forma
    tdm: trojrozměrný pohyblivý obraz
    tdi: dvojrozměrný pohyblivý obraz
    "http://rdaregistry.info/termList/RDAContentType/1024": provedený pohyb
  RDAMedia:
    s: audio
    c: počítač
    h: mikroforma
    p: mikroskop
    g: projekce
    e: stereograf
    "n": bez média
    v: video
  RDACarrier:
    ha: mikroštítek
    sb: audiopás (Dictabelt)
    sg: audiokartridž
    se: audioválec
    sd: audiodisk
    sq: audiopás (Dictabelt)
    sw: fonodrát
    ss: audiokazeta
    st: audiocívka
    "no": karta
    ck: počítačová karta
    cb: počítačová čipová kartridž
    cd: počítačový disk
    ce: počítačová disková kartridž
    ca: počítačová pásková kartridž
    cf: počítačová pásková kazeta
    ch: počítačová pásková cívka
    mc: filmová kartridž
    mf: filmová kazeta
    mr: filmová cívka
    mo: filmový svitek
    gd: diapás
    gf: diafilm
    gc: diafilmová kartridž
    nn: flipchart
    he: mikrofiš
    hf: kazeta s mikrofiší
    hb: mikrofilmová kartridž
    hc: mikrofilmová kazeta
    hd: mikrofilmová cívka
    hj: mikrofilmový svitek
    hh: mikrofilmový výstřižek
    hg: mikrokarta (neprůhledná)
    pp: mikroskopický diapozitiv
    nr: objekt
    cr: online zdroj
    gt: průsvitka
    na: svitek
    nb: list
    gs: diapozitiv
    si: cívka se zvukovou stopou
    eh: stereokarta
    es: stereokotouček
    vc: videokartridž
    vf: videokazeta
    vd: videodisk
    vr: videocívka
    nc: svazek

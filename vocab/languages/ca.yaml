# yaml-language-server: $schema=../schema.json
language: ca
name: Català
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: conjunt de dades cartogràfiques
    cri: imatge cartogràfica
    crm: imatge cartogràfica en moviment
    crt: imatge cartogràfica tàctil
    crn: forma cartogràfica tàctil tridimensional
    crf: forma cartogràfica tridimensional
    cod: conjunt de dades d’ordinador
    cop: programa d’ordinador
    ntv: moviment notat
    ntm: música notada
    prm: música executada
    snd: sons
    spw: paraula parlada
    sti: imatge fixa
    tci: imatge tàctil
    tcn: moviment notat tàctil
    tcm: música notada tàctil
    tct: text tàctil
    tcf: forma tàctil tridimensional
    txt: text
    tdf: forma tridimensional
    tdm: imatge en moviment tridimensional
    tdi: imatge en moviment bidimensional
    "http://rdaregistry.info/termList/RDAContentType/1024": moviment executat
  RDAMedia:
    s: àudio
    c: informàtic
    h: microforma
    p: microscòpic
    g: projectat
    e: estereoscòpic
    "n": sense mediació
    v: vídeo
  RDACarrier:
    ha: fitxa de finestra
    sb: corretja àudio
    sg: cartutx àudio
    se: cilindre àudio
    sd: {label: disc àudio, other_labels: [disc sonor]}
    sq: {label: rotlle àudio, other_labels: [rotlle de pianola]}
    sw: bobina de fil magnètic àudio
    ss: casset àudio
    st: bobina de cinta àudio
    "no": fitxa
    ck: targeta d’ordinador
    cb: cartutx de xip d’ordinador
    cd: disc d’ordinador
    ce: cartutx de disc d’ordinador
    ca: cartutx de cinta d’ordinador
    cf: casset d’ordinador
    ch: bobina d’ordinador
    mc: "cartutx de pel·lícula"
    mf: "casset de pel·lícula"
    mr: "bobina de pel·lícula"
    mo: "rotlle de pel·lícula"
    gd: "tira de pel·lícula"
    gf: filmina
    gc: cartutx de filmina
    nn: bloc de làmines
    he: microfitxa
    hf: casset de microfitxa
    hb: cartutx de microfilm
    hc: casset de microfilm
    hd: bobina de microfilm
    hj: rotlle de microfilm
    hh: tira de microfilm
    hg: microcòpia opaca
    pp: preparació microscòpica
    nr: objecte
    cr: recurs en línia
    gt: transparència
    na: rotlle
    nb: full
    gs: diapositiva
    si: "banda sonora d’una pel·lícula"
    eh: targeta estereoscòpica
    es: {label: disc estereoscòpic, other_labels: [bobina estereoscòpica]}
    vc: videocartutx
    vf: videocasset
    vd: videodisc
    vr: videobobina
    nc: volum

# yaml-language-server: $schema=../schema.json
language: "no"
name: Norsk
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartografisk datasett
    cri: kartografisk bilde
    crm: kartografisk levende bilde
    crt: kartografisk taktilt bilde
    crn: kartografisk taktil tredimensjonal form
    crf: kartografisk tredimensjonal form
    cod: datasett
    cop: dataprogram
    ntv: bevegelsesnotasjon
    ntm: nedskrevet musikk
    prm: framført musikk
    snd: lyder
    spw: tale
    sti: stillbilde
    tci: taktilt bilde
    tcn: taktil bevegelsesnotasjon
    tcm: taktil musikknotasjon
    tct: taktil tekst
    tcf: taktil tredimensjonal form
    txt: tekst
    tdf: tredimensjonal form
    tdm: tredimensjonalt levende bilde
    tdi: todimensjonalt levende bilde
  RDAMedia:
    s: lydmedier
    c: datamaskin
    h: mikroform
    p: mikroskopisk
    g: projisert
    e: stereografisk
    "n": uformidlet
    v: video
  RDACarrier:
    ha: vinduskort
    sb: audio belt
    sg: lyd-cartridge
    se: fonografrull
    sd: lydplate
    sq: pianorull
    sw: lydtrådspole
    ss: lydkassett
    st: lydbåndspole
    "no": kort
    ck: datakort
    cb: kretskortkassett
    cd: dataplate
    ce: dataplatekassett
    ca: databånd-cartridge
    cf: databåndkassett
    ch: databåndspole
    mc: film-cartridge
    mf: filmkassett
    mr: filmspole
    mo: filmrull
    gd: filmstrimmel
    gf: filmremse
    gc: filmremsekassett
    nn: flippover
    he: mikrofilmkort
    hf: mikrofilmkortkassett
    hb: mikrofilm-cartridge
    hc: mikrofilmkassett
    hd: mikrofilmspole
    hj: mikrofilmrull
    hh: mikrofilmremse
    hg: mikro-opak
    pp: mikroskopdia
    nr: gjenstand
    cr: online (nettilkoblet) ressurs
    gt: {label: overheadtransparent, other_labels: [overhead, transparent]}
    na: rull
    nb: ark
    gs: lysbilde
    si: lydfilmspole
    eh: stereobilde
    es: stereografisk plate
    vc: video-cartridge
    vf: videokassett
    vd: videodisk
    vr: videobåndspole
    nc: bind

# yaml-language-server: $schema=../schema.json
language: nl
name: Nederlands
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: cartografische dataset
    cri: cartografisch beeld
    crm: cartografisch bewegend beeld
    crt: cartografisch tactiel beeld
    crn: cartografische tactiele driedimensionale vorm
    crf: cartografische driedimensionale vorm
    cod: computerdataset
    cop: computerprogramma
    ntv: bewegingsnotatie
    ntm: muzieknotatie
    prm: uitgevoerde muziek
    snd: geluiden
    spw: gesproken woord
    sti: niet-bewegend beeld
    tci: tactiel beeld
    tcn: {label: tactiele beschreven beweging, other_labels: [tactiele bewegingsnotatie]}
    tcm: tactiele muzieknotatie
    tct: tactiele tekst
    tcf: tactiele driedimensionale vorm
    txt: tekst
    tdf: driedimensionale vorm
    tdm: driedimensionaal bewegend beeld
    tdi: tweedimensionaal bewegend beeld
    "http://rdaregistry.info/termList/RDAContentType/1024": uitgevoerde beweging
  RDAMedia:
    s: audio
    c: computer
    h: microvorm
    p: microscopisch
    g: geprojecteerd
    e: stereografisch
    "n": zonder medium
    v: video
  RDACarrier:
    ha: aperturekaart
    sb: audioriem
    sg: audiocartridge
    se: audiocilinder
    sd: audiodisc
    sq: audiorol
    sw: audiodraadspoel
    ss: audiocassette
    st: audiotapespoel
    "no": kaart
    ck: computerkaart
    cb: computerchipcartridge
    cd: computerdisc
    ce: computerdisccartridge
    ca: computertapecartridge
    cf: computertapecassette
    ch: computertapespoel
    mc: filmcartridge
    mf: filmcassette
    mr: filmspoel
    mo: filmrol
    gd: filmstrook
    gf: filmstrip
    gc: filmstripcartridge
    nn: flipchart
    he: microfiche
    hf: microfilmcassette
    hb: microfilmcartridge
    hc: microfilmcassette
    hd: microfilmspoel
    hj: microfilmrol
    hh: microfilmstrook
    hg: micro-opaak
    pp: microscoopdia
    nr: object
    cr: online bron
    gt: overheadsheet
    na: rol
    nb: vel
    gs: dia
    si: soundtrackspoel
    eh: stereografische kaart
    es: {label: stereografische disc, other_labels: [stereografische spoel]}
    vc: videocartridge
    vf: videocassette
    vd: videodisc
    vr: videotapespoel
    nc: band

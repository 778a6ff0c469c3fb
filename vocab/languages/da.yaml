# yaml-language-server: $schema=../schema.json
language: da
name: Dansk
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartografisk datasæt
    cri: kartografisk indhold
    crm: levende kartografisk billede
    crt: taktilt kartografisk billede
    crn: taktil kartografisk tredimensional form
    crf: kartografisk tredimensional form
    cod: computerdataset
    cop: computerprogram
    ntv: noteret bevægelse
    ntm: noteret musik
    prm: opført musik
    snd: lyde
    spw: talt ord
    sti: fast billede
    tci: taktilt billede
    tcn: taktil noteret bevægelse
    tcm: taktil noteret musik
    tct: taktil tekst
    tcf: taktil tredimensional form
    txt: tekst
    tdf: tredimensional form
    tdm: tredimensionalt levende billede
    tdi: todimensionalt levende billede
  RDAMedia:
    s: audio
    c: computer
    h: mikroform
    p: mikroskopisk
    g: projiceret
    e: stereografisk
    "n": umedieret
    v: video
  RDACarrier:
    ha: mikrofilmhulkort
    sb: lydbælte
    sg: lydcartridge
    se: lydvalse
    sd: {label: lyddisc, other_labels: [audiodisc]}
    sq: {label: lydrulle, other_labels: [pianolarulle]}
    sw: trådspole
    ss: kassettebånd
    st: spolebånd
    "no": kort
    ck: computerkort
    cb: chipcartridge
    cd: computerdisc
    ce: computerdisccartridge
    ca: computerbåndcartridge
    cf: computerbåndkassette
    ch: computerbåndspole
    mc: filmcartridge
    mf: filmkassette
    mr: filmspole
    mo: filmrulle
    gd: filmstrimmel
    gf: filmstrip
    gc: filmstripcartridge
    nn: flipover
    he: microfiche
    hf: microfichekassette
    hb: mikrofilmcartridge
    hc: mikrofilmkassette
    hd: mikrofilmspole
    hj: mikrofilmrulle
    hh: mikrofilmstrimmel
    hg: microopaque
    pp: objektglas
    nr: genstand
    cr: online ressource
    gt: transparent
    na: rulle
    nb: ark
    gs: objektglas
    si: lydsporspole
    eh: stereografisk kort
    es: stereografisk disc
    vc: videocartridge
    vf: videokassette
    vd: videodisc
    vr: videobåndspole
    nc: bind

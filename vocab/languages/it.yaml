# yaml-language-server: $schema=../schema.json
language: it
name: Italiano
source: >-
  The ISBD vocabularies (IFLA, MIT licence) and
  the RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0).
  The agreements, and the forms that the vocabulary lacks, are model-labelled
lists:
  ContentForm:
    a: {label: dataset, agreement: ms}
    b: {label: immagine, agreement: fs}
    c: {label: movimento, agreement: ms}
    d: {label: musica, agreement: fs}
    e: {label: oggetto, agreement: ms}
    f: {label: programma, agreement: ms}
    g: {label: suoni, agreement: mp}
    h: {label: parlato, agreement: ms}
    i: {label: testo, agreement: ms}
    m: {label: forme di contenuto multiple, agreement: fp}
    z: {label: altra forma di contenuto, agreement: fs}
  TypeSpecification:
    a: {label: notato, forms: {ms: notato, fs: notata, mp: notati, fp: notate}}
    b: {label: eseguito, forms: {ms: eseguito, fs: eseguita, mp: eseguiti, fp: eseguite}}
    c: {label: cartografico, forms: {ms: cartografico, fs: cartografica, mp: cartografici, fp: cartografiche}}
  Motion:
    a: in movimento
    b: {label: fissa, forms: {ms: fisso, fs: fissa, mp: fissi, fp: fisse}}
  Dimensionality:
    "2": {label: bidimensionale, forms: {ms: bidimensionale, fs: bidimensionale, mp: bidimensionali, fp: bidimensionali}}
    "3": {label: tridimensionale, forms: {ms: tridimensionale, fs: tridimensionale, mp: tridimensionali, fp: tridimensionali}}
  Sense:
    a: {label: uditivo, forms: {ms: uditivo, fs: uditiva, mp: uditivi, fp: uditive}}
    b: {label: gustativo, forms: {ms: gustativo, fs: gustativa, mp: gustativi, fp: gustative}}
    c: {label: olfattivo, forms: {ms: olfattivo, fs: olfattiva, mp: olfattivi, fp: olfattive}}
    d: {label: tattile, forms: {ms: tattile, fs: tattile, mp: tattili, fp: tattili}}
    e: {label: visivo, forms: {ms: visivo, fs: visiva, mp: visivi, fp: visive}}
  MediaType:
    a: audio
    b: elettronico
    c: microforma
    d: microscopico
    e: proiettato
    f: stereografico
    g: video
    m: supporti multipli
    "n": senza mediazione
    z: altri supporti
  RDAContent:
    crd: dataset cartografico
    cri: immagine cartografica
    crm: immagine in movimento cartografica
    crt: immagine cartografica tattile
    crn: forma tridimensionale tattile cartografica
    crf: forma tridimensionale cartografica
    cod: dataset per computer
    cop: programma per computer
    ntv: movimento notato
    ntm: musica notata
    prm: musica interpretata
    snd: suoni
    spw: parlato
    sti: immagine fissa
    tci: immagine tattile
    tcn: movimento notato tattile
    tcm: musica notata tattile
    tct: testo tattile
    tcf: forma tridimensionale tattile
    txt: testo
    tdf: forma tridimensionale
    tdm: immagine in movimento tridimensionale
    tdi: immagine in movimento bidimensionale
  RDAMedia:
    s: audio
    c: elettronico
    h: microformati
    p: microscopico
    g: proiettato
    e: stereografico
    "n": privo di media
    v: video
  RDACarrier:
    ha: scheda forata
    sb: cintura audio
    sg: cartuccia audio
    se: cilindro audio
    sd: disco audio
    sq: rullo audio
    sw: bobina di cavo audio
    ss: audiocassetta
    st: bobina di nastro audio
    "no": scheda
    ck: scheda per computer
    cb: cartuccia di memoria per computer
    cd: disco magnetico per computer
    ce: cartuccia di disco magnetico per computer
    ca: cartuccia di nastro per computer
    cf: cassetta di nastro per computer
    ch: bobina di nastro per computer
    mc: cartuccia di pellicola
    mf: cassetta di pellicola
    mr: bobina di pellicola
    mo: rullino di pellicola
    gd: spezzone di pellicola
    gf: filmina
    gc: cartuccia di filmina
    nn: lavagna a fogli mobili
    he: microfiche
    hf: cassetta di microfiche
    hb: cartuccia di microfilm
    hc: cassetta di microfilm
    hd: bobina di microfilm
    hj: rullino di microfilm
    hh: spezzone di microfilm
    hg: microopaco
    pp: vetrino da microscopio
    nr: oggetto
    cr: risorsa online
    gt: lucido per proiezione
    na: rotolo
    nb: foglio
    gs: diapositiva
    si: bobina con traccia sonora
    eh: carta stereografica
    es: disco stereografico
    vc: cartuccia video
    vf: videocassetta
    vd: videodisco
    vr: bobina di videonastro
    nc: volume

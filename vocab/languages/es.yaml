# yaml-language-server: $schema=../schema.json
language: es
name: Español
source: >-
  The ISBD vocabularies (IFLA, MIT licence) and
  the RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0).
  The agreements, and the forms that the vocabulary lacks, are model-labelled
lists:
  ContentForm:
    a: {label: conjunto de datos, agreement: ms}
    b: {label: imagen, agreement: fs}
    c: {label: movimiento, agreement: ms}
    d: {label: música, agreement: fs}
    e: {label: objeto, agreement: ms}
    f: {label: programa, agreement: ms}
    g: {label: sonidos, agreement: mp}
    h: {label: palabra hablada, agreement: fs}
    i: {label: texto, agreement: ms}
    m: {label: múltiples formas del contenido, agreement: fp}
    z: {label: otra forma del contenido, agreement: fs}
  TypeSpecification:
    a: {label: notado, forms: {ms: notado, fs: notada, mp: notados, fp: notadas}}
    b: {label: interpretado, forms: {ms: interpretado, fs: interpretada, mp: interpretados, fp: interpretadas}}
    c: {label: cartográfico, forms: {ms: cartográfico, fs: cartográfica, mp: cartográficos, fp: cartográficas}}
  Motion:
    a: en movimiento
    b: {label: fija, forms: {ms: fijo, fs: fija, mp: fijos, fp: fijas}}
  Dimensionality:
    "2": {label: bidimensional, forms: {ms: bidimensional, fs: bidimensional, mp: bidimensionales, fp: bidimensionales}}
    "3": {label: tridimensional, forms: {ms: tridimensional, fs: tridimensional, mp: tridimensionales, fp: tridimensionales}}
  Sense:
    a: {label: auditivo, forms: {ms: auditivo, fs: auditiva, mp: auditivos, fp: auditivas}}
    b: {label: gustativo, forms: {ms: gustativo, fs: gustativa, mp: gustativos, fp: gustativas}}
    c: {label: olfativo, forms: {ms: olfativo, fs: olfativa, mp: olfativos, fp: olfativas}}
    d: {label: táctil, forms: {ms: táctil, fs: táctil, mp: táctiles, fp: táctiles}}
    e: {label: visual, forms: {ms: visual, fs: visual, mp: visuales, fp: visuales}}
  MediaType:
    a: audio
    b: electrónico
    c: microforma
    d: microscópico
    e: proyectado
    f: estereográfico
    g: vídeo
    m: múltiples medios
    "n": sin mediación
    z: otros medios
  RDAContent:
    crd: conjunto de datos cartográficos
    cri: imagen cartográfica
    crm: imagen cartográfica en movimiento
    crt: imagen cartográfica táctil
    crn: forma cartográfica táctil tridimensional
    crf: forma cartográfica tridimensional
    cod: conjunto de datos para computadora
    cop: programa de computadora
    ntv: movimiento notado
    ntm: música notada
    prm: música interpretada
    snd: sonidos
    spw: palabra hablada
    sti: imagen fija
    tci: imagen táctil
    tcn: movimiento notado táctil
    tcm: música notada táctil
    tct: texto táctil
    tcf: forma tridimensional táctil
    txt: texto
    tdf: forma tridimensional
    tdm: Imagen móvil tridimensional
    tdi: imagen móvil bidimensional
    "http://rdaregistry.info/termList/RDAContentType/1024": movimiento interpretado
  RDAMedia:
    s: audio
    c: computadora
    h: microforma
    p: microscópico
    g: proyectado
    e: estereográfico
    "n": sin mediación
    v: vídeo
  RDACarrier:
    ha: tarjeta de apertura
    sb: cinturón de audio
    sg: cartucho de audio
    se: cilindro de audio
    sd: {label: disco de audio, other_labels: [disco sonoro]}
    sq: {label: rollo de audio, other_labels: [rollo de piano]}
    sw: carrete de alambre sonoro
    ss: audiocasete
    st: carrete de cinta de audio
    "no": tarjeta
    ck: tarjeta de computadora
    cb: cartucho de chip para computadora
    cd: disco de computadora
    ce: cartucho de discos de computadora
    ca: cartucho de cinta de computadora
    cf: casete de cinta de computadora
    ch: carrete de cinta de computadora
    mc: cartucho de película
    mf: casete de película
    mr: carrete de película
    mo: rollo de película
    gd: filmina
    gf: metraje
    gc: cartucho de metraje
    nn: rotafolio
    he: microficha
    hf: casete de microficha
    hb: cartucho de microfilme
    hc: casete de microfilme
    hd: carrete de microfilme
    hj: rollo de microfilm
    hh: tira de microfilme
    hg: microopaco
    pp: lamina de microscopio
    nr: objeto
    cr: recurso en línea
    gt: {label: transparencia de retroproyector, other_labels: [retroproyector, transparencia]}
    na: rollo
    nb: hoja
    gs: diapositiva
    si: carrete de banda sonora
    eh: tarjeta estereográfica
    es: {label: disco estereográfico, other_labels: [carrete estereográfico]}
    vc: cartucho de video
    vf: casete de video
    vd: videodisco
    vr: carrete de videocinta
    nc: volumen

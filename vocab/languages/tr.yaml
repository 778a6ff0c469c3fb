# yaml-language-server: $schema=../schema.json
language: tr
name: Türkçe
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartografik veri kümesi
    cri: kartografik görüntü
    crm: "kartografi̇k hareketli̇ görüntü"
    crt: kartografik dokunsal görüntü
    crn: kartografik dokunsal üç boyutlu form
    crf: kartografik üç boyutlu form
    cod: bilgisayar veri kümesi
    cop: bilgisayar programı
    ntv: Notaya alınmış hareket
    ntm: notaya alınmış müzik
    prm: gösteri müzik
    snd: sesler
    spw: söz
    sti: durağan görüntü
    tci: dokunsal görüntü
    tcn: dokunsal notalı hareket
    tcm: dokunsal notalı müzik
    tct: dokunsal metin
    tcf: dokunsal üç boyutlu form
    txt: metin
    tdf: üç boyutlu form
    tdm: üç boyutlu hareketli görüntü
    tdi: iki boyutlu hareketli görüntü
    "http://rdaregistry.info/termList/RDAContentType/1024": Gösteri hareket
  RDAMedia:
    s: ses
    c: bilgisayar
    h: mikroform
    p: mikroskobik
    g: "Projeksi̇yon"
    e: stereografik
    "n": doğrudan
    v: video
  RDACarrier:
    ha: apertür kart
    sb: ses kayışı
    sg: ses kartuşu
    se: ses tüpü
    sd: ses diski
    sq: {label: ses rulosu, other_labels: [piano rulosu]}
    sw: ses teli makarası
    ss: ses kaseti
    st: ses bandı makarası
    "no": kart
    ck: bilgisayar kartı
    cb: bilgisayar çip kartuşu
    cd: bilgisayar diski
    ce: bilgisayar disk kartuşu
    ca: bilgisayar bant kartuşu
    cf: bilgisayar teyp kaseti
    ch: bilgisayar bant makarası
    mc: film kartuşu
    mf: film kaseti
    mr: film makarası
    mo: film rulosu
    gd: film şeridi kartı
    gf: film şeridi
    gc: film şeridi kartuşu
    nn: sunum tahtası
    he: mikrofiş
    hf: mikrofiş kasetleri
    hb: mikrofilm kartuşu
    hc: mikrofilm kaseti
    hd: mikrofilm makarası
    hj: mikrofilm rulosu
    hh: mikrofilm fişi
    hg: mikroopak
    pp: mikroskop lamı
    nr: nesne
    cr: çevrimiçi kaynak
    gt: {label: tepegöz saydamlığı, other_labels: [tepegöz projektör, şeffaflık]}
    na: rulo
    nb: sayfa
    gs: slayt
    si: film müziği makarası
    eh: stereograf kartı
    es: {label: stereograf diski, other_labels: [stereograf makarası]}
    vc: video kartuşu
    vf: video kaset
    vd: video disk
    vr: video kaset makarası
    nc: cilt

# yaml-language-server: $schema=../schema.json
language: fi
name: Suomi
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: kartografinen data
    cri: kartografinen kuva
    crm: kartografinen liikkuva kuva
    crt: kartografinen taktiili kuva
    crn: kartografinen taktiili kolmiulotteinen muoto
    crf: kartografinen kolmiulotteinen muoto
    cod: digitaalinen data
    cop: tietokoneohjelma
    ntv: liikenotaatio
    ntm: nuottikirjoitus
    prm: esitetty musiikki
    snd: ääni
    spw: puhe
    sti: stillkuva
    tci: taktiili kuva
    tcn: taktiili liikenotaatio
    tcm: taktiili nuottikirjoitus
    tct: taktiili teksti
    tcf: taktiili kolmiulotteinen muoto
    txt: teksti
    tdf: kolmiulotteinen muoto
    tdm: kolmiulotteinen liikkuva kuva
    tdi: kaksiulotteinen liikkuva kuva
    "http://rdaregistry.info/termList/RDAContentType/1024": esitetty liike
  RDAMedia:
    s: audio
    c: tietokonekäyttöinen
    h: mikromuoto
    p: mikroskooppinen
    g: heijastettava
    e: stereografinen
    "n": käytettävissä ilman laitetta
    v: video
  RDACarrier:
    ha: ikkunakortti
    sb: äänihihna
    sg: äänisilmukkakasetti
    se: äänisylinteri
    sd: äänilevy
    sq: {label: äänirulla, other_labels: [pianorulla]}
    sw: äänilankakela
    ss: äänikasetti
    st: äänikela
    "no": kortti
    ck: muistikortti
    cb: piirikotelo
    cd: tietolevy
    ce: tietolevykotelo
    ca: tietonauhan silmukkakasetti
    cf: tietokasetti
    ch: tietonauhakela
    mc: filmisilmukkakasetti
    mf: filmikasetti
    mr: filmikela
    mo: filmirulla
    gd: filmiliuska
    gf: raina
    gc: rainakasetti
    nn: lehtiötaulu
    he: mikrokortti
    hf: mikrokorttikasetti
    hb: mikrofilmisilmukkakasetti
    hc: mikrofilmikasetti
    hd: mikrofilmikela
    hj: mikrofilmirulla
    hh: mikrofilmiliuska
    hg: mikrokortti (läpinäkymätön)
    pp: preparaattilasi
    nr: objekti
    cr: verkkoaineisto
    gt: piirtoheitinkalvo
    na: rulla
    nb: arkki
    gs: dia
    si: ääniraitakela
    eh: stereografinen kortti
    es: {label: stereografinen levy, other_labels: [stereografinen kela]}
    vc: videosilmukkakasetti
    vf: videokasetti
    vd: videolevy
    vr: videokela
    nc: nide

# yaml-language-server: $schema=../schema.json
language: hr
name: Hrvatski
source: >-
  The ISBD vocabularies (IFLA, MIT licence).
  The agreements, and the forms that the vocabulary lacks, are model-labelled
lists:
  ContentForm:
    a: {label: skup podataka, agreement: ms}
    b: {label: slika, agreement: fs}
    c: {label: pokret, agreement: ms}
    d: {label: glazba, agreement: fs}
    e: {label: objekt, agreement: ms}
    f: {label: program, agreement: ms}
    g: {label: zvukovi, agreement: mp}
    h: {label: izgovorena riječ, agreement: fs}
    i: {label: tekst, agreement: ms}
    m: {label: viševrsni oblici sadržaja, agreement: mp}
    z: {label: drugi oblik sadržaja, agreement: ms}
  TypeSpecification:
    a: {label: notirani, forms: {ms: notirani, fs: notirana, mp: notirani}}
    b: {label: izvedbeni, forms: {ms: izvedbeni, fs: izvedbena, mp: izvedbeni}}
    c: {label: kartografski, forms: {ms: kartografski, fs: kartografska, mp: kartografski}}
  Motion:
    a: {label: pokretna, forms: {ms: pokretni, fs: pokretna, mp: pokretni}}
    b: {label: nepokretna, forms: {ms: nepokretni, fs: nepokretna, mp: nepokretni}}
  Dimensionality:
    "2": {label: dvodimenzionalna, forms: {ms: dvodimenzionalni, fs: dvodimenzionalna, mp: dvodimenzionalni}}
    "3": {label: trodimenzionalna, forms: {ms: trodimenzionalni, fs: trodimenzionalna, mp: trodimenzionalni}}
  Sense:
    a: {label: slušni, forms: {ms: slušni, fs: slušna, mp: slušni}}
    b: {label: gustativni, forms: {ms: gustativni, fs: gustativna, mp: gustativni}}
    c: {label: olfaktivni, forms: {ms: olfaktivni, fs: olfaktivna, mp: olfaktivni}}
    d: {label: taktilni, forms: {ms: taktilni, fs: taktilna, mp: taktilni}}
    e: {label: vizualni, forms: {ms: vizualni, fs: vizualna, mp: vizualni}}
  MediaType:
    a: audio
    b: elektronički
    c: mikrooblik
    d: mikroskopski
    e: projiciran
    f: stereografski
    g: video
    m: viševrsni mediji
    "n": neposredovan
    z: drugi mediji

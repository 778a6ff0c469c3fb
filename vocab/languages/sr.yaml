# yaml-language-server: $schema=../schema.json
language: sr
name: Srpski
source: >-
  The ISBD vocabularies (IFLA, MIT licence)
lists:
  ContentForm:
    a: skup podataka
    b: slika
    c: pokret
    d: muzika
    e: objekat
    f: program
    g: zvukovi
    h: živa reč
    m: viševrsni oblik
    z: drugi oblik sadržaja
  Motion:
    a: pokretni
    b: nepokretni
  Dimensionality:
    "2": dvodimenzionalni
    "3": trodimenzionalni
  MediaType:
    a: audio
    b: elektronski
    c: mikrooblik
    d: mikroskopski
    e: projektovan
    f: stereografski
    g: video
    m: viševrsni oblik
    z: drugi medij

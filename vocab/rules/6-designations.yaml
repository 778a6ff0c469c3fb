# yaml-language-server: $schema=../schema.json
name: Designations
description: The general material designation, which follows the title in older records.
source: Model-labelled, from ISBD, AACR2 and national practice
rules:
  - {when: {designation: {words: [dvd rom*, cd rom*, cederom*]}}, then: {RDACarrier: cd}}
  - {when: {designation: {words: [blu ray*]}}, then: {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vca}}
  - {when: {designation: {words: [dvd]}}, then: {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vcc}}
  - {when: {designation: {words: [videocass*, vhs]}}, then: {RDAContent: tdi, RDACarrier: vf}}
  - {when: {designation: {words: [cd, disque* compact*]}, label/06: [i, j]}, then: {RDACarrier: sd, RDAFRCarrier: sea}}
  - {when: {designation: {words: [microfich*, mikrofich*]}}, then: {RDACarrier: he}}
  - {when: {designation: {words: [microfilm*, mikrofilm*]}}, then: {RDACarrier: hd}}
  - when: {designation: {words: [videorecording*, video recording*, enregistrement* video*, enr video, bildtontrager, videoregistrazion*, videograbacion*,
        registo video, gravacao de video, видеозапись]}}
    then: {RDAContent: tdi, RDAMedia: v}
  - {when: {designation: {words: [motion picture*, film cinematographique, pelicula*, filme, кинофильм*]}}, then: {RDAContent: tdi, RDAMedia: g}}
  - {when: {designation: {words: [image* animee*]}}, then: {RDAContent: tdi}}
  - {when: {designation: {words: [microscope slide*]}}, then: {RDAContent: tdf, RDACarrier: pp}}
  - {when: {designation: {words: [filmstrip*, film fixe]}}, then: {RDAContent: sti, RDACarrier: gf}}
  - {when: {designation: {words: [slide*, diapositiv*]}}, then: {RDAContent: sti, RDACarrier: gs}}
  - {when: {designation: {words: [transparenc*]}}, then: {RDAContent: sti, RDACarrier: gt}}
  - {when: {designation: {words: [document* projete*, projeccao visual, projecao visual]}}, then: {RDAContent: sti, RDAMedia: g}}
  - when: {designation: {words: [sound recording*, enr* sonore*, tontrager, audioregistrazion*, registrazion* sonor*, grabacion* sonora*, registo sonoro,
        gravacao de som, звукозапись]}}
    then: {RDAMedia: s}
  - when: {designation: {words: [music, printed music, mus* imprimee*, mus* manuscrite*, musique notee, musikdruck, noten, musica a stampa, musica manoscritta,
        musica impresa, musica impressa, ноты]}}
    unless: {label/06: [g, i, j]}
    then: {RDAContent: ntm}
  - {when: {designation: {words: [globe*, globo, globus]}}, then: {RDAContent: crf, RDACarrier: nr}}
  - when: {designation: {words: [map, cartographic material, document* cartographique*, kartenmaterial, material* cartografic*, карты]}}
    then: {RDAContent: cri}
  - {when: {designation: {words: [activity card*, flash card*]}}, then: {RDACarrier: no}}
  - when: {designation: {words: [graphic, picture, chart, art original, art reproduction, technical drawing, image* fixe*, bildliche darstellung, material* grafic*,
        visual grafico, изоматериал]}}
    unless: {label/06: r}
    then: {RDAContent: sti}
  - when: {designation: {words: [object, realia, model, diorama, game, toy, objet, jeu, jouet, spiel, gegenstand, oggetto, gioco, objeto, objecto, juego, jogo, предмет]}}
    unless: {label/06: l}
    then: {RDAContent: tdf, RDACarrier: nr}
  - when: {designation: {words: [text, large print, manuscript, texte*, manuscrit*, document* d archives, testo, manoscritto, texto, handschrift,
        текст, книга, рукопись, препринт, ксерокопия]}}
    unless: {label/06: [c, d, e, f, g, i, j, k, r]}
    then: {RDAContent: txt}

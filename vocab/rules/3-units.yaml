# yaml-language-server: $schema=../schema.json
name: Units
description: >-
  The units of extent of French, English, Italian, German, Spanish, Portuguese and Russian
  cataloguing. Only the first unit of an extent counts, and a longer name beats a shorter.
source: Model-labelled, from cataloguing practice
rules:
  # Computer carriers.
  - when: {extent: {unit: [dvd rom*, dvdrom*]}}
    then: {RDACarrier: cd, RDAFRCarrier: cdk}
    strong: true
  - when: {extent: {unit: [cd rom*, cdrom*, cederom*, disc* cd rom*, disque* cd rom*]}}
    then: {RDACarrier: cd, RDAFRCarrier: cde}
    strong: true
  - when:
      extent:
        unit: [computer disc*, computer optical dis*, computer laser optical dis*, optical dis*, laser optical dis*, bd rom*, cd i, photo cd*,
          disque* optique*, disque* opt, disq opt*, disque* informatique*, disc* ottic*, disch* ottic*, disco* optico*, disco* otico*,
          disco* de ordenador, disco* de computador*, computerdisk*, optische* speicher*, электрон* опт* диск*, эл опт* диск*]
    unless: {label/06: [g, i, j]}
    then: {RDACarrier: cd}
  - when:
      extent:
        unit: [computer disk*, floppy, floppies, diskette*, disquette*, disquete*, dischett*, дискет*, электрон* гиб* диск*,
          computer disc cartridge*, cartouche* de disque*]
    then: {RDACarrier: ce}
  - when: {extent: {unit: [computer chip cartridge*, computer cartridge*, game cartridge*, cartouche* de jeu*, cartouche* a puce, spielmodul*,
        cartucc* di gioco, cartucho* de juego, cartucho* de jogo, картридж*]}}
    then: {RDACarrier: cb, RDAFRCarrier: cca}
  - when: {extent: {unit: [computer card*, memory card*, carte* memoire*, carte* informatique*, carte* de jeu nintendo, speicherkarte*, sched* di memoria,
        tarjeta* de memoria, carta* de memoria, cartoes de memoria, карт* памяти]}}
    then: {RDACarrier: ck}
  - when: {extent: {unit: [usb, flash drive*, cle usb, cles usb, memoire* usb, chiavett* usb, memoria* usb, pendrive*, флеш*]}}
    then: {RDACarrier: cb, RDAFRCarrier: cae}
  - {when: {extent: {unit: [computer tape cartridge*, cartouche* de bande informatique]}}, then: {RDACarrier: ca}}
  - {when: {extent: {unit: [computer tape cassette*, computer cassette*, cassette* de bande informatique, cassette* informatique*]}}, then: {RDACarrier: cf}}
  - {when: {extent: {unit: [computer tape*, computer reel*, bobine* de bande informatique, bande* informatique*]}}, then: {RDACarrier: ch}}
  - when:
      extent:
        unit: [file, files, fichier*, datei*, archivo*, arquivo*, ficheiro*, fichero*, фаил*, livre* electronique*, livre* numerique*, libro* electronico*, libr* elettronic*, digital phot*, digital image*, pdf, epub, ebook*, e book*,
          electronic resource*, ressource* electronique*, risors* elettronic*, recurs* electronic*, recurs* eletronic*, donnees]
    unless: {label/06: [b, p, t]}
    then: {RDAMedia: c}

  # Sound carriers.
  - when: {extent: {unit: [dvd audio*]}}
    then: {RDACarrier: sd, RDAFRCarrier: sed}
    strong: true
  - when: {extent: {unit: [blu ray audio*, blu ray disc* audio*, bd audio*]}}
    then: {RDACarrier: sd, RDAFRCarrier: seg}
    strong: true
  - when: {extent: {unit: [cd audio*, cds audio*, audio cd*, cd mp 3, disque* compact* audio*, sacd*]}}
    then: &cd {RDACarrier: sd, RDAFRCarrier: sea}
    strong: true
  - when:
      extent:
        unit: &compact [cd, cds, c d, dc, d c, disque* compact*, disq* comp*, compact dis*, compact*, disc* compatt*, disch* compatt*,
          disco* compacto*, компакт диск*]
    unless: {label/06: [g, k, l, e, f]}
    then: *cd
  - when:
      extent:
        unit: [audio disc*, audio disk*, audiodis*, sound disc*, sound disk*, phonodis*, vinyl*, vinil*, lp, lps, 33 t, 33 tours, 45 t, 45 tours, 78 t, 78 tours,
          microsillon*, disque* audio*, disque* sonore*, disque* vinyl*, disque* microsillon*, disque* noir*, disc* sonor*, disch* sonor*, disco* audio*, disco* de audio,
          schallpl*, грп, грампластин*, зв диск*, звуков* диск*, аудиодиск*]
    then: {RDACarrier: sd}
    strong: true
  - when:
      extent:
        unit: [audiocas*, audio cas*, sound cassette*, cass* audio*, cass* sonor*, cass* son, k 7 audio, musicassett*, casete* de audio, casete* sonor*,
          tonkass*, kompaktkass*, audiokass*, musikkass*, mc, аудиокассет*, мк, зв кассет*]
    then: {RDACarrier: ss}
    strong: true
  - when: {extent: {unit: [sound tape reel*, audiotape reel*, audiotape*, audio tape*, sound tape*, bobine* de bande audio, bande* audio*, tonband*, tonbander,
        bobin* sonor*, cinta* de audio, nastr* sonor*, fita* sonora*]}}
    then: {RDACarrier: st}
  - {when: {extent: {unit: [audio cartridge*, sound cartridge*, cartouche* audio*, cartouche* sonore*, cartucc* sonor*, cartucho* sonor*]}}, then: {RDACarrier: sg}}
  - {when: {extent: {unit: [audio cylinder*, sound cylinder*, wax cylinder*, phonographenzylinder*, wachswalze*, фоновалик*]}}, then: {RDACarrier: se}}
  - {when: {extent: {unit: [audio roll*, piano roll*, organ roll*, rouleau* audio*, rouleau* perfore*, notenrolle*, rollo* de pianola, rull* per pianola]}}, then: {RDACarrier: sq}}
  - {when: {extent: {unit: [audio wire reel*, sound wire reel*, wire recording*, bobine* de fil, bobine* de fils, fil* magnetique*, tondraht*]}}, then: {RDACarrier: sw}}
  - {when: {extent: {unit: [sound track reel*, sound track film reel*, bobine* de piste sonore, tonspurspule*]}}, then: {RDACarrier: si}}
  - {when: {extent: {unit: [audio belt*, dictabelt*, courroie* audio]}}, then: {RDACarrier: sb}}

  # Video carriers.
  - when: {extent: {unit: [dvd video*, video dvd*, dvds video*]}}
    then: &dvd {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vcc}
    strong: true
  - {when: {extent: {unit: &dvds [dvd, dvds, d v d]}, label/06: [j, i], details: {words: [audio]}}, then: {RDACarrier: sd}}
  - {when: {extent: {unit: *dvds}}, unless: {label/06: &electronic [l]}, flavour: unimarc, then: *dvd}
  - {when: {extent: {unit: *dvds}}, unless: {label/06: m}, flavour: marc21, then: *dvd}
  - when: {extent: {unit: &blu-ray [blu ray*, bluray*, blue ray*, brd, bd video*, disque* blu ray*, disco* blu ray*]}}
    unless: {label/06: *electronic}
    then: {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vca}
  - {when: {extent: {unit: [bd]}, label/06: g}, then: {RDAContent: tdi, RDACarrier: vd, RDAFRCarrier: vca}}
  - when:
      extent:
        unit: [videodis*, video dis*, video cd*, cd video*, vcd, hd dvd*, laserdis*, laser dis*, disque* video*, disco* de video, disco* video*, bildplatte*,
          видеодиск*, вд]
    then: {RDAContent: tdi, RDACarrier: vd}
    strong: true
  - when:
      extent:
        unit: [videocas*, video cas*, videokass*, cass* video*, cass* vid, casete* de video, k 7 video, vhs, betacam*, u matic, видеокассет*, вк]
    then: {RDAContent: tdi, RDACarrier: vf}
    strong: true
  - {when: {extent: {unit: [videocartridge*, video cartridge*, cartouche* video*, videocartucc*, videocartucho*]}}, then: {RDAContent: tdi, RDACarrier: vc}}
  - when: {extent: {unit: [videoreel*, videotape*, video reel*, video tape*, bobine* de bande video, bande* video*, videobobin*, videoband*, видеолент*]}}
    then: {RDAContent: tdi, RDACarrier: vr}

  # A bare disc, cassette or reel depends on the type of record.
  - {when: {extent: {unit: &discs [disc, discs, disk, disks, disque*, disq, disco, discos, dischi, platte*, диск*, optical dis*, disque* optique*, *compact]}, label/06: &sound [i, j]}, then: {RDACarrier: sd}}
  - {when: {extent: {unit: *discs}, label/06: g}, then: {RDACarrier: vd}}
  - {when: {extent: {unit: [*discs, *dvds, *blu-ray]}, label/06: [l, k, e, f]}, then: {RDACarrier: cd}}
  - {when: {extent: {unit: [*discs, *dvds]}, label/06: m}, flavour: marc21, then: {RDACarrier: cd}}
  - {when: {extent: {unit: [disque*]}, label/06: m}, flavour: unimarc, then: {RDACarrier: sd}}
  - {when: {extent: {unit: &cassettes [cass, cassett*, casete*, cassete*, kassette*, k 7, кассет*]}, label/06: g}, then: {RDACarrier: vf}}
  - {when: {extent: {unit: *cassettes}, label/06: [i, j, m, o]}, then: {RDACarrier: ss}}
  - {when: {extent: {unit: &cartridges [cartridge*, cartouche*, cart, cartucc*, cartucho*]}, label/06: *sound}, then: {RDACarrier: sg}}
  - {when: {extent: {unit: *cartridges}, label/06: [l, m]}, then: {RDACarrier: cb}}
  - {when: {extent: {unit: [cylind*, cilindr*, zylinder*, walze*]}, label/06: *sound}, then: {RDACarrier: se}}
  - {when: {extent: {unit: [&reels [reel, reels, bobin*, bob, spule*], bande* magn*, bde* magn*, tape, tapes, nastr*, cinta*]}, label/06: *sound}, then: {RDACarrier: st}}
  - {when: {extent: {unit: *reels}, label/06: g}, then: {RDAContent: tdi, RDACarrier: mr}}
  - {when: {extent: {unit: *reels}, label/06: [a, t]}, then: {RDACarrier: hd}}

  # Projected, microscopic and stereographic carriers.
  - when: {extent: {unit: [film reel*, bobine* de film, bobine* de films, bobin* di pellicola, bobina* de pelicula, bobina* de filme, filmspule*, кинолент*]}}
    then: {RDAContent: tdi, RDACarrier: mr}
    strong: true
  - {when: {extent: {unit: [film cartridge*, film loop*, cartouche* de film, filmdose*]}}, then: {RDAContent: tdi, RDACarrier: mc}}
  - {when: {extent: {unit: [film cassette*, cassette* de film, filmkassette*]}}, then: {RDAContent: tdi, RDACarrier: mf}}
  - {when: {extent: {unit: [film roll*, rouleau* de film, filmrolle*, rollo* de pelicula, rolo* de filme]}}, then: {RDAContent: tdi, RDACarrier: mo}}
  - {when: {extent: {unit: [filmstrip cartridge*, cartouche* de film fixe]}}, then: {RDAContent: sti, RDACarrier: gc}}
  - {when: {extent: {unit: [filmslip*, film* fixe* court*]}}, then: {RDAContent: sti, RDACarrier: gd}}
  - when: {extent: {unit: [filmstrip*, film* fixe*, filmin*, filmstreifen, diafilm*, tira* de pelicula, диафильм*]}}
    then: {RDAContent: sti, RDACarrier: gf}
  - when: {extent: {unit: [microscope slide*, lame* pour microscope, lame* de microscope, preparation* microscopique*, vetrin*, objekttrager, portaobjeto*, микропрепарат*]}}
    then: {RDAContent: tdf, RDACarrier: pp}
  - when: {extent: {unit: [slide, slides, lantern slide*, diapo*, diap, dia, dias, слаид*, диапозитив*]}}
    then: {RDAContent: sti, RDACarrier: gs}
    strong: true
  - when: {extent: {unit: [transparenc*, overhead transparenc*, transparent, transparents, trasparent*, lucid*, folie, folien, overheadfolie*, транспарант*]}}
    then: {RDAContent: sti, RDACarrier: gt}
  - {when: {extent: {unit: [stereograph disc*, stereograph reel*, disque* stereoscopique*, stereografische* disk*]}}, then: {RDAContent: sti, RDACarrier: es}}
  - when: {extent: {unit: [stereograph*, carte* stereoscopique*, vue* stereoscopique*, photogr* stereosc*, stereobild*, estereogra*, stereogra*, стереопар*]}}
    then: {RDAContent: sti, RDACarrier: eh}

  # Maps.
  - when: {extent: {unit: [globe*, globo*, globi, globus, globen, глобус*]}}
    then: {RDAContent: crf, RDACarrier: nr, RDAFRCarrier: neb}
    strong: true
  - when: {extent: {unit: [relief model*, plan* relief*, plan* en relief, reliefmodell*, &models [model, models, modell*, modelo*, maquette*, maqueta*, maquete*, plastic*, модел*, макет*]]}, label/06: &maps [e, f]}
    then: {RDAContent: crf, RDACarrier: nr}
  - when: {extent: {unit: [atlas*, atlant*, атлас*, атл]}}
    then: {RDAContent: cri, RDACarrier: nc}
  - when: {extent: {unit: [map, maps, mapa, mapas, carte* geogr*, carta geogr*, landkarte*, remote sensing image*]}}
    then: &map {RDAContent: cri, RDACarrier: nb}
  - when:
      extent: {unit: [carte, cartes, carta, cartas, karte, karten, kt, plan, plans, plano*, plane, piant*, planta*, profil*, section*, view*, vue*, diagram*, карт*, к, план*]}
      label/06: *maps
    then: *map

  # Scores.
  - when:
      extent:
        unit: [score, scores, vocal score*, study score*, miniature score*, piano score*, partition*, partitur*, klavierauszug*, klavierauszuge,
          spartit*, particell*, партитур*, клавир*]
    unless: &loose {extent: {words: [1 sheet, 1 feuille, 1 flle, 1 blatt, 1 foglio, 1 hoja, 1 folha]}}
    then: {RDAContent: ntm, RDACarrier: nc}
  - when: {extent: {unit: [part, parts, partie, parties, parte, partes, parti, stimme*, st, парти*]}, label/06: [c, d]}
    then: {RDAContent: ntm, RDACarrier: nc}

  # Pictures.
  - when: {extent: {unit: [postcard*, post card*, carte* postale*, cartolin*, postkarte*, ansichtskarte*, tarjeta* postal*, postal, postales, postais, открытк*]}}
    then: {RDAContent: sti, RDACarrier: no}
  - when:
      extent:
        unit: [photograph*, photoprint*, photo, photos, print, prints, art print*, drawing*, technical drawing*, poster*, picture*, art reproduction*, lithograph*, engraving*, etching*,
          photogr, phot, est, estampe*, dess, dessin*, affiche*, gravure*, eau forte, eaux fortes, impr photomec*, image, images, doc iconogr*,
          fotogr*, foto, fotos, stampa, stampe, disegn*, manifest*, incision*, plakat*, zeichnung*, druckgrafik*, kunstblatt*, bild, bilder,
          estampa*, grabado*, dibujo*, cartel*, lamina*, gravura*, desenho*, cartaz*, фотогр*, гравюр*, плакат*, рисун*, эстамп*]
    unless: {label/06: [a, t, c, d, g]}
    then: {RDACarrier: nb}
  - {when: {extent: {unit: [affiche*, poster*, plakat*, autocollant*, sticker*]}}, unless: {label/06: [a, t, e, f]}, then: {RDAContent: sti, RDACarrier: nb}}
  - {when: {extent: {unit: [flipchart*, flip chart*, tableau* a feuilles mobiles, rotafolio*, lavagn* a fogli mobili]}}, then: {RDACarrier: nn}}
  - when: {extent: {unit: [card, cards, flash card*, flashcard*, activity card*, fiche, fiches, carte, cartes, jeu* de cartes, karte, karten, lernkarte*, karteikarte*, bildkarte*,
        sched*, tarjeta*, ficha*, cartao, cartoes, карточк*]}}
    unless: {label/06: [e, f, b, t]}
    then: {RDACarrier: no}

  # Objects.
  - when:
      extent:
        unit: [object*, objet*, oggett*, objekt*, gegenstand*, предмет*, *models, sculpture*, scultur*, escultura*, skulptur*, diorama*, specimen*, realia,
          coin, coins, medal*, medaille*, medagli*, monnaie*, monet*, moneda*, moeda*, munze*, монет*, медал*,
          game, games, board game*, jeu, jeux, gioc*, spiel, spiele, brettspiel*, juego*, jogo*, игр*,
          toy, toys, jouet*, spielzeug*, juguete*, brinquedo*, puzzle*, jigsaw*, puppet*, marionnette*, doll, dolls]
    unless: {label/06: [a, t, c, d, l, g, i, j, k]}
    then: {RDAContent: tdf, RDACarrier: nr}

  # Paper.
  - when: {extent: {unit: [roll, rolls, scroll*, rouleau*, rotol*, rolle, rollen, schriftrolle*, rollo*, rolo, rolos, свит*]}}
    then: {RDACarrier: na}
  - when: {extent: {unit: [folded sheet*, depliant*, depl, faltblatt*, faltbl, gefaltete* blatt*, pieghevol*, desplegable*, desdobrave*]}}
    unless: {label/06: [b, p, t]}
    then: {RDACarrier: nb, RDAFRCarrier: ndc}
  - when:
      extent:
        unit: [sheet, sheets, broadside*, feuille, feuilles, 1 blatt, 1 bl, 1 ungez* blatt, 1 unnumbered sheet, flle*, fle, fles, placard*, foglio, fogli, bogen, einblattdruck*, pliego*, лист]
    unless: &paged {extent: {words: [vol, vols, volume*]}}
    then: {RDACarrier: nb}
  - when: {extent: {unit: [1 leaf, 1 l, 1 f, 1 feuillet, 1 h, 1 hoja, 1 folha, 1 c, 1 л]}}
    unless: {extent: {words: [p, pp, pages, s, seiten, с]}}
    then: {RDACarrier: nb}
  - when: {extent: {unit: [brochure*, broschure*, pamphlet*, booklet*, livret*, opuscol*, folleto*, folheto*, брошюр*]}}
    then: {RDACarrier: nc, RDAFRCarrier: ngb}
  - when: {extent: {unit: &issues [fasc, fascicul*, fascicol*]}}
    then: {RDACarrier: nc, RDAFRCarrier: ngc}
  - when:
      extent:
        unit: &volumes [vol, vols, volum*, v, tome*, tomo*, tomi, livre, livres, book, books, libro, libri, libros, livro*, album*, cahier*,
          band, bande, bd, bde, buch, bucher, heft*, т, том*, кн, книг*]
    unless: {label/06: [g, i, j]}
    then: &volume {RDACarrier: nc}
    strong: true
  - {when: {extent: {unit: [livre, livres, book, books]}}, then: *volume}
  - when:
      extent:
        unit: &pages [p, pp, page, pages, pag, pagin*, pags, non pagin*, unpaged, leaves, l, f, ff, feuillets, fol, col, columns, s, seite*, bl, blatt, blatter, sp,
          h, hojas, folhas, c, cc, с, стр, страниц*, л, листов]
    unless: {label/06: [g, i, j]}
    then: *volume

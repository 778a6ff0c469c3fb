# yaml-language-server: $schema=../schema.json
name: PartToType
description: >-
  The resource types of one part of a resource. Under "when", ResourceType is a type that the
  record label or other evidence suggests. The first rule that fits and gives a broad type
  decides, and each rule that fits and gives a type under that one narrows it. A rule that names
  no content adds its broad type beside these. A rule must accept every RDA carrier of the part,
  and one value of each other list.
source: Model-labelled
rules:
  - {when: {RDAMedia: h}, then: {ResourceType: microform}}

  # Of several contents, the main one is that of the type of record: a score has words, and a book has maps.
  - {when: {RDAContent: [cop, tdi, tdm], ResourceType: video-game}, then: {ResourceType: software}}
  - {when: {RDAContent: &cartographic [crd, cri, crm, crt, crn, crf], ResourceType: map}, then: {ResourceType: map}}
  - {when: {RDAContent: &notated [ntm, tcm], ResourceType: score}, then: {ResourceType: score}}
  - {when: {RDAContent: &moving [tdi, tdm], RDAMedia: [v, g]}, then: {ResourceType: video}}
  - {when: {RDAContent: *moving, ResourceType: [video, music, audiobook]}, then: {ResourceType: video}}
  - {when: {RDAContent: [prm, spw, snd], RDAMedia: v}, then: {ResourceType: video}}
  - {when: {RDAContent: spw, ResourceType: audiobook}, then: {ResourceType: audiobook}}
  - {when: {RDAContent: snd, ResourceType: audiobook}, then: {ResourceType: sounds}}
  - {when: {RDAContent: prm, ResourceType: music}, then: {ResourceType: music}}
  - {when: {RDAContent: &solid [tdf, tcf], ResourceType: [object, game]}, then: {ResourceType: object}}
  - {when: {ContentForm: i, RDACarrier: nr, ResourceType: object}, then: {ResourceType: object}}
  - {when: {RDAContent: &still [sti, tci], RDACarrier: [nb, "no", na, nn, cr, gs, gt, gf, gd, gc, ""], ResourceType: image}, then: {ResourceType: image}}
  - {when: {ContentForm: i, RDACarrier: [nb, "no"], ResourceType: image}, then: {ResourceType: image}}
  - {when: {ContentForm: i, RDAMedia: &readable ["n", h, c, p, x, ""], ResourceType: manuscript}, then: {ResourceType: manuscript}}
  - {when: {ContentForm: i, RDAMedia: *readable, ResourceType: article}, then: {ResourceType: article}}
  - {when: {ContentForm: i, RDAMedia: *readable, ResourceType: [periodical, e-periodical]}, then: {ResourceType: periodical}}
  - {when: {ContentForm: i, RDACarrier: cr, ResourceType: website}, then: {ResourceType: website}}
  - {when: {ContentForm: i, RDAMedia: ["n", h, ""], ResourceType: book}, then: {ResourceType: book}}
  - {when: {ContentForm: i, RDAMedia: c, RDACarrier: [cr, ""], ResourceType: book}, then: {ResourceType: book}}

  # Otherwise text and still images accompany any other content.
  - {when: {RDAContent: *cartographic}, then: {ResourceType: map}}
  - {when: {ContentForm: f}, then: {ResourceType: software}}
  - {when: {RDAContent: *moving, RDAMedia: [c, x, ""]}, then: {ResourceType: video}}
  # A story is often read over music.
  - {when: {ContentForm: h, RDAMedia: &audible [s, c, x, ""]}, then: {ResourceType: audiobook}}
  - {when: {RDAContent: prm, RDAMedia: *audible}, then: {ResourceType: music}}
  - {when: {ContentForm: g, RDAMedia: *audible}, then: {ResourceType: sounds}}
  - {when: {RDAContent: *notated}, then: {ResourceType: score}}
  - {when: {ContentForm: a}, then: {ResourceType: dataset}}
  - {when: {ContentForm: i, RDAMedia: *readable}, then: {ResourceType: book}}
  - {when: {ContentForm: i, RDAMedia: s, ResourceType: audiobook}, then: {ResourceType: audiobook}}
  - {when: {RDAContent: *solid}, then: {ResourceType: object}}

  # Pictures with no text. A record of text with no carrier is taken to be a volume.
  - {when: {RDAContent: *still, RDAMedia: "n", RDACarrier: [nc, ""], ResourceType: periodical}, then: {ResourceType: periodical}}
  - {when: {RDAContent: *still, RDACarrier: nc}, then: {ResourceType: book}}
  - {when: {RDAContent: *still, RDAMedia: ["n", ""], RDACarrier: "", ResourceType: book}, then: {ResourceType: book}}
  - {when: {RDAContent: *still, RDAMedia: *readable, ResourceType: comic}, then: {ResourceType: book}}
  - {when: {RDAContent: *still, RDAMedia: ["n", h, c, p, g, e, x, ""]}, then: {ResourceType: image}}

  # An ISBD form may lack the qualifications that RDA needs. The media type and the label then tell.
  - {when: {ContentForm: b, RDAContent: "", RDAMedia: v}, then: {ResourceType: video}}
  - {when: {ContentForm: b, RDAContent: "", ResourceType: map}, then: {ResourceType: map}}
  - {when: {ContentForm: b, RDAContent: "", RDAMedia: "n", RDACarrier: [nc, ""], ResourceType: book}, then: {ResourceType: book}}
  - {when: {ContentForm: b, RDAContent: "", ResourceType: image}, then: {ResourceType: image}}
  - {when: {ContentForm: d, RDAContent: "", RDAMedia: s}, then: {ResourceType: music}}
  - {when: {ContentForm: d, RDAContent: "", RDAMedia: ["n", h]}, then: {ResourceType: score}}

  # The narrower types.
  - {when: {ResourceType: comic}, then: {ResourceType: comic}}
  - {when: {RDAMedia: ["n", ""], ResourceType: large-print}, then: {ResourceType: large-print}}
  - {when: {RDAContent: tct}, then: {ResourceType: braille}}
  - {when: {RDACarrier: cr}, then: {ResourceType: e-book}}
  - {when: {RDACarrier: cr}, then: {ResourceType: e-periodical}}
  - {when: {RDAFRCarrier: [sea, seb, cde]}, then: {ResourceType: audiobook-cd}}
  - {when: {RDACarrier: [sd, cd], RDAFRCarrier: ["", sec], ResourceType: audiobook-cd}, then: {ResourceType: audiobook-cd}}
  - {when: {RDACarrier: ss}, then: {ResourceType: audiobook-cassette}}
  - {when: {RDAFRCarrier: [sea, seb]}, then: {ResourceType: music-cd}}
  - {when: {RDACarrier: sd, RDAFRCarrier: ["", sec], ResourceType: music-cd}, then: {ResourceType: music-cd}}
  # RDA-FR's "audio disc" is also written for a disc of shellac, or of no known kind.
  - {when: {RDACarrier: sd, RDAFRCarrier: ["", sec], ResourceType: vinyl}, then: {ResourceType: vinyl}}
  - {when: {RDACarrier: ss}, then: {ResourceType: music-cassette}}
  - {when: {RDAFRCarrier: vcc}, then: {ResourceType: dvd}}
  - {when: {RDACarrier: vd, RDAFRCarrier: ["", vcb], ResourceType: dvd}, then: {ResourceType: dvd}}
  - {when: {RDAFRCarrier: vca}, then: {ResourceType: blu-ray}}
  - {when: {RDACarrier: vd, RDAFRCarrier: ["", vcb], ResourceType: blu-ray}, then: {ResourceType: blu-ray}}
  - {when: {RDACarrier: vf}, then: {ResourceType: videocassette}}
  - {when: {RDACarrier: cr}, then: {ResourceType: online-video}}
  - {when: {RDACarrier: nc}, then: {ResourceType: atlas}}
  - {when: {ResourceType: game}, then: {ResourceType: game}}
  - {when: {RDAFRCarrier: nel}, then: {ResourceType: game}}
  - {when: {ResourceType: video-game}, then: {ResourceType: video-game}}
  - {when: {RDAFRCarrier: cca}, then: {ResourceType: video-game}}

# yaml-language-server: $schema=../schema.json
language: mul
source: Model-labelled, from the names and abbreviations that every language shares
words:
  online: [online, on line]
  internet: [streaming, internet, world wide web]
  dvd-rom: [dvd rom*, dvdrom*]
  cd-rom: [cd rom*, cdrom*, disc* cd rom*]
  computer-disc: [bd rom*, cd i, photo cd*, gd rom*, umd]
  usb-key: [usb, pendrive*]
  memory-card: [sd card*, microsd, micro sd]
  computer-file: [pdf, epub]
  e-book: [ebook*, e book*]
  console: [playstation*, ps 2, ps 3, ps 4, ps 5, xbox*, nintendo, wii]
  mp3: [mp 3]
  talking-book: [daisy]

  cd: [cd, cds, c d]
  audio-cd: [cd audio*, cds audio*, audio cd*, sacd*]
  mp3-disc: [cd mp 3, mp 3 cd*]
  audio-dvd: [dvd audio*]
  audio-blu-ray: [blu ray audio*, blu ray disc* audio*, bd audio*]
  audio-disc: [minidis*]
  vinyl: [vinyl*, vinil*, lp, lps]
  audio-player: [playaway*]

  dvd: [dvd, dvds, d v d]
  video-dvd: [dvd video*, video dvd*, dvds video*]
  blu-ray: [dvd blu ray*, blu ray*, bluray*, blue ray*, brd, bd video*, 4 k ultra hd, 4 k uhd]
  videodisc: [videodis*, video cd*, cd video*, vcd, hd dvd*, laserdis*]
  videocassette: [videocas*, vhs, betacam*, betamax, u matic]
  video: [video]
  duration: [min, mins, minut*]
  three-dimensional: [3 d]

  braille: [braille]
  volume: [vol, vols, volum*]
  not-paper: [digital*, electronic*, elektronisch*, elettronic*, eletronic*, electronique*, numérique*, sonor*, audio]
  pages: [p, pp, pag, pagin*, pags]
  atlas: [atlas*]
  comics: [manga, mangas]
  kit: [kit, kits]

  # For resource types.
  microgroove: [33 1 3]
  other-videodisc: [hd dvd*, video cd*, vcd, laserdis*]

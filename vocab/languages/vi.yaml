# yaml-language-server: $schema=../schema.json
language: vi
name: Tiếng Việt
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: bộ dữ liệu bản đồ
    cri: hình ảnh bản đồ
    crm: hình ảnh động bản đồ
    crt: hình ảnh xúc giác bản đồ
    crn: hình thái ba chiều xúc giác bản đồ
    crf: hình thái ba chiều bản đồ
    cod: bộ dữ liệu máy tính
    cop: chương trình máy tính
    ntv: động thái ký hiệu
    ntm: âm nhạc ký hiệu
    prm: âm nhạc biểu diễn
    snd: âm thanh
    spw: từ nói
    sti: hình ảnh tĩnh
    tci: hình ảnh xúc giác
    tcn: động thái ký hiệu xúc giác
    tcm: âm nhạc ký hiệu xúc giác
    tct: văn bản xúc giác
    tcf: hình thái ba chiều xúc giác
    txt: văn bản
    tdf: hình thái ba chiều
    tdm: hình ảnh động ba chiều
    tdi: hình ảnh động hai chiều
  RDAMedia:
    s: audio
    c: máy tính
    h: vi dạng
    p: hiển vi
    g: được chiếu
    e: lập thể
    "n": không trung gian
    v: video
  RDACarrier:
    ha: thẻ lỗ
    sb: dải audio
    sg: hộp chứa audio
    se: trục lăn audio
    sd: {label: đĩa audio, other_labels: [đĩa âm thanh]}
    sq: {label: cuốn audio, other_labels: [cuốn piano]}
    sw: cuộn dây audio
    ss: audiocassette
    st: cuộn băng audio
    "no": thẻ
    ck: thẻ máy tính
    cb: hộp chứa vi mạch máy tính
    cd: đĩa máy tính
    ce: hộp chứa đĩa máy tính
    ca: hộp chứa băng máy tính
    cf: cassette băng máy tính
    ch: cuộn băng máy tính
    mc: hộp chứa phim
    mf: cassette phim
    mr: cuộn phim
    mo: cuốn phim
    gd: đoạn phim
    gf: phim đèn chiếu
    gc: hộp chứa phim đèn chiếu
    nn: giữ giấy giá vẽ
    he: vi phiếu
    hf: cassette vi phiếu
    hb: hộp chứa vi phim
    hc: cassette vi phim
    hd: cuộn vi phim
    hj: cuốn vi phim
    hh: đoạn vi phim
    hg: vi cản quang
    pp: kính ảnh hiển vi
    nr: vật thể
    cr: tài nguyên trực tuyến
    gt: {label: giấy chiếu trong suốt, other_labels: [giấy chiếu overhead]}
    na: cuốn
    nb: tờ
    gs: kính ảnh
    si: cuộn rãnh âm thanh
    eh: thẻ lập thể
    es: {label: đĩa lập thể, other_labels: [cuộn lập thể]}
    vc: hộp chứa video
    vf: videocassette
    vd: đĩa video
    vr: cuộn băng video
    nc: tập

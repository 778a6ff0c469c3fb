# yaml-language-server: $schema=../schema.json
language: zh-Hans-CN
name: 简体中文
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: 地图数据集
    cri: 地图图像
    crm: 地图动态图像
    crt: 地图触摸图像
    crn: 地图触摸三维图像
    crf: 地图三维形式
    cod: 计算机数据集
    cop: 计算机程序
    ntv: 动作谱
    ntm: 乐谱
    prm: 表演音乐
    snd: 声音
    spw: 口语
    sti: 静态图像
    tci: 触摸图像
    tcn: 触摸动作谱
    tcm: 触摸乐谱
    tct: 触摸文本
    tcf: 触摸三维形式
    txt: 文本
    tdf: 三维形式
    tdm: 三维动态图像
    tdi: 二维动态图像
    "http://rdaregistry.info/termList/RDAContentType/1024": 表演动作
  RDAMedia:
    s: 音频
    c: 计算机
    h: 缩微品
    p: 显微
    g: 投影
    e: 立体
    "n": 无中介
    v: 视频
  RDACarrier:
    ha: 穿孔卡片
    sb: 音频带
    sg: 循环式录音带
    se: 录音筒
    sd: 录音盘
    sq: {label: 录音穿孔纸卷, other_labels: [自动钢琴穿孔纸卷]}
    sw: 录音钢丝卷
    ss: 卡式录音带
    st: 开盘录音带
    "no": 卡片
    ck: 计算机卡
    cb: 计算机芯片盒
    cd: 计算机盘
    ce: 计算机盘盒
    ca: 盒式计算机磁带
    cf: 卡式计算机磁带
    ch: 开盘计算机磁带
    mc: 盒式影片
    mf: 卡式影片
    mr: 开盘电影胶片
    mo: 胶卷
    gd: 幻灯条片
    gf: 幻灯卷片
    gc: 盒式幻灯卷片
    nn: 翻转图
    he: 缩微平片
    hf: 卡式缩微平片
    hb: 盒式缩微胶卷
    hc: 卡式缩微胶卷
    hd: 开盘缩微胶卷
    hj: 缩微卷
    hh: 缩微条片
    hg: 不透明缩微品
    pp: 显微镜载玻片
    nr: 物体
    cr: 联机资源
    gt: {label: 高射投影片, other_labels: [投影片]}
    na: 卷
    nb: 张
    gs: 幻灯片
    si: 音轨卷
    eh: 立体图卡片
    es: {label: 立体图盘, other_labels: [立体图卷]}
    vc: 循环式录像带
    vf: 卡式录像带
    vd: 视盘
    vr: 开盘录像带
    nc: 卷

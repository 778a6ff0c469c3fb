# yaml-language-server: $schema=../schema.json
language: zh
name: 中文
source: >-
  The ISBD vocabularies (IFLA, MIT licence).
  The labels marked so are model-labelled
lists:
  ContentForm:
    a: 数据集
    b: 图像
    c: 运动
    d: 音乐
    e: 实物
    f: 程序
    g: 声音
    h: 言谈
    i: 文字资料
    m: 多内容形式
    z: 其他内容形式
  TypeSpecification:
    a: 记谱型
    b: 表演型
    c: 地图型
  Motion:
    a: 运动
    b: 静止
  Dimensionality:
    "2": "2维"
    "3": "3维"
  Sense:
    a: 听觉
    b: 味觉
    c: 嗅觉
    d: 触觉
    e: 视觉
  MediaType:
    a: 音频
    b: 电子
    c: 缩微
    d: 显微
    e: 投影
    f: 立体
    g: 视频
    m: 多载体
    "n": 无中介  # model-labelled
    z: 其他载体

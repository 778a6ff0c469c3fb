# yaml-language-server: $schema=../schema.json
language: ru
name: Русский
source: >-
  The ISBD vocabularies (IFLA, MIT licence), and RUSMARC where a comment says so.
  The agreements, and the forms that the vocabulary lacks, are model-labelled
lists:
  ContentForm:
    a: {label: электронные данные, agreement: p}
    b: {label: изображение, agreement: ns}
    c: {label: движение, agreement: ns}
    d: {label: музыка, agreement: fs}
    e: {label: объект, agreement: ms, other_labels: [предмет]}  # the other label is model-labelled
    f: {label: программа, agreement: fs, other_labels: [электронная программа]}  # the other label is model-labelled
    g: {label: звуки, agreement: p}  # the vocabulary misspells it
    h: {label: устная речь, agreement: fs}
    i: {label: текст, agreement: ms}
    m: {label: разные формы содержания, agreement: p}
    z: {label: другая форма содержания, agreement: fs}
  TypeSpecification:
    a: {label: записанный знаками, forms: {ms: записанный знаками, fs: записанная знаками, ns: записанное знаками, p: записанные знаками}, other_labels: [знаковый, знаковая, знаковое]}  # RUSMARC
    b: {label: исполняемый, forms: {ms: исполняемый, fs: исполняемая, ns: исполняемое, p: исполняемые}, other_labels: [исполнительский, исполнительская, исполнительское]}  # RUSMARC
    c: {label: картографический, forms: {ms: картографический, fs: картографическая, ns: картографическое, p: картографические}}
  Motion:
    a: {label: движущееся, forms: {ms: движущийся, fs: движущаяся, ns: движущееся, p: движущиеся}}
    b: {label: неподвижное, forms: {ms: неподвижный, fs: неподвижная, ns: неподвижное, p: неподвижные}}
  Dimensionality:
    "2": {label: двухмерное, forms: {ms: двухмерный, fs: двухмерная, ns: двухмерное, p: двухмерные}}
    "3": {label: трехмерное, forms: {ms: трехмерный, fs: трехмерная, ns: трехмерное, p: трехмерные}}
  Sense:
    a: {label: слуховой, forms: {ms: слуховой, fs: слуховая, ns: слуховое, p: слуховые}}
    b: {label: вкусовой, forms: {ms: вкусовой, fs: вкусовая, ns: вкусовое, p: вкусовые}}
    c: {label: обонятельный, forms: {ms: обонятельный, fs: обонятельная, ns: обонятельное, p: обонятельные}}
    d: {label: тактильный, forms: {ms: тактильный, fs: тактильная, ns: тактильное, p: тактильные}}
    e: {label: визуальный, forms: {ms: визуальный, fs: визуальная, ns: визуальное, p: визуальные}}
  MediaType:
    a: аудио
    b: {label: электронный, forms: {ms: электронный, fs: электронная, ns: электронное, p: электронные, several: электронные}}
    c: микроформа
    d: {label: микроскопический, forms: {ms: микроскопический, fs: микроскопическая, ns: микроскопическое, p: микроскопические, several: микроскопические}}
    e: {label: проекционный, forms: {ms: проекционный, fs: проекционная, ns: проекционное, p: проекционные, several: проекционные}}
    f: {label: стереографический, forms: {ms: стереографический, fs: стереографическая, ns: стереографическое, p: стереографические, several: стереографические}}
    g: видео
    m: разные средства
    "n": {label: непосредственный, forms: {ms: непосредственный, fs: непосредственная, ns: непосредственное, p: непосредственные, several: непосредственные}}  # RUSMARC
    z: другое средство

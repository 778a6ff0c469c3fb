# yaml-language-server: $schema=../schema.json
language: bg
name: Български
source: >-
  The ISBD vocabularies (IFLA, MIT licence).
  The agreements, and the forms that the vocabulary lacks, are model-labelled
lists:
  ContentForm:
    a: {label: набор от данни, agreement: ms}
    b: {label: изображение, agreement: ns}
    c: {label: движение, agreement: ns}
    d: {label: музика, agreement: fs}
    e: {label: предмет, agreement: ms}
    f: {label: програма, agreement: fs}
    g: {label: звуци, agreement: p}
    h: {label: говор, agreement: ms}
    i: {label: текст, agreement: ms}
    m: {label: различни форми на съдържанието, agreement: p}
    z: {label: друга форма на съдържанието, agreement: fs}
  TypeSpecification:
    a: {label: нотиран, forms: {ms: нотиран, fs: нотирана, ns: нотирано, p: нотирани}}
    b: {label: изпълнителски, forms: {ms: изпълнителски, fs: изпълнителска, ns: изпълнителско, p: изпълнителски}}
    c: {label: картографски, forms: {ms: картографски, fs: картографска, ns: картографско, p: картографски}}
  Motion:
    a: {label: движещо се, forms: {ms: движещ се, fs: движеща се, ns: движещо се, p: движещи се}}
    b: {label: неподвижно, forms: {ms: неподвижен, fs: неподвижна, ns: неподвижно, p: неподвижни}}
  Dimensionality:
    "2": {label: двуизмерно, forms: {ms: двуизмерен, fs: двуизмерна, ns: двуизмерно, p: двуизмерни}}
    "3": {label: триизмерно, forms: {ms: триизмерен, fs: триизмерна, ns: триизмерно, p: триизмерни}}
  Sense:
    a: {label: слухов, forms: {ms: слухов, fs: слухова, ns: слухово, p: слухови}}
    b: {label: вкусов, forms: {ms: вкусов, fs: вкусова, ns: вкусово, p: вкусови}}
    c: {label: обонятелен, forms: {ms: обонятелен, fs: обонятелна, ns: обонятелно, p: обонятелни}}
    d: {label: тактилен, forms: {ms: тактилен, fs: тактилна, ns: тактилно, p: тактилни}}
    e: {label: визуален, forms: {ms: визуален, fs: визуална, ns: визуално, p: визуални}}
  MediaType:
    a: аудио
    b: електронен
    c: микроформа
    d: микроскопски
    e: проекционен
    f: стереографски
    g: видео
    m: различни средства
    "n": без устройство
    z: други средства

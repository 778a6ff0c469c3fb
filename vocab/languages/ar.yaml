# yaml-language-server: $schema=../schema.json
language: ar
name: العربية
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: مجموعة بيانات خرائطية
    cri: صورة خرائطية
    crm: صورة خرائطية متحركة
    crt: صورة لمسية خرائطية
    crn: شكل خرائطي ملموس ثلاثي الأبعاد
    crf: شكل خرائطي ثلاثي الأبعاد
    cod: مجموعة بيانات حاسوبية
    cop: برنامج حاسوبي
    ntv: حركة مدونة
    ntm: موسيقى مدونة
    prm: موسيقى مؤداة
    snd: أصوات
    spw: كلمة منطوقة
    sti: صورة ثابتة
    tci: صورة ملموسة
    tcn: حركة مدونة ملموسة
    tcm: موسيقى مدونة ملموسة
    tct: نص ملموس
    tcf: شكل ملموس ثلاثي الأبعاد
    txt: نص
    tdf: شكل ثلاثي الأبعاد
    tdm: صورة متحركة ثلاثية الأبعاد
    tdi: صورة متحركة ثنائية الأبعاد
    "http://rdaregistry.info/termList/RDAContentType/1024": حركة مؤداة
  RDAMedia:
    s: صوتي
    c: الحاسوب
    h: مصغرات فلمية/الميكروفورم
    p: مجهري
    g: إسقاطي
    e: صورة مجسمة
    "n": دون وسيط
    v: فيديو
  RDACarrier:
    ha: بطاقة ذات فتحات
    sb: حزمة صوتية
    sg: خرطوشة صوت
    se: أسطوانة صوت
    sd: قرص صوتي
    sq: {label: لفافة صوتية, other_labels: [لفافة بيانو]}
    sw: بكرة سلكية صوتية
    ss: شريط كاسيت صوتي
    st: بكرة شريط صوتي
    "no": بطاقة
    ck: بطاقة حاسب
    cb: خرطوشة رقاقة حاسب
    cd: قرص حاسب
    ce: خرطوشة قرص حاسب
    ca: خرطوشة شريط حاسب
    cf: كاسيت شريط حاسب
    ch: بكرة شريط حاسب
    mc: خرطوشة فيلم
    mf: كاسيت فيلم
    mr: بكرة فيلم
    mo: لفافة فيلم
    gd: {label: جذاذة فيلمية, other_labels: [قصاصة فيلم]}
    gf: شريحة فيلمية
    gc: خرطوشة شريحة فيلمية
    nn: لوحة قلابة
    he: {label: بطاقة فيلمية مصغرة, other_labels: [ميكروفيش]}
    hf: {label: كاسيت بطاقة فيلمية مصغرة, other_labels: [كاسيت ميكروفيش]}
    hb: {label: خرطوشة مصغر فيلمي, other_labels: [خرطوشة ميكروفيلم]}
    hc: {label: كاسيت مصغر فيلمي, other_labels: [كاسيت ميكروفيلم]}
    hd: {label: بكرة مصغر فيلمي, other_labels: [بكرة ميكروفيلم]}
    hj: {label: لفافة مصغر فيلمي, other_labels: [لفافة ميكروفيلم]}
    hh: {label: جذاذة مصغر فيلمي, other_labels: [جذاذة  ميكروفيلم]}
    hg: {label: مصغر معتم, other_labels: [ميكرو أوبيك]}
    pp: شريحة مجهرية
    nr: {label: كيان, other_labels: [كائن]}
    cr: {label: مصدر على الخط المباشر, other_labels: [مصدر على الأنترنت]}
    gt: {label: مجموعات الشفافات, other_labels: [الشفافات]}
    na: لفافة
    nb: وارق
    gs: شريحة ضوئية
    si: بكرة مسار صوتى
    eh: بطاقة صور مجسمة
    es: {label: قرص صورة مجسمة, other_labels: [بكرة صورة مجسمة]}
    vc: خرطوشة مرئية
    vf: كاسيت مرئي
    vd: {label: قرص مرئي, other_labels: [قرص فيديو]}
    vr: بكرة شريط مرئي
    nc: مجلد

# yaml-language-server: $schema=../schema.json
language: he
name: עברית
source: >-
  The RDA Registry v5.4.13 (RDA Steering Committee and its translators, CC BY 4.0)
lists:
  RDAContent:
    crd: קבוצת נתונים קרטוגרפיים
    cri: תמונה קרטוגרפית
    crm: תמונת-נוע קרטוגרפית
    crt: תמונה קרטוגרפית מישושית
    crn: צורה קרטוגרפית מישושית תלת-ממדית
    crf: צורה קרטוגרפית תלת-ממדית
    cod: קבוצת נתונים למחשב
    cop: תוכנת מחשב
    ntv: תווי תנועה
    ntm: תווי מוסיקה
    prm: ביצוע מוסיקלי
    snd: קולות
    spw: מילה מדוברת
    sti: תמונה
    tci: תמונה מישושית
    tcn: תווי מוסיקה מישושיים
    tcm: תווי תנועה מישושיים
    tct: טקסט מישושי
    tcf: צורה תלת-ממדית מישושית
    txt: טקסט
    tdf: צורה תלת-ממדית
    tdm: תמונת-נוע תלת-ממדית
    tdi: תמונת-נוע דו-ממדית

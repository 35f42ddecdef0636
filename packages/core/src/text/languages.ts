/** The letters beyond ASCII of each language that is written in the Latin alphabet. */
export const ALPHABETS: Readonly<Record<string, string>> = {
  ca: 'àçèéíïòóúü',
  cs: 'áčďéěíňóřšťúůýž',
  da: 'åæéø',
  de: 'äöüßé',
  eo: 'ĉĝĥĵŝŭ',
  es: 'áéíñóúü',
  et: 'äõöüšž',
  fr: 'àâçèéêëîïôùûüœ',
  hr: 'čćđšž',
  hu: 'áéíóöőúüű',
  is: 'áæðéíóöúýþ',
  it: 'àèéìòóù',
  lt: 'ąčęėįšųūž',
  lv: 'āčēģīķļņšūž',
  nl: 'áèéëïóöü',
  no: 'åæéòóôø',
  pl: 'ąćęłńóśźż',
  pt: 'àáâãçéêíóôõúü',
  ro: 'ăâîşţ',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  sq: 'çë',
  sv: 'åäéö',
  tr: 'âçğıîöşûü\u0307',
};

/** What a code page is used for. */
export interface Usage {
  readonly script: 'Latin' | 'Cyrillic' | 'Greek' | 'Hebrew' | 'Arabic' | 'Thai' | 'CJK';
  /** The commonest letters, which make up well over half of any text. */
  readonly frequent?: RegExp;
}

const LATIN: Usage = { script: 'Latin' };
const CYRILLIC: Usage = { script: 'Cyrillic', frequent: /[оеаиінтсрвл]/gu };
const GREEK: Usage = { script: 'Greek', frequent: /[αάοόιίεέτσνηή]/gu };
const HEBREW: Usage = { script: 'Hebrew', frequent: /[יוהלארתמבש]/gu };
const ARABIC: Usage = { script: 'Arabic', frequent: /[اليمونرتبة]/gu };
const JAPANESE: Usage = { script: 'CJK', frequent: /[ぁ-んァ-ヶー]/gu };
const CJK: Usage = { script: 'CJK' };

/** The code pages that detection weighs, the likeliest first. */
export const CODE_PAGES: Readonly<Record<string, Usage>> = {
  'windows-1252': LATIN,
  'windows-1250': LATIN,
  'windows-1251': CYRILLIC,
  shift_jis: JAPANESE,
  'euc-jp': JAPANESE,
  gb18030: CJK,
  big5: CJK,
  'euc-kr': CJK,
  'iso-8859-15': LATIN,
  'iso-8859-2': LATIN,
  'windows-1254': LATIN,
  'windows-1257': LATIN,
  macintosh: LATIN,
  cp850: LATIN,
  cp852: LATIN,
  cp857: LATIN,
  'iso-8859-3': LATIN,
  'koi8-r': CYRILLIC,
  'koi8-u': CYRILLIC,
  cp866: CYRILLIC,
  'iso-8859-5': CYRILLIC,
  maccyrillic: CYRILLIC,
  'windows-1253': GREEK,
  'iso-8859-7': GREEK,
  'windows-1255': HEBREW,
  cp862: HEBREW,
  'windows-1256': ARABIC,
  'iso-8859-6': ARABIC,
  'windows-874': { script: 'Thai', frequent: /[านรอกเงมยลวด]|[\u0e31\u0e35\u0e48\u0e49]/gu },
};

const WESTERN = 'Windows-1252';

const BY_SCRIPT: Readonly<Record<string, string>> = {
  Jpan: 'Shift_JIS',
  Hans: 'GBK',
  Hant: 'Big5',
  Kore: 'EUC-KR',
  Thai: 'Windows-874',
  Cyrl: 'Windows-1251',
  Grek: 'Windows-1253',
  Hebr: 'Windows-1255',
  Arab: 'Windows-1256',
};

const BY_LATIN_LANGUAGE: readonly [languages: RegExp, encoding: string][] = [
  [/^(bs|cs|hr|hu|pl|ro|sk|sl|sq|sr)$/, 'Windows-1250'],
  [/^(az|tr)$/, 'Windows-1254'],
  [/^(et|lt|lv)$/, 'Windows-1257'],
  [/^vi$/, 'Windows-1258'],
];

/** The encodings to try for a file that is not Unicode: the locale's Windows code page, then Windows-1252. */
export function legacyEncodingsOf(locale: string): string[] {
  const { script = '', language } = new Intl.Locale(locale).maximize();
  const local = BY_SCRIPT[script] ?? BY_LATIN_LANGUAGE.find(([languages]) => languages.test(language))?.[1];
  return local ? [local, WESTERN] : [WESTERN];
}

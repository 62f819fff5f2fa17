import { getLocale, listLocales } from 'numfmt';

/** The low bits of a Windows locale id (LCID) are its language, and the others its region or script. */
const LANGUAGE_BITS = 10;
const FIRST_REGION = 1 << LANGUAGE_BITS;

/** Bosnian, Croatian and Serbian share one language number, and numfmt knows few of its regions. */
const SOUTH_SLAVIC = 0x1a;
// prettier-ignore
const SOUTH_SLAVIC_REGIONS: readonly string[] = [
  'hr', 'hr', 'sr-Latn', 'sr-Cyrl', 'hr', 'bs-Latn', 'sr-Latn', 'sr-Cyrl', 'bs-Cyrl', 'sr-Latn', 'sr-Cyrl', 'sr-Latn', 'sr-Cyrl',
];

/** Languages that Intl knows and numfmt does not. */
// prettier-ignore
const OTHER_LANGUAGES: Readonly<Record<number, string>> = {
  0x17: 'rm', 0x1c: 'sq', 0x20: 'ur', 0x25: 'et', 0x28: 'tg', 0x29: 'fa', 0x2d: 'eu', 0x2e: 'hsb', 0x2f: 'mk',
  0x30: 'st', 0x32: 'tn', 0x34: 'xh', 0x35: 'zu', 0x36: 'af', 0x38: 'fo', 0x3a: 'mt', 0x3b: 'se', 0x3c: 'ga',
  0x3d: 'yi', 0x3e: 'ms', 0x40: 'ky', 0x41: 'sw', 0x42: 'tk', 0x43: 'uz', 0x44: 'tt', 0x48: 'or',
};

function knownTag(windowsNumber: number): string | undefined {
  const data = getLocale(windowsNumber);
  return data && listLocales().find((tag) => getLocale(tag) === data);
}

/** The language tag for the locale in a format code, as in `[$-407]` or `[$-de-DE]`. */
export function languageOfCode(name: number | string): string | undefined {
  if (typeof name === 'string') return /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?\b/i.exec(name)?.[0];
  const language = name % FIRST_REGION;
  if (language === SOUTH_SLAVIC) return SOUTH_SLAVIC_REGIONS[name >> LANGUAGE_BITS] ?? 'sr-Latn';
  return knownTag(name) ?? knownTag(FIRST_REGION + language) ?? OTHER_LANGUAGES[language];
}

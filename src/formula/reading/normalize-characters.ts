import { separatorsOf } from '../../format/locale.js';

const NOT_ASCII = /[^\0-\x7f]/;
/** Direction marks, zero-width spaces and the like, which come along with copied text. */
const INVISIBLE = /\p{Cf}/gu;
/** Only full-width forms are normalized: NFKC on a whole text would also turn 10² into 102. */
export const FULL_WIDTH: RegExp = /[\u3000\uff01-\uff5e\uffe0-\uffe6]/g;
const OTHER_DIGIT = /(?![0-9])\p{Nd}/gu;
const DIGIT = /\p{Nd}/u;

/** Unicode lays out each script's digits in a run from zero to nine, and some runs follow one another. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return `${(code - first) % 10}`;
}

/** Converts the digits and signs of any script to ASCII, and Arabic separators to the locale's. */
export function normalizeCharacters(text: string, locale: string): string {
  if (!NOT_ASCII.test(text)) return text;
  const { decimal, group } = separatorsOf(locale);
  return text
    .replace(INVISIBLE, '')
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(OTHER_DIGIT, digitValue)
    .replaceAll('−', '-')
    .replaceAll('٫', decimal)
    .replaceAll('٬', group)
    .replaceAll('٪', '%')
    .replaceAll('،', ',');
}

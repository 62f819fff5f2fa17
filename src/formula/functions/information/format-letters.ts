// CELL describes a number format in the letters of Lotus 1-2-3.

export interface FormatInfo {
  /** `G`, `F2`, `,0`, `C2`, `P0`, `S2` or `D1` to `D9`; then `-` and `()` for the two flags below. */
  letters: string;
  colorsNegatives: boolean;
  /** Whether positive numbers are in parentheses. */
  hasParentheses: boolean;
}

/** The first match wins. */
const DATE_LETTERS: [RegExp, string][] = [
  [/d.*mmm.*y/, 'D1'],
  [/d.*mmm|mmm.*d(?!.*y)/, 'D2'],
  [/^[^d]*mmm[^d]*y/, 'D3'],
  [/y/, 'D4'],
  [/d/, 'D5'],
  [/s.*am\/pm/, 'D6'],
  [/am\/pm/, 'D7'],
  [/h.*s/, 'D8'],
  [/h/, 'D9'],
];

const LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;
const COLOR = /\[(black|blue|cyan|green|magenta|red|white|yellow|color ?\d+)\]/i;

function lettersOf(section: string): string {
  const bare = section.replace(LITERALS, '').toLowerCase();
  if (!/[0#]/.test(bare)) return DATE_LETTERS.find(([pattern]) => pattern.test(bare))?.[1] ?? 'G';
  if (bare.includes('/')) return 'G';
  const decimals = /\.([0#?]*)/.exec(bare)?.[1].length ?? 0;
  if (bare.includes('%')) return `P${decimals}`;
  if (/e[-+]/.test(bare)) return `S${decimals}`;
  if (/\p{Sc}/u.test(section.replaceAll('[$', '['))) return `C${decimals}`;
  return (bare.includes(',') ? ',' : 'F') + decimals;
}

export function describeFormat(code: string = 'General'): FormatInfo {
  const [positive, negative = ''] = code.split(';');
  const colorsNegatives = COLOR.test(negative);
  const hasParentheses = positive.replace(/[_*]./g, '').includes('(');
  const letters = lettersOf(positive) + (colorsNegatives ? '-' : '') + (hasParentheses ? '()' : '');
  return { letters, colorsNegatives, hasParentheses };
}

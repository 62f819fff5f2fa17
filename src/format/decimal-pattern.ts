import { FormatError } from './format-error.js';

type Affixes = readonly [prefix: string, suffix: string];

interface DigitOptions {
  readonly minWhole: number;
  /** Bounds the digits before the point only in scientific notation. */
  readonly maxWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysShowsPoint: boolean;
  /** 0 for no grouping. */
  readonly groupSize: number;
  /** 0 for plain notation. */
  readonly exponentDigits: number;
}

export interface DecimalPattern extends DigitOptions {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly multiplier: number;
}

/** One side of the `;`. */
interface Subpattern {
  prefix: string;
  suffix: string;
  /** The `# 0 , .` characters. `positions` has their offsets in the pattern. */
  symbols: string;
  positions: number[];
  exponentDigits: number;
  multiplier: number;
  /** The unquoted `% ‰ -` characters. */
  signs: string;
}

/** A doubled quote, a quoted text, the symbols of a number with its exponent, or any other character. */
const TOKEN = /''|'((?:''|[^'])*)('?)|([#0,.]+)(E0*)?|./gs;

/** Invalid sequences of symbols. Each match ends at the offending symbol. */
const FAULTS: [RegExp, string][] = [
  [/\.[^.]*\./, 'There is a second decimal point'],
  [/^[^.0]*0[0,]*#/, 'Before the point, a # cannot follow a 0'],
  [/\.[0,]*#[#,]*0/, 'After the point, a 0 cannot follow a #'],
  [/,(?=\.|$)|\.[#0]*,/, 'A grouping comma must be followed by digits before the point'],
];

function split(pattern: string): Subpattern[] {
  const blank = (): Subpattern => ({
    prefix: '',
    suffix: '',
    symbols: '',
    positions: [],
    exponentDigits: 0,
    multiplier: 1,
    signs: '',
  });
  const halves = [blank()];
  for (const match of pattern.matchAll(TOKEN)) {
    const [token, quoted, closing, symbols, exponent] = match;
    const half = halves.at(-1)!;
    const refuse = (cause: string, offset: number = 0): never => {
      throw new FormatError(cause, match.index + offset);
    };
    if (symbols) {
      half.symbols += symbols;
      for (let offset = 0; offset < symbols.length; offset++) half.positions.push(match.index + offset);
      if (!exponent || halves[1]) continue;
      if (half.exponentDigits) refuse('There is a second exponent', symbols.length);
      if (exponent === 'E' || !/[#0]/.test(half.symbols)) {
        refuse('An exponent needs a digit before the E and a 0 after it', symbols.length);
      }
      half.exponentDigits = exponent.length - 1;
    } else if (token === ';') {
      if (halves[1] || !half.symbols) refuse('A ; can only follow the pattern for positive numbers');
      halves.push(blank());
    } else {
      if (closing === '') refuse('A quote is not closed');
      if ('%‰-'.includes(token)) half.signs += token;
      if ('%‰'.includes(token)) {
        if (half.multiplier > 1) refuse('There is a second % or ‰');
        half.multiplier = token === '%' ? 100 : 1000;
      }
      half[half.symbols ? 'suffix' : 'prefix'] += (quoted ?? token).replaceAll("''", "'");
    }
  }
  return halves;
}

function digitOptionsOf({ symbols, positions, exponentDigits }: Subpattern): DigitOptions {
  for (const [fault, cause] of FAULTS) {
    const match = fault.exec(symbols);
    if (match) throw new FormatError(cause, positions[match.index + match[0].length - 1]);
  }
  let digits = symbols.replaceAll(',', '');
  // With a point and no 0, the # nearest the point counts as a 0: #.## is #0.## and .## is .0#.
  if (!digits.includes('0')) digits = digits.replace('#.', '0.').replace(/^\.#/, '.0');
  const [whole, fraction] = digits.split('.');
  const zeros = (text: string = ''): number => text.replaceAll('#', '').length;
  return {
    minWhole: zeros(whole),
    maxWhole: whole.length,
    minFraction: zeros(fraction),
    maxFraction: fraction?.length ?? 0,
    alwaysShowsPoint: fraction !== undefined && !(whole && fraction),
    groupSize: /,([#0]+)(\.|$)/.exec(symbols)?.[1].length ?? 0,
    exponentDigits,
  };
}

/** Parses a java.text.DecimalFormat pattern. A negative subpattern supplies only its prefix and suffix. */
export function parseDecimalPattern(pattern: string): DecimalPattern {
  const [first, second] = split(pattern);
  const { prefix, suffix, multiplier, signs } = first;
  // If the negative subpattern is missing, empty or has the same affixes, negatives get a minus sign.
  const hasNegative =
    (second?.symbols || second?.prefix) &&
    (second.prefix !== prefix || second.suffix !== suffix || second.signs !== signs);
  return {
    ...digitOptionsOf(first),
    // The empty pattern sets no bounds.
    ...(!pattern && { maxFraction: Infinity, groupSize: 3 }),
    positive: [prefix, suffix],
    negative: hasNegative ? [second.prefix, second.suffix] : [`-${prefix}`, suffix],
    multiplier,
  };
}

import { shiftPoint } from '../../format/decimal.js';
import { fitNumber } from '../../format/fit-number.js';
import { separatorsOf } from '../../format/locale.js';
import { amountParts } from '../../formula/reading/read-amount.js';
import { readNumber } from '../../formula/reading/read-number.js';
import { differs, type Shown } from './shown.js';

export function fitPlain(value: number, width: number, locale: string): Shown {
  const display = fitNumber(value, width, { locale });
  const isWhole = Number.isSafeInteger(value) && display === `${value}`;
  return { display, rounded: !isWhole && differs(readNumber(display, locale), value) };
}

/**
 * Fits a number that is too long as it is `written`, and keeps its percent or currency sign. The grouping goes
 * first, then digits. Gives nothing if there is no such sign, or no room for a digit beside it.
 */
export function fitAmount(written: string, value: number, width: number, locale: string): Shown | undefined {
  const parts = amountParts(written, locale);
  if (!parts?.unit) return undefined;
  const size = Math.abs(parts.unit === 'percent' ? shiftPoint(value, 2) : value);
  if (!isFinite(size)) return undefined;
  const { decimal } = separatorsOf(locale);
  const ungrouped = parts.digits.replace(/[\s.,'’]/g, (mark) => (mark === decimal ? mark : ''));

  const between = (before: string, after: string): Shown | undefined => {
    const room = width - before.length - after.length;
    if (room < 1) return undefined;
    const digits = ungrouped.length <= room ? ungrouped : fitNumber(size, room, { locale });
    if (digits[0] === '#') return undefined;
    return { display: before + digits + after, rounded: differs(readNumber(digits, locale), size) };
  };
  const spaced = between(parts.before, parts.after);
  if (spaced && !spaced.rounded) return spaced;
  // A digit is worth more than the space beside the sign.
  const withoutSpaces = (text: string): string => text.replace(/\s/g, '');
  const tight = between(withoutSpaces(parts.before), withoutSpaces(parts.after));
  return spaced && tight?.display === withoutSpaces(spaced.display) ? spaced : tight;
}

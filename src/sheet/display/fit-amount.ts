import { shiftPoint } from '../../format/decimal.js';
import { fitNumber } from '../../format/fit-number.js';
import { separatorsOf } from '../../format/locale.js';
import { amountParts } from '../../formula/reading/read-amount.js';
import { readNumber } from '../../formula/reading/read-number.js';
import { type FitResult, isRounded } from './fit-result.js';

export function fitPlain(value: number, width: number, locale: string): FitResult {
  const display = fitNumber(value, width, { locale });
  const isWhole = Number.isSafeInteger(value) && display === `${value}`;
  return { display, rounded: !isWhole && isRounded(readNumber(display, locale), value) };
}

/** Shortens an amount by dropping grouping, then digits. `undefined` if it has no % or currency sign, or can't fit. */
export function fitAmount(text: string, value: number, width: number, locale: string): FitResult | undefined {
  const parts = amountParts(text, locale);
  if (!parts?.unit) return undefined;
  const magnitude = Math.abs(parts.unit === 'percent' ? shiftPoint(value, 2) : value);
  if (!isFinite(magnitude)) return undefined;
  const { decimal } = separatorsOf(locale);
  const ungrouped = parts.digits.replace(/[\s.,'’]/g, (mark) => (mark === decimal ? mark : ''));

  const between = (before: string, after: string): FitResult | undefined => {
    const digitWidth = width - before.length - after.length;
    if (digitWidth < 1) return undefined;
    const digits = ungrouped.length <= digitWidth ? ungrouped : fitNumber(magnitude, digitWidth, { locale });
    if (digits[0] === '#') return undefined;
    return { display: before + digits + after, rounded: isRounded(readNumber(digits, locale), magnitude) };
  };
  const spaced = between(parts.before, parts.after);
  if (spaced && !spaced.rounded) return spaced;
  // A digit is worth more than the space beside the sign.
  const withoutSpaces = (signs: string): string => signs.replace(/\s/g, '');
  const tight = between(withoutSpaces(parts.before), withoutSpaces(parts.after));
  return spaced && tight?.display === withoutSpaces(spaced.display) ? spaced : tight;
}

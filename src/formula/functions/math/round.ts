import { POWERS_OF_TEN } from '../../arithmetic/scaled.js';
import { denoise } from '../../coerce.js';

/** `Math.floor`, `Math.round` or `Math.ceil`, applied to a magnitude, so `ceil` rounds away from zero. */
export type Rounding = (size: number) => number;

/** Rounds the decimal digits themselves: the first 15, or all of them when the whole part has more. */
function roundDigits(size: number, digits: number, rounding: Rounding): number {
  const [mantissa, exponent] = size.toExponential(size < 1e15 ? 14 : undefined).split('e');
  const shift = +exponent + digits;
  if (shift > 15) return +`${mantissa}e${exponent}`;
  const whole = rounding(+`${mantissa}e${Math.max(shift, -2)}`);
  return +`${whole}e${Math.min(-digits, 400)}`;
}

/** Rounds to a whole count of decimal places, ignoring noise past 15 significant digits. */
export function round(number: number, digits: number, rounding: Rounding): number {
  if (digits >= 0 && Number.isInteger(number)) return number;
  const size = Math.abs(number);
  const scale = digits >= 0 && digits < 16 ? POWERS_OF_TEN[digits] : NaN;
  const scaled = size * scale;
  // Rounding changes only at a half or a whole. Far from such an edge, noise cannot matter; within 3 parts in 1e16,
  // the first 15 digits are exactly on it. Only the gap between needs `roundDigits`.
  const edge = Math.round(scaled * 2) / 2;
  const distance = Math.abs(scaled - edge);
  const isClear = distance > scaled * 1e-14;
  const result =
    scaled < 1e14 && (isClear || distance < scaled * 3e-16)
      ? rounding(isClear ? scaled : edge) / scale
      : roundDigits(size, digits, rounding);
  return number < 0 ? 0 - result : result;
}

/** The quotient as a whole number; exact for safe integers, whose remainder may lie past the 15th digit. */
export function roundQuotient(number: number, divisor: number, rounding: Rounding): number {
  const quotient = number / divisor;
  if (!Number.isFinite(quotient)) return quotient;
  if (!Number.isSafeInteger(number) || !Number.isSafeInteger(divisor)) return round(quotient, 0, rounding);
  const rest = number % divisor;
  return (number - rest) / divisor + Math.sign(quotient) * rounding(Math.abs(rest / divisor));
}

export function roundToMultiple(number: number, step: number, rounding: Rounding): number {
  const multiple = step && roundQuotient(number, step, rounding) * step;
  // Three steps of 0.1 are 0.3, but a step that uses every digit, such as pi, keeps them.
  return Math.abs(multiple) < 1e15 && denoise(step) === step ? denoise(multiple) : multiple;
}

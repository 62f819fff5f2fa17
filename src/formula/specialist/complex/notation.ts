// Formulas hold a complex number as text, such as "3+4i" or "-j".
import { ensure, quote, strictValue, toText, type Value } from '../toolkit.js';
import type { Complex } from './arithmetic.js';

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
/** The real part ends at a sign or at the end, so that "12i" is not read as 1 and 2i. */
const NOTATION = new RegExp(`^([+-]?${UNSIGNED}(?=[+-]|$))?(?:([+-]?)(${UNSIGNED})?([ij]))?$`);

/** Parses the arguments of one call, and writes the result with their suffix, i or j. */
export class ComplexNotation {
  #suffix: string | undefined;

  constructor(suffix?: string) {
    this.#suffix = suffix;
  }

  read(given: Value): Complex {
    const value = strictValue(given);
    if (typeof value === 'number') return [value, 0];
    const text = toText(value);
    const match = NOTATION.exec(text);
    ensure(!!match, `${quote(text)} is not a complex number such as 3+4i.`);
    const [, real = '0', sign, size = '1', suffix] = match;
    this.#suffix ??= suffix;
    ensure(!suffix || suffix === this.#suffix, 'The numbers must all use i, or all use j.', '#VALUE!');
    // Adding 0 turns -0 into 0, since the sign would choose the side of a branch cut.
    return finite([+real + 0, suffix ? +(sign + size) + 0 : 0]);
  }

  write(number: Complex): string {
    const [real, imaginary] = finite(number);
    if (!imaginary) return toText(real + 0);
    const size = toText(Math.abs(imaginary));
    const sign = imaginary < 0 ? '-' : real ? '+' : '';
    return `${real ? toText(real) : ''}${sign}${size === '1' ? '' : size}${this.#suffix ?? 'i'}`;
  }
}

function finite(number: Complex): Complex {
  ensure(number.every(isFinite), 'The complex number is too large.');
  return number;
}

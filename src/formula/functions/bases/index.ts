// A numeral has at most ten digits, and a negative number is written as the ten-digit complement.
import { toNumber, toText } from '../../coerce.js';
import type { Definition } from '../../declaration.js';
import type { Value } from '../../value.js';
import { ensure, within } from '../domain.js';
import { strict } from '../strict.js';

export function fromBase(base: number, numeral: RegExp, digitNames: string): (value: Value) => number {
  return (value) => {
    const text = toText(value);
    ensure(numeral.test(text), `The number must have at most 10 digits, each ${digitNames}.`);
    const number = parseInt(text || '0', base);
    return number < base ** 10 / 2 ? number : number - base ** 10;
  };
}

export function toBase(base: number): (value: Value, places?: number) => string {
  const span = base ** 10;
  return (value, places) => {
    // Excel checks the places before it coerces the number.
    const width = places === undefined ? 0 : within(Math.trunc(places), 1, 10, 'places');
    const number = within(Math.trunc(toNumber(value)), -span / 2, span / 2 - 1, 'number');
    const text = (number < 0 ? number + span : number).toString(base).toUpperCase();
    if (width && number >= 0) within(width, text.length, 10, 'places');
    return text.padStart(width, '0');
  };
}

export function bitsOf(number: number): bigint {
  ensure(Number.isInteger(number), 'The number must be a whole number.');
  return BigInt(within(number, 0, 2 ** 48 - 1, 'number'));
}

function bitwise(
  combine: (first: bigint, second: bigint) => bigint,
): (first: number, second: number) => number {
  return (first, second) => Number(combine(bitsOf(first), bitsOf(second)));
}

export const BASES: Definition[] = [
  strict(['BIN2DEC(number:value)', 'Converts binary to decimal.', fromBase(2, /^[01]{0,10}$/, '0 or 1')]),
  strict([
    'HEX2DEC(number:value)',
    'Converts hexadecimal to decimal.',
    fromBase(16, /^[\da-f]{0,10}$/i, '0 to 9 or A to F'),
  ]),
  strict(['DEC2BIN(number:value, [places])', 'Converts decimal to binary.', toBase(2)]),
  strict(['DEC2HEX(number:value, [places])', 'Converts decimal to hexadecimal.', toBase(16)]),
  ['BITAND(number1, number2)', 'The bits set in both numbers.', bitwise((first, second) => first & second)],
  ['BITOR(number1, number2)', 'The bits set in either number.', bitwise((first, second) => first | second)],
  [
    'BITXOR(number1, number2)',
    'The bits set in just one number.',
    bitwise((first, second) => first ^ second),
  ],
];

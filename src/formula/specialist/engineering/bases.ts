import { bitsOf, type Definition, ensure, fromBase, strict, toBase, type Value, within } from '../toolkit.js';

const MAX_SHIFT = 53;
const BIT_LIMIT = 2n ** 48n;

const SYSTEMS = {
  BIN: { name: 'binary', read: fromBase(2, /^[01]{0,10}$/, '0 or 1'), write: toBase(2) },
  OCT: { name: 'octal', read: fromBase(8, /^[0-7]{0,10}$/, '0 to 7'), write: toBase(8) },
  HEX: { name: 'hexadecimal', read: fromBase(16, /^[\da-f]{0,10}$/i, '0 to 9 or A to F'), write: toBase(16) },
};

const CONVERSIONS = Object.entries(SYSTEMS).flatMap(([fromCode, from]) =>
  Object.entries(SYSTEMS)
    .filter(([, to]) => to !== from)
    .map(([toCode, to]) =>
      strict([
        `${fromCode}2${toCode}(number:value, [places])`,
        `Converts ${from.name} to ${to.name}.`,
        (numeral: Value, places?: number): string => to.write(from.read(numeral), places),
      ]),
    ),
);

function shiftLeft(number: number, places: number): number {
  const shifted = bitsOf(number) << BigInt(within(places, -MAX_SHIFT, MAX_SHIFT, 'shift'));
  ensure(shifted < BIT_LIMIT, 'The result needs more than 48 bits.');
  return Number(shifted);
}

export const BASES: Definition[] = [
  ...CONVERSIONS,
  strict(['OCT2DEC(number:value)', 'Converts octal to decimal.', SYSTEMS.OCT.read]),
  strict(['DEC2OCT(number:value, [places])', 'Converts decimal to octal.', SYSTEMS.OCT.write]),
  ['BITLSHIFT(number, shift:integer)', 'The number with its bits moved left.', shiftLeft],
  [
    'BITRSHIFT(number, shift:integer)',
    'The number with its bits moved right.',
    (number: number, places: number): number => shiftLeft(number, -places),
  ],
];

import { checkBounds, type Definition, ensure, quote, toNumber, type Value, within } from '../toolkit.js';

const LETTERS = 'MDCLXVI';
const VALUES = [1000, 500, 100, 50, 10, 5, 1];
const MAX_CONCISE = 4;
/** Excel's limit on the length of a numeral. */
const MAX_DIGITS = 255;

/** The letters and subtractive pairs of a form, largest first. Each form allows one more letter to be subtracted. */
function romanParts(form: number): [text: string, value: number][] {
  return VALUES.flatMap((value, index) => {
    const parts: [string, number][] = [[LETTERS[index], value]];
    const classic = index + (index % 2 ? 1 : 2);
    for (let before = Math.min(classic + form, VALUES.length - 1); before >= classic; before--) {
      parts.push([LETTERS[before] + LETTERS[index], value - VALUES[before]]);
    }
    return parts;
  });
}

function roman(number: number, form: Value = 0): string {
  let rest = checkBounds('number', Math.floor(number), 0, 3999);
  const level = form === true ? 0 : form === false ? MAX_CONCISE : Math.trunc(toNumber(form));
  let numeral = '';
  for (const [text, value] of romanParts(checkBounds('form', level, 0, MAX_CONCISE))) {
    for (; rest >= value; rest -= value) numeral += text;
  }
  return numeral;
}

function arabic(text: string): number {
  const [, minus, letters] = /^(-?)([MDCLXVI]*)$/i.exec(text.trim()) ?? [];
  ensure(
    letters !== undefined && text.length <= MAX_DIGITS,
    `${quote(text)} is not a Roman numeral.`,
    '#VALUE!',
  );
  let total = 0;
  let largest = 0;
  for (const letter of [...letters.toUpperCase()].reverse()) {
    const value = VALUES[LETTERS.indexOf(letter)];
    total += value < largest ? -value : value;
    largest = Math.max(largest, value);
  }
  return minus ? -total : total;
}

function toNumeral(number: number, radix: number, length: number = 0): string {
  const digits = BigInt(Math.trunc(within(number, 0, 2 ** 53, 'number'))).toString(
    within(radix, 2, 36, 'radix'),
  );
  return digits.toUpperCase().padStart(within(length, 0, MAX_DIGITS, 'length'), '0');
}

function fromNumeral(text: string, radix: number): number {
  within(radix, 2, 36, 'radix');
  checkBounds('length of the text', text.length, 0, MAX_DIGITS);
  let number = 0n;
  for (const character of text.trim()) {
    const digit = parseInt(character, radix);
    ensure(digit >= 0, `${quote(character)} is not a digit in base ${radix}.`);
    number = number * BigInt(radix) + BigInt(digit);
  }
  return Number(number);
}

export const NUMERALS: Definition[] = [
  [
    'ROMAN(number, [form:value])',
    'The number as a Roman numeral, from classic (0) to most concise (4).',
    roman,
  ],
  ['ARABIC(text:text)', 'The number that a Roman numeral stands for.', arabic],
  ['BASE(number, radix:integer, [length:integer])', 'The number written in a base from 2 to 36.', toNumeral],
  [
    'DECIMAL(text:text, radix:integer)',
    'The number that a text stands for in a base from 2 to 36.',
    fromNumeral,
  ],
];

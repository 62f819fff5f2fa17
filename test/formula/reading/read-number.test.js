import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readNumber } from '../../../src/formula/reading/read-number.js';

const NUMBERS = {
  'en-US': {
    '007': 7,
    '+5': 5,
    '−5': -5,
    '-0': 0,
    '-0.0%': 0,
    '0e999': 0,
    '.5': 0.5,
    '5.': 5,
    ' 12 ': 12,
    '\xa012\t': 12,
    '1E-3': 0.001,
    '5e-324': Number.MIN_VALUE,
    '1.1%': 0.011,
    '1e3 %': 10,
    '100,000': 100000,
    '1,234,567.5': 1234567.5,
    '-$1,000': -1000,
    '$-5': -5,
    '$   5.25': 5.25,
    '5 €': 5,
    '(5)': -5,
    '($5)': -5,
    '$(5)': -5,
    '(5%)': -0.05,
    9007199254740991: Number.MAX_SAFE_INTEGER,
  },
  de: {
    '12,5': 12.5,
    '7.000': 7000,
    '1.000,5': 1000.5,
    '-1.000,50 €': -1000.5,
    '0,30000000000000004': 0.1 + 0.2,
  },
  fr: { '1 000,5': 1000.5, '1\xa0000': 1000, '1\u202f000\u202f000': 1e6, '12,5 %': 0.125 },
  'de-CH': { "1'000.5": 1000.5, '1’000': 1000 },
  'en-IN': { '12,34,567': 1234567, '1,234,567': 1234567, '₹1,000': 1000 },
};

const TEXTS = {
  'en-US': [
    ...[
      '',
      ' ',
      '-',
      '.',
      '%',
      '$',
      'e5',
      '1e',
      '1.2.3',
      '--8',
      '5-',
      '(5',
      '(-5)',
      '$5%',
      '$5€',
      '5%%',
      '1 000',
    ],
    ...['0x1F', '0b1', 'Infinity', 'NaN', '1d', '1e999', '1e-999', '1-2', '1/2', 'SEPT2', '1'.repeat(400)],
    ...['1,2,3', '12,34', '0,123', '1234,567', '12,34,567', ',123', '1.000,5', `0.${'0'.repeat(400)}1`],
  ],
  de: ['1.5', '1,000.5', '0.30000000000000004'],
  fr: ['1 2', '1.5'],
};

test('reads numbers as each locale writes them', () => {
  for (const [locale, table] of Object.entries(NUMBERS)) {
    for (const [text, number] of Object.entries(table)) assert.equal(readNumber(text, locale), number, text);
  }
});

test('leaves everything else as text', () => {
  for (const [locale, texts] of Object.entries(TEXTS)) {
    for (const text of texts) assert.equal(readNumber(text, locale), undefined, text);
  }
});

test('reads back every double', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      assert.equal(readNumber(String(number), 'en-US'), number || 0);
      assert.equal(readNumber(String(number).replace('.', ','), 'de'), number || 0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('rounds decimals and percentages once', () => {
  fc.assert(
    fc.property(fc.nat(), fc.stringMatching(/^\d{1,12}$/), (whole, fraction) => {
      const text = `${whole}.${fraction}`;
      assert.equal(readNumber(text, 'en-US'), Number(text));
      assert.equal(readNumber(`${text}%`, 'en-US'), Number(`${text}e-2`));
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test('reads what Intl writes', () => {
  const locales = fc.constantFrom(
    'en-US',
    'en-IN',
    'de',
    'de-AT',
    'de-CH',
    'fr',
    'es',
    'pt-BR',
    'sv',
    'pl',
    'ja',
  );
  fc.assert(
    fc.property(locales, fc.integer(), (locale, cents) => {
      assert.equal(readNumber((cents / 100).toLocaleString(locale), locale), cents / 100);
    }),
    { seed: 3, numRuns: 500 },
  );
});

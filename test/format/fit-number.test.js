import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fitNumber } from '../../src/format/fit-number.js';

/** The rule as it is stated, in BigInt arithmetic: try every rounding of both notations and keep the closest. */
function reference(value, width) {
  if (value === 0) return '0';
  const sign = value < 0 ? '-' : '';
  const [mantissa, power] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const SCALE = 400;
  const exact = BigInt(digits) * 10n ** BigInt(SCALE + Number(power) - digits.length + 1);
  const roundAt = (places) => {
    const unit = 10n ** BigInt(SCALE - places);
    return ((exact + unit / 2n) / unit) * unit;
  };
  const trim = (text) => text.replace(/\.?0*$/, '');
  const plain = (scaled) => {
    const text = String(scaled).padStart(SCALE + 1, '0');
    return text.slice(0, -SCALE) + trim(`.${text.slice(-SCALE).slice(0, 40)}`);
  };
  const scientific = (scaled) => {
    const text = String(scaled);
    return `${text[0]}${trim(`.${text.slice(1, 20)}`)}E${text.length - 1 - SCALE}`;
  };
  const best = (write, max, least) => {
    for (let places = max; places >= least; places--) {
      const scaled = roundAt(places);
      const text = sign + write(scaled);
      if (scaled && text.length <= width)
        return { text, error: scaled > exact ? scaled - exact : exact - scaled };
    }
  };
  const first = best(plain, width, 0);
  const second = best(scientific, digits.length - 1 - power, -power);
  return (first && (!second || first.error <= second.error) ? first : second)?.text ?? '#'.repeat(width);
}

test('fitNumber gives the closest text that fits', () => {
  for (const [value, width, expected] of [
    [1 / 3, 8, '0.333333'],
    [-2 / 3, 8, '-0.66667'],
    [0.1 + 0.2, 8, '0.3'],
    [0.001234567, 8, '0.001235'],
    [0.0001234567, 8, '1.235E-4'],
    [2147483647, 8, '2.1475E9'],
    [-2147483648, 8, '-2.147E9'],
    [99999999.5, 8, '1E8'],
    [1234567.891234, 8, '1234568'],
    [1.005, 4, '1.01'],
    [0.00010005, 8, '0.0001'],
    [9.6e-10, 4, '1E-9'],
    [9.6e9, 3, '###'],
    [0.6, 2, '1'],
    [0.4, 2, '##'],
    [-1, 1, '#'],
    [-0, 1, '0'],
    [1e21, 32, '1000000000000000000000'],
    [Number.MIN_VALUE, 8, '5E-324'],
    [Number.MAX_VALUE, 8, '1.8E308'],
    [NaN, 8, 'NaN'],
    [Infinity, 8, 'Infinity'],
    [-Infinity, 8, '########'],
  ]) {
    assert.equal(fitNumber(value, width), expected, `${value} in ${width}`);
  }
});

test('the width defaults to 8 and the locale gives the separator', () => {
  assert.equal(fitNumber(Math.PI), '3.141593');
  assert.equal(fitNumber(Math.PI, 5, { locale: 'de-DE' }), '3,142');
  assert.equal(fitNumber(1.5e20, 8, { locale: 'fr' }), '1,5E20');
  assert.equal(fitNumber(1.5, 8, { locale: 'ar-EG' }), '1.5');
});

test('a bad argument is named', () => {
  for (const width of [0, -1, 2.5, NaN, '8']) assert.throws(() => fitNumber(1, width), /width must be/);
  assert.throws(() => fitNumber('1'), /must be a number/);
  assert.throws(() => fitNumber(1, 8, { locale: 'de_DE' }), /"de_DE" is not a language tag/);
});

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
const widths = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 32 }));
// Runs of 0 and 9 and a closing 5 make the carries and ties that random doubles never hit.
const awkward = fc
  .tuple(fc.stringMatching(/^-?[1-9]\.(0{0,15}|9{0,15}|\d{0,9})[0459]?$/), fc.integer({ min: -14, max: 14 }))
  .map(([mantissa, exponent]) => Number(`${mantissa}e${exponent}`));

test('it agrees with the rule worked in exact arithmetic', () => {
  fc.assert(
    fc.property(fc.oneof(anyDouble, awkward, awkward), widths, (value, width) => {
      assert.equal(fitNumber(value, width), reference(value, width));
    }),
    { seed: 1, numRuns: 4000 },
  );
});

test('it is never too long, never 0 for another number, and reads back', () => {
  fc.assert(
    fc.property(anyDouble, widths, (value, width) => {
      const text = fitNumber(value, width);
      assert.ok(text.length <= width);
      if (text[0] !== '#') assert.equal(Math.sign(Number(text)), Math.sign(value) || 0);
      if (width >= 24) assert.equal(Number(text), value || 0);
    }),
    { seed: 2, numRuns: 5000 },
  );
});

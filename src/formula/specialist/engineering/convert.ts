import { type Definition, ensure, fail, quote, strict, toText, type Value } from '../toolkit.js';
import { type Unit, UNITS } from './units.js';

/** Each metric prefix's power of ten. */
const PREFIXES = Object.entries({
  ...{ Y: 24, Z: 21, E: 18, P: 15, T: 12, G: 9, M: 6, k: 3, h: 2, da: 1, e: 1 },
  ...{ d: -1, c: -2, m: -3, u: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24 },
});
/** The powers of 1,024, in order. */
const BINARY_PREFIXES = ['ki', 'Mi', 'Gi', 'Ti', 'Pi', 'Ei', 'Zi', 'Yi'];
/** The relative error of a conversion, whose unit sizes are inexact as doubles. */
const ROUNDING = 3 * Number.EPSILON;
const SHORT_DIGITS = 12;

function unitOf(name: string): Unit {
  const plain = UNITS.get(name);
  if (plain) return plain;
  for (const [prefix, exponent] of PREFIXES) {
    const unit = name.startsWith(prefix) ? UNITS.get(name.slice(prefix.length)) : undefined;
    if (unit?.prefixPower) return { ...unit, size: unit.size * Number(`1e${exponent * unit.prefixPower}`) };
  }
  const unit = UNITS.get(name.slice(2));
  const power = BINARY_PREFIXES.indexOf(name.slice(0, 2)) + 1;
  if (power && unit?.quantity === 'information') return { ...unit, size: unit.size * 1024 ** power };
  return fail('#N/A', `${quote(name)} is not a unit. Capitals matter, and only metric units take a prefix.`);
}

/** Snaps to a short decimal within the rounding error of the `largest` term, so that a foot is exactly 12 inches. */
function snapped(result: number, largest: number): number {
  if (Number.isSafeInteger(result) || !isFinite(result)) return result;
  const digits = SHORT_DIGITS - Math.round(Math.log10(largest / Math.abs(result)));
  const short = digits > 0 ? Number(result.toPrecision(digits)) : 0;
  return Math.abs(short - result) <= largest * ROUNDING ? short : result;
}

function convert(number: number, fromName: Value, toName: Value): number {
  const [from, to] = [fromName, toName].map((name) => unitOf(toText(name)));
  ensure(
    from.quantity === to.quantity,
    `A unit of ${from.quantity} cannot become one of ${to.quantity}.`,
    '#N/A',
  );
  if (from.size === to.size && from.zero === to.zero) return number;
  const ratio = from.size / to.size;
  const result = (number - from.zero) * ratio + to.zero;
  return snapped(result, Math.max(Math.abs(result), Math.abs(to.zero), Math.abs(from.zero * ratio)));
}

export const CONVERT: Definition[] = [
  strict([
    'CONVERT(number, from_unit:value, to_unit:value)',
    'Converts from one unit of measure to another.',
    convert,
  ]),
];

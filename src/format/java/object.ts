import { bitsOf } from '../binary.js';
import { shortest } from '../decimal.js';
import { bitsToHold } from '../integers.js';
import { dateText } from './date.js';

function isDouble(value: number): boolean {
  return !Number.isInteger(value) || !bitsToHold(value);
}

/** Java's `toString` for the equivalent Java object. */
export function javaString(value: unknown, timeZone?: string): string {
  if (value instanceof Date && !isNaN(+value)) return dateText('c', +value, 'en-US', timeZone);
  if (typeof value !== 'number' || !Number.isFinite(value)) return String(value);
  if (!isDouble(value)) return `${BigInt(value)}`;
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return `${value}`;
  const { digits, point } = shortest(magnitude);
  return `${value < 0 ? '-' : ''}${digits[0]}.${digits.slice(1) || 0}E${point - 1}`;
}

function hashLong(bits: bigint): number {
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}

/** Java hashes a string by its code units, and a BigInteger by its 32-bit words. */
function hashAll(items: number[]): number {
  return items.reduce((hash, item) => (hash * 31 + item) | 0, 0);
}

/** Java's `hashCode` for the equivalent Java object. */
export function javaHash(value: unknown): number {
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (value instanceof Date) return hashLong(BigInt(+value || 0));
  if (typeof value === 'number') {
    // A NaN can have many bit patterns; Java hashes them all as one.
    if (isNaN(value)) return 0x7ff80000;
    if (isDouble(value)) return hashLong(bitsOf(value));
    return bitsToHold(value) === 32 ? value : hashLong(BigInt(value));
  }
  if (typeof value === 'bigint') {
    const words: number[] = [];
    for (let rest = value < 0 ? -value : value; rest; rest >>= 32n) words.push(Number(rest & 0xffffffffn));
    return hashAll(words.reverse()) * (value < 0 ? -1 : 1);
  }
  return hashAll(Array.from(String(value).split(''), (unit) => unit.charCodeAt(0)));
}

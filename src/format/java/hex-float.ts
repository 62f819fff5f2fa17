import { binaryOf } from '../binary.js';

const HEX_PLACES = 13;

/** A finite magnitude as `%a` writes it after the `0x`, without zero padding. */
export function hexFloat(magnitude: number, places: number = HEX_PLACES): string {
  if (!magnitude) return '0.0p0';
  let [significand, exponent] = binaryOf(magnitude);
  if (places < HEX_PLACES) {
    // A subnormal is normalized first, so that the places count from its leading bit.
    for (; significand >> 52n === 0n; exponent--) significand *= 2n;
    const unit = 16n ** BigInt(HEX_PLACES - places);
    const odd = (significand / unit) % 2n;
    significand = ((significand + unit / 2n - 1n + odd) / unit) * unit;
    if (significand >> 53n) {
      significand /= 2n;
      exponent++;
    }
  }
  const digits = significand.toString(16).padStart(HEX_PLACES + 1, '0');
  return `${digits[0]}.${digits.slice(1).replace(/0+$/, '') || 0}p${exponent}`;
}

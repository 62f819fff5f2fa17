import { cached } from './cache.js';

export interface Separators {
  readonly decimal: string;
  readonly group: string;
  /** Whether digits are grouped as in 12,34,567. */
  readonly hasLakhs: boolean;
}

/** A locale's separators for Latin digits. A locale unknown to Intl counts as en-US. */
export const separatorsOf: (locale: string) => Separators = /* @__PURE__ */ cached((locale) => {
  // The first use of Intl takes tens of milliseconds, so the commonest locale avoids it.
  if (/^en(-US)?$/.test(locale)) return { decimal: '.', group: ',', hasLakhs: false };
  try {
    const format = new Intl.NumberFormat([locale, 'en-US'], { numberingSystem: 'latn' });
    const parts = format.formatToParts(1234567.5);
    const part = (name: string): string => parts.find(({ type }) => type === name)?.value ?? ',';
    return { decimal: part('decimal'), group: part('group'), hasLakhs: part('integer') === '12' };
  } catch {
    throw new RangeError(`The locale "${locale}" is not a language tag such as en-US.`);
  }
});

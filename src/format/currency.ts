import { cached } from './cache.js';

let codes: ReadonlySet<string> | undefined;

export function currencyCodes(): ReadonlySet<string> {
  return (codes ??= new Set(Intl.supportedValuesOf('currency')));
}

/** Intl has no currency for a locale, but an ISO 4217 code starts with its country's code. This misses the euro. */
export const nationalCurrencies: (locale: string) => string[] = /* @__PURE__ */ cached((locale) => {
  const { region = 'US' } = new Intl.Locale(locale).maximize();
  return [...currencyCodes()].filter((code) => code.startsWith(region));
});

export function currencyParts(
  locale: string,
  currency: string,
  currencyDisplay: Intl.NumberFormatOptions['currencyDisplay'] = 'symbol',
): Intl.NumberFormatPart[] {
  const options = { style: 'currency', currency, currencyDisplay, numberingSystem: 'latn' } as const;
  return new Intl.NumberFormat([locale, 'en-US'], options).formatToParts(1);
}

export function currencySign(...args: Parameters<typeof currencyParts>): string {
  return currencyParts(...args).find(({ type }) => type === 'currency')?.value ?? '';
}

import { shiftPoint } from '../../../format/decimal.js';
import { separatorsOf } from '../../../format/locale.js';
import { amountParts, type AmountParts, readAmount } from '../../../formula/reading/read-amount.js';
import { numberEntry, typedEntry } from '../../entries/entry.js';
import { decimalsOf, line, type Series } from './line.js';

const MAX_DECIMALS = 20;

/** Writes numbers as the seeds are written: with their unit, grouping, leading zeros and decimals. */
function styleOf(seeds: readonly AmountParts[], locale: string): (number: number) => string {
  const { decimal, group, hasLakhs } = separatorsOf(locale);
  const { unit, ...signs } = seeds.at(-1)!;
  const [before, after] = [signs.before, signs.after].map((text) => text.replace(/[-()]/g, ''));
  const wholes = seeds.map(({ digits }) => digits.split(decimal)[0]);
  const minDigits = wholes.find((whole) => /^0\d/.test(whole))?.length ?? 1;
  const mark = wholes.some((whole) => /\D/.test(whole)) ? group : '';
  const groups = hasLakhs ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g;
  const minDecimals = seeds.reduce(
    (max, { digits }) => Math.max(max, digits.split(decimal)[1]?.length ?? 0),
    0,
  );
  return (number) => {
    const size = Math.abs(unit === 'percent' ? shiftPoint(number, 2) : number);
    const decimals = Math.min(Math.max(minDecimals, decimalsOf(size)), MAX_DECIMALS);
    const [whole, fraction] = size.toFixed(decimals).split('.');
    const digits =
      whole.padStart(minDigits, '0').replace(groups, mark) + (fraction ? decimal + fraction : '');
    return (number < 0 ? '-' : '') + before + digits + after;
  };
}

/** `inputs` are those of the seeds that are not in their plain form. */
export function numberSeries(
  values: readonly number[],
  inputs: readonly string[],
  locale: string,
): Series | undefined {
  // One number is repeated, unless its zeros show it to be a serial number.
  if (values.length === 1 && !/^0\d+$/.test(inputs[0] ?? '')) return undefined;
  const numberAt = line(values);
  const seeds = inputs.flatMap((input) => (/\de/i.test(input) ? [] : (amountParts(input, locale) ?? [])));
  if (!seeds.length) return (place) => numberEntry(numberAt(place));
  const write = styleOf(seeds, locale);
  return (place) => {
    const number = numberAt(place);
    const input = isFinite(number) ? write(number) : '';
    return readAmount(input, locale) === number ? typedEntry(input, locale) : numberEntry(number);
  };
}

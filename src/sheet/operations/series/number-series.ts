import { shiftPoint } from '../../../format/decimal.js';
import { separatorsOf } from '../../../format/locale.js';
import { amountParts, type AmountParts, readAmount } from '../../../formula/reading/read-amount.js';
import { constantEntry, numberEntry } from '../../entries/entry.js';
import { decimalsOf, linearTrend, type Series } from './series.js';

const MAX_DECIMALS = 20;

/** Formats numbers with the seeds' unit, grouping, leading zeros and decimals. */
function numberWriter(seeds: readonly AmountParts[], locale: string): (number: number) => string {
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

/** `inputs` has only the seeds that were not typed in canonical form, such as `007` or `$5`. */
export function numberSeries(
  values: readonly number[],
  inputs: readonly string[],
  locale: string,
): Series | undefined {
  // A single number is repeated, unless leading zeros mark it as a counter.
  if (values.length === 1 && !/^0\d+$/.test(inputs[0] ?? '')) return undefined;
  const numberAt = linearTrend(values);
  const seeds = inputs.flatMap((input) => (/\de/i.test(input) ? [] : (amountParts(input, locale) ?? [])));
  if (!seeds.length) return (index) => numberEntry(numberAt(index));
  const write = numberWriter(seeds, locale);
  return (index) => {
    const number = numberAt(index);
    const input = isFinite(number) ? write(number) : '';
    return readAmount(input, locale) === number ? constantEntry(input, locale) : numberEntry(number);
  };
}

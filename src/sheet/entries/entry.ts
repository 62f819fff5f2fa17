import { startsLikeDate } from '../../formula/reading/prefilters.js';
import { readAmount } from '../../formula/reading/read-amount.js';
import { readDate } from '../../formula/reading/read-date.js';
import { Formula } from '../../formula/syntax/formula.js';
import { CellError, type Temporal, type Value } from '../../formula/value.js';
import { type Chunk, isSpill } from '../storage/chunk.js';
import { numberInput, readInput, textInput } from './read-input.js';

/** A constant stored with its input, such as `007`, `true` or a date, since `plainInput` would spell it otherwise. */
export interface Verbatim {
  input: string;
  value: Exclude<Value, null>;
  isDate: boolean;
}

/** What a cell stores for an input, independent of position and locale. A string is text. */
export type Entry = null | number | boolean | string | Formula | Verbatim;

export function isVerbatim(entry: Entry): entry is Verbatim {
  return typeof entry === 'object' && entry !== null && !(entry instanceof Formula);
}

const HOURS_FIRST = /^\P{Nd}*\p{Nd}+[:：時时시点點]/u;

/** A time with no day, such as `37:30`, is a duration. */
export function temporalOf({ input, value, isDate }: Verbatim): Temporal | undefined {
  if (!isDate) return undefined;
  return (value as number) < 1 || HOURS_FIRST.test(input) ? 'duration' : 'date';
}

export function entryAt(chunk: Chunk, offset: number): Entry {
  const source = chunk.source(offset);
  if (source instanceof Formula) return source;
  if (isSpill(source)) return null;
  const value = chunk.value(offset);
  return source === undefined
    ? (value as Entry)
    : { input: source, value: value!, isDate: chunk.isDate(offset) };
}

/** The canonical input for a value. */
export function plainInput(value: Value, locale: string): string {
  if (typeof value === 'number') return numberInput(value, locale);
  return typeof value === 'string' ? textInput(value, locale) : String(value ?? '').toUpperCase();
}

export function constantEntry(input: string, locale: string): Entry {
  const serial = startsLikeDate(input) ? readDate(input, locale) : undefined;
  if (serial !== undefined) return { input, value: serial, isDate: true };
  const value = readInput(input, locale);
  if (value === null || value === input) return value as Entry;
  if (typeof value === 'number' && readAmount(input, locale) === undefined)
    return { input, value, isDate: true };
  const isPlain = !(value instanceof CellError) && plainInput(value, locale) === input;
  return isPlain ? value : { input, value, isDate: false };
}

export function numberEntry(number: number): Entry {
  return isFinite(number) ? number + 0 : { input: '#NUM!', value: new CellError('#NUM!'), isDate: false };
}

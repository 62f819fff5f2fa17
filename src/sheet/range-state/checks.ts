import { MAX_FORMULA_LENGTH, MAX_TEXT_LENGTH, withCommas } from '../../formula/limits.js';
import { checkBoolean, checkInteger, refuse, show } from '../arguments.js';
import { isRecord } from './maps/saved-ranges.js';

/** Returns an untrusted value in its stored form, or throws an error that calls it `name`. */
export type Check<T> = (value: unknown, name: string) => T;

export const flag: Check<boolean> = (value, name) => checkBoolean(name, value);

export function oneOf<const T>(...choices: readonly T[]): Check<T> {
  return (value, name) =>
    choices.includes(value as T)
      ? (value as T)
      : refuse(name, `one of ${choices.map(show).join(', ')}`, value);
}

export function wholeNumber(min: number, max: number): Check<number> {
  return (value, name) => checkInteger(name, value, min, max);
}

export function numberFrom(min: number, max: number): Check<number> {
  return (value, name) => {
    if (typeof value === 'number' && value >= min && value <= max) return value;
    throw new RangeError(`${name} must be a number from ${min} to ${withCommas(max)}, not ${show(value)}.`);
  };
}

export function textUpTo(length: number): Check<string> {
  return (value, name) => {
    if (typeof value !== 'string') refuse(name, 'a string', value);
    if (value.length <= length) return value;
    throw new RangeError(
      `${name} holds at most ${withCommas(length)} characters, not ${withCommas(value.length)}.`,
    );
  };
}

export const anyText: Check<string> = textUpTo(MAX_TEXT_LENGTH);

/** As in a cell, a formula that does not parse is accepted, and evaluates to an error. */
export const formulaText: Check<string> = (value, name) =>
  typeof value === 'string' && value[0] === '='
    ? textUpTo(MAX_FORMULA_LENGTH)(value, name)
    : refuse(name, 'a formula that starts with "="', value);

export const numberOrFormula: Check<number | string> = (value, name) => {
  if (Number.isFinite(value)) return value as number;
  return typeof value === 'string' && value[0] === '='
    ? formulaText(value, name)
    : refuse(name, 'a number, or a formula that starts with "="', value);
};

export const constant: Check<number | string | boolean> = (value, name) => {
  if (typeof value === 'boolean' || Number.isFinite(value)) return value as number | boolean;
  return typeof value === 'string'
    ? anyText(value, name)
    : refuse(name, 'a number, string or boolean', value);
};

export function listOf<T>(check: Check<T>, min: number, max: number): Check<readonly T[]> {
  return (value, name) =>
    Array.isArray(value) && value.length >= min && value.length <= max
      ? Object.freeze(Array.from(value, (item, index) => check(item, `${name}[${index}]`)))
      : refuse(name, `a list of ${min} to ${withCommas(max)} items`, value);
}

export type Schema = Readonly<Record<string, Check<unknown>>>;

/** Returns frozen copies in schema order, so equal objects have equal JSON. Nullish optional members are dropped. */
export function objectOf<T>(required: Schema, optional: Schema = {}): Check<T> {
  const members = { ...required, ...optional };
  const checks = Object.entries(members);
  return (value, name) => {
    if (!isRecord(value)) refuse(name, 'an object', value);
    for (const key of Object.keys(value)) {
      if (!Object.hasOwn(members, key))
        throw new TypeError(
          `${name} has no member ${show(key)}. It takes ${Object.keys(members).join(', ')}.`,
        );
    }
    const checked: Record<string, unknown> = {};
    for (const [key, check] of checks) {
      if (key in required || (value[key] ?? null) !== null)
        checked[key] = check(value[key], `${name}.${key}`);
    }
    return Object.freeze(checked) as T;
  };
}

/** Checks a union that is discriminated by `type`. */
export function byType<T>(
  schemas: Readonly<Record<string, [required: Schema, optional?: Schema]>>,
): Check<T> {
  const type = oneOf(...Object.keys(schemas));
  const checks = new Map(
    Object.entries(schemas).map(([key, [required, optional]]) => [
      key,
      objectOf<T>({ type, ...required }, optional),
    ]),
  );
  return (value, name) => {
    if (!isRecord(value)) refuse(name, 'an object', value);
    return checks.get(type(value.type, `${name}.type`))!(value, name);
  };
}

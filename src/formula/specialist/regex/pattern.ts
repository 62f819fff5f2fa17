import { RE2JS } from 're2js';
import type { Value } from '../../value.js';
import { fail } from '../toolkit.js';

export function matchesRegex(pattern: string): (value: Value) => boolean {
  try {
    const regex = RE2JS.compile(pattern);
    return (value) => typeof value === 'string' && regex.test(value);
  } catch (error) {
    return fail('#VALUE!', `The pattern cannot be used: ${(error as Error).message}.`);
  }
}

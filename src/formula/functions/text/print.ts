import { C_DIALECT } from '../../../format/c-dialect.js';
import { FormatError } from '../../../format/format-error.js';
import type { FormatSpec } from '../../../format/format-spec.js';
import { JAVA_DIALECT } from '../../../format/java/dialect.js';
import { printf } from '../../../format/printf.js';
import { toNumber } from '../../coerce.js';
import type { Implementation } from '../../declaration.js';
import { fail, type Value } from '../../value.js';
import { dateFor } from '../date-for.js';

/** Coerces a cell's value for a printf conversion. `%t` reads it as a date serial. */
function argumentFor(spec: FormatSpec, value: Value): unknown {
  const { conversion } = spec;
  if (conversion === 's') return value ?? '';
  if ('bchl'.includes(conversion)) return value;
  return conversion === 't' ? dateFor(spec, toNumber(value)) : toNumber(value);
}

export function printer(dialect: 'java' | 'c'): Implementation {
  return (pattern: string, ...values: Value[]) => {
    try {
      const args: unknown[] = [...values];
      for (const part of (dialect === 'c' ? C_DIALECT : JAVA_DIALECT).parse(pattern)) {
        if (typeof part === 'string' || part.argument >= values.length) continue;
        args[part.argument] = argumentFor(part, values[part.argument]);
      }
      return printf(pattern, args, { dialect, timeZone: 'UTC' });
    } catch (error) {
      if (error instanceof FormatError) fail('#VALUE!', error.message);
      throw error;
    }
  };
}

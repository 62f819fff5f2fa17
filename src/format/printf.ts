import { C_DIALECT } from './c-dialect.js';
import { checkMaxWidth, type FormatSpec, type PrintfOptions, refuse, refuseValue } from './format-spec.js';
import { JAVA_DIALECT } from './java/dialect.js';
import { separatorsOf } from './locale.js';

function argumentAt(spec: FormatSpec, args: readonly unknown[], index: number): unknown {
  return index < args.length ? args[index] : refuse(spec, `needs argument ${index + 1}, which is missing`);
}

function countAt(spec: FormatSpec, args: readonly unknown[], index: number): number {
  const count = argumentAt(spec, args, index);
  return Number.isInteger(count) ? (count as number) : refuseValue(spec, 'a whole number for *', count);
}

function resolveStars(spec: FormatSpec, args: readonly unknown[]): FormatSpec {
  const { widthArgument, precisionArgument } = spec;
  if (widthArgument !== undefined) {
    const width = countAt(spec, args, widthArgument);
    spec = {
      ...spec,
      width: checkMaxWidth(spec, Math.abs(width)),
      flags: spec.flags + (width < 0 ? '-' : ''),
    };
  }
  if (precisionArgument === undefined) return spec;
  return { ...spec, precision: checkMaxWidth(spec, Math.max(0, countAt(spec, args, precisionArgument))) };
}

/** Formats like Java's `String.format` or C's `sprintf`. Throws a `FormatError` for a bad pattern or argument. */
export function printf(pattern: string, args: readonly unknown[], options: PrintfOptions = {}): string {
  const { dialect = 'java', locale = 'en-US', timeZone } = options;
  if (typeof pattern !== 'string') throw new TypeError('The pattern must be a string.');
  if (!Array.isArray(args)) throw new TypeError('The arguments must be in an array.');
  if (dialect !== 'java' && dialect !== 'c') {
    throw new RangeError(`The dialect must be "java" or "c", not "${dialect}".`);
  }
  // Throws for a bad locale even if this pattern does not use it.
  separatorsOf(locale);
  const { parse, write } = dialect === 'c' ? C_DIALECT : JAVA_DIALECT;
  let text = '';
  for (const part of parse(pattern)) {
    text +=
      typeof part === 'string'
        ? part
        : write(resolveStars(part, args), argumentAt(part, args, part.argument), locale, timeZone);
  }
  return text;
}

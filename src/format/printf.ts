import { C_DIALECT } from './c-dialect.js';
import { type Field, limited, type PrintfOptions, refuse, refuseValue } from './field.js';
import { JAVA_DIALECT } from './java/dialect.js';
import { separatorsOf } from './locale.js';

function argumentAt(field: Field, args: readonly unknown[], index: number): unknown {
  return index < args.length ? args[index] : refuse(field, `needs argument ${index + 1}, which is missing`);
}

function countAt(field: Field, args: readonly unknown[], index: number): number {
  const count = argumentAt(field, args, index);
  return Number.isInteger(count) ? (count as number) : refuseValue(field, 'a whole number for *', count);
}

/** The field with the width and precision that its `*`s stand for. */
function withCounts(field: Field, args: readonly unknown[]): Field {
  const { widthArgument, precisionArgument } = field;
  if (widthArgument !== undefined) {
    const width = countAt(field, args, widthArgument);
    field = { ...field, width: limited(field, Math.abs(width)), flags: field.flags + (width < 0 ? '-' : '') };
  }
  if (precisionArgument === undefined) return field;
  return { ...field, precision: limited(field, Math.max(0, countAt(field, args, precisionArgument))) };
}

/** Formats as Java's `String.format` does, or as C's `sprintf`. Throws a `FormatError` for what they would refuse. */
export function printf(pattern: string, args: readonly unknown[], options: PrintfOptions = {}): string {
  const { dialect = 'java', locale = 'en-US', timeZone } = options;
  if (typeof pattern !== 'string') throw new TypeError('The pattern must be a string.');
  if (!Array.isArray(args)) throw new TypeError('The arguments must be in an array.');
  if (dialect !== 'java' && dialect !== 'c') {
    throw new RangeError(`The dialect must be "java" or "c", not "${dialect}".`);
  }
  // Refuses a bad locale whether or not this pattern would use it.
  separatorsOf(locale);
  const { parse, write } = dialect === 'c' ? C_DIALECT : JAVA_DIALECT;
  let text = '';
  for (const part of parse(pattern)) {
    text +=
      typeof part === 'string'
        ? part
        : write(withCounts(part, args), argumentAt(part, args, part.argument), locale, timeZone);
  }
  return text;
}

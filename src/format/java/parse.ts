import {
  argumentIndex,
  checkMaxWidth,
  type FormatSpec,
  padToWidth,
  type PrintfPart,
  refuse,
  refuseConversion,
  splitPattern,
} from '../format-spec.js';

/** `%[index$][flags][width][.precision]conversion`. A bad conversion matches with no group, so as to be reported. */
const SYNTAX =
  /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(?:([bhscxegaBHSCXEGAdofn%]|[tT][HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc])|[tT]?.?)/gs;

/** The flags that each conversion takes, and `.` if it takes a precision. */
const ALLOWED_FLAGS: Record<string, string> = {
  b: '<-.',
  h: '<-.',
  s: '<-.',
  c: '<-',
  t: '<-',
  d: '<-+ 0,(',
  o: '<-#+ 0(',
  x: '<-#+ 0(',
  e: '<-#+ 0(.',
  f: '<-#+ 0,(.',
  g: '<-+ 0,(.',
  a: '<-#+ 0.',
  '%': '-',
  n: '',
};

/** Each text is a pair: plus and space, minus and zero. */
const CONFLICTING_FLAGS = ['+ ', '-0'];

function checkSpec(spec: FormatSpec): void {
  const { conversion, flags, width } = spec;
  const allowed = ALLOWED_FLAGS[conversion];
  for (const flag of flags) {
    if (!allowed.includes(flag)) refuse(spec, `cannot take the flag "${flag}"`);
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) refuse(spec, `repeats the flag "${flag}"`);
    if (!width && '-0'.includes(flag)) refuse(spec, `needs a width for the flag "${flag}"`);
  }
  for (const [one, other] of CONFLICTING_FLAGS) {
    if (flags.includes(one) && flags.includes(other))
      refuse(spec, `cannot take both "${one}" and "${other}"`);
  }
  if (spec.precision !== undefined && !allowed.includes('.')) refuse(spec, 'cannot take a precision');
  if (width && conversion === 'n') refuse(spec, 'cannot take a width');
}

/** Parses a java.util.Formatter pattern. Throws for the errors that do not depend on the arguments. */
export function parseJava(pattern: string): PrintfPart[] {
  let next = 0;
  let previous: number | undefined;
  return splitPattern(pattern, SYNTAX, (where, [, index, flags, width, precision, letters]) => {
    const [letter, dateLetter = ''] = letters ?? refuseConversion(where);
    const conversion = letter.toLowerCase();
    const spec: FormatSpec = {
      source: where.source,
      position: where.position,
      argument: index ? argumentIndex(where, index) : next,
      flags,
      width: checkMaxWidth(where, +width),
      precision: precision ? checkMaxWidth(where, +precision) : undefined,
      conversion,
      upperCase: letter !== conversion,
      modifier: dateLetter,
    };
    checkSpec(spec);
    if (conversion === 'n') return '\n';
    if (conversion === '%') return padToWidth(spec, '%');
    if (flags.includes('<')) spec.argument = previous ?? refuse(spec, 'has no earlier argument to repeat');
    else if (!index) next++;
    previous = spec.argument;
    return spec;
  });
}

import {
  argumentIndex,
  type Field,
  justify,
  limited,
  type Part,
  refuse,
  refuseConversion,
  splitPattern,
} from '../field.js';

const SYNTAX =
  /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(?:([bhscxegaBHSCXEGAdofn%]|[tT][HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc])|[tT]?.?)/gs;

/** The flags that each conversion takes, and `.` if it takes a precision. */
const ALLOWED: Record<string, string> = {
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

function check(field: Field): void {
  const { conversion, flags, width } = field;
  const allowed = ALLOWED[conversion];
  for (const flag of flags) {
    if (!allowed.includes(flag)) refuse(field, `cannot take the flag "${flag}"`);
    if (flags.indexOf(flag) !== flags.lastIndexOf(flag)) refuse(field, `repeats the flag "${flag}"`);
    if (!width && '-0'.includes(flag)) refuse(field, `needs a width for the flag "${flag}"`);
  }
  for (const [one, other] of ['+ ', '-0']) {
    if (flags.includes(one) && flags.includes(other))
      refuse(field, `cannot take both "${one}" and "${other}"`);
  }
  if (field.precision !== undefined && !allowed.includes('.')) refuse(field, 'cannot take a precision');
  if (width && conversion === 'n') refuse(field, 'cannot take a width');
}

/** Reads a pattern of java.util.Formatter, and refuses what it would refuse whatever the arguments. */
export function parseJava(pattern: string): Part[] {
  let next = 0;
  let previous: number | undefined;
  return splitPattern(pattern, SYNTAX, (place, [, index, flags, width, precision, letters]) => {
    const [letter, modifier = ''] = letters ?? refuseConversion(place);
    const conversion = letter.toLowerCase();
    const field: Field = {
      source: place.source,
      position: place.position,
      argument: index ? argumentIndex(place, index) : next,
      flags,
      width: limited(place, +width),
      precision: precision ? limited(place, +precision) : undefined,
      conversion,
      upperCase: letter !== conversion,
      modifier,
    };
    check(field);
    if (conversion === 'n') return '\n';
    if (conversion === '%') return justify(field, '%');
    if (flags.includes('<')) field.argument = previous ?? refuse(field, 'has no earlier argument to repeat');
    else if (!index) next++;
    previous = field.argument;
    return field;
  });
}

import { toNumber } from '../../coerce.js';
import type { Definition, Implementation } from '../../declaration.js';
import { broadcast } from '../../evaluation/broadcast.js';
import { Lambda } from '../../lambda.js';
import { type Operand, Reference, unwrap, ValueGrid } from '../../value-grid.js';
import { CellError, ERROR_CODES, type Value } from '../../value.js';
import { PASSES_DATES } from '../passes-dates.js';
import { MAPS_MASKS } from '../query/sparse-mask.js';
import { strictNumber } from '../strict.js';
import { REFERENCE_INFO } from './reference-info.js';

/** N and T go through an array element by element, but take only the first cell of a range. */
export function mapArrayOrCell(convert: (value: Value) => Value): Implementation {
  return (operand: Operand) =>
    broadcast([operand instanceof Reference ? operand.at(0, 0) : operand], ([value]) =>
      value instanceof CellError ? value : convert(value),
    );
}

function isOdd(value: Value): boolean {
  return Math.trunc(strictNumber(value)) % 2 !== 0;
}

function codeOf(value: Value): string | undefined {
  return value instanceof CellError ? value.code : undefined;
}

function errorType(value: Value): Value {
  if (!(value instanceof CellError)) return new CellError('#N/A', 'The value is not an error.');
  const { code } = value;
  // Excel has no #CYCLE! or #ERROR!. They give 8, as Google Sheets' own errors do.
  return code === '#SPILL!' ? 9 : code === '#CALC!' ? 14 : Math.min(ERROR_CODES.indexOf(code) + 1, 8);
}

function typeOf(operand: Operand): number {
  const value = unwrap(operand);
  if (value instanceof ValueGrid) return 64;
  if (value instanceof Lambda) return 128;
  if (value instanceof CellError) return 16;
  return typeof value === 'boolean' ? 4 : typeof value === 'string' ? 2 : 1;
}

export const INFORMATION: Definition[] = [
  ...REFERENCE_INFO,
  [
    'HYPERLINK(address:text, [label:value])',
    'A link to a web address, or to a place such as "#Sheet2!A1", that shows a label.',
    (address: string, label: Value = address): Value => label,
    PASSES_DATES,
  ],
  ['ERROR.TYPE(value:any)', 'The number of an error: 2 for #DIV/0!, 7 for #N/A.', errorType],
  ['ISBLANK(value:any)', 'Whether a cell is empty.', (value: Value): boolean => value === null],
  [
    'ISERR(value:any)',
    'Whether a value is an error other than #N/A.',
    (value: Value): boolean => (codeOf(value) ?? '#N/A') !== '#N/A',
    MAPS_MASKS,
  ],
  [
    'ISERROR(value:any)',
    'Whether a value is an error.',
    (value: Value): boolean => value instanceof CellError,
    MAPS_MASKS,
  ],
  ['ISEVEN(number:value)', 'Whether a number is even.', (value: Value): boolean => !isOdd(value)],
  [
    'ISLOGICAL(value:any)',
    'Whether a value is TRUE or FALSE.',
    (value: Value): boolean => typeof value === 'boolean',
  ],
  ['ISNA(value:any)', 'Whether a value is #N/A.', (value: Value): boolean => codeOf(value) === '#N/A'],
  [
    'ISNONTEXT(value:any)',
    'Whether a value is not text.',
    (value: Value): boolean => typeof value !== 'string',
  ],
  [
    'ISNUMBER(value:any)',
    'Whether a value is a number.',
    (value: Value): boolean => typeof value === 'number',
    MAPS_MASKS,
  ],
  ['ISODD(number:value)', 'Whether a number is odd.', isOdd],
  ['ISTEXT(value:any)', 'Whether a value is text.', (value: Value): boolean => typeof value === 'string'],
  [
    'N(value:raw)',
    'A value if it is a number, 1 for TRUE, and else 0.',
    mapArrayOrCell((value) => (typeof value === 'string' ? 0 : toNumber(value))),
  ],
  [
    'NA()',
    'The error #N/A.',
    (): CellError => new CellError('#N/A', 'NA() marks this value as not available.'),
  ],
  [
    'TYPE(value:raw)',
    '1 for a number, 2 text, 4 TRUE or FALSE, 16 an error, 64 an array, 128 a LAMBDA.',
    typeOf,
  ],
];

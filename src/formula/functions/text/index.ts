import { fitNumber } from '../../../format/fit-number.js';
import type { Definition, Traits } from '../../declaration.js';
import { MAX_TEXT_LENGTH } from '../../limits.js';
import type { ValueGrid } from '../../value-grid.js';
import { withAlias } from '../alias.js';
import { checkBounds } from '../check-bounds.js';
import { mapArrayOrCell } from '../information/index.js';
import { findInTexts } from '../query/sparse-mask.js';
import { strictNumber } from '../strict.js';
import { searchPattern } from '../wildcards.js';
import {
  finder,
  lengthOf,
  locateExactly,
  properCase,
  sliceCharacters,
  toCount,
  unicodeCharacter,
  unicodeCode,
  upperCase,
  windowsCharacter,
  windowsCode,
} from './characters.js';
import { arrayToText, encodeUrl, toHalfWidth, valueToText } from './convert.js';
import { join, repeat, replace, substitute, textsOf } from './join.js';
import { dollar, fixed, formatWithCode, numberValue } from './numbers.js';
import { printer } from './print.js';
import { textBeside, textSplit } from './split.js';

const SPREADS_UNIONS: Traits = { spreadsUnions: true };

const DEFINITIONS: Definition[] = [
  [
    'ARRAYTOTEXT(array:array, [format:integer])',
    'An array as a list in text; format 1 writes it as in a formula.',
    arrayToText,
  ],
  ['ASC(text:text)', 'A text with its full-width letters, digits and katakana in half width.', toHalfWidth],
  ['ENCODEURL(text:text)', 'A text escaped for use in a web address.', encodeUrl],
  ['CHAR(code:integer)', 'The character with a Windows-1252 code.', windowsCharacter],
  [
    'CLEAN(text:text)',
    'A text without its control characters.',
    (text: string): string => text.replace(/[^ -\x7f\xa0-\uffff]/g, ''),
  ],
  ['CODE(text:text)', 'The Windows-1252 code of the first character of a text.', windowsCode],
  [
    'CONCAT(text:grid, ...)',
    'Joins texts and ranges.',
    (...grids: ValueGrid[]): string => join([''], true, grids),
    SPREADS_UNIONS,
  ],
  ['CONCATENATE(text:text, ...)', 'Joins texts.', (...texts: string[]): string => ''.concat(...texts)],
  ['DOLLAR(number, [decimals:integer])', 'A number as text in dollars.', dollar],
  [
    'EXACT(text:text, other:text)',
    'Whether two texts are the same, case included.',
    (text: string, other: string): boolean => text === other,
  ],
  [
    'FIND(part:text, text:text, [start:integer])',
    'The position of a part in a text, case included.',
    finder(locateExactly),
    { onArrays: findInTexts },
  ],
  [
    'FIT(number, [width:integer=])',
    'A number as text in at most 8 characters, or as many as given.',
    (number: number, width: number = 8): string =>
      fitNumber(number, checkBounds('width', width, 1, MAX_TEXT_LENGTH)),
  ],
  ['FIXED(number, [decimals:integer], [no_commas:boolean])', 'A number as text with fixed decimals.', fixed],
  [
    'FORMAT(pattern:text, [value:value], ...)',
    "Values as text, by a pattern of Java's printf.",
    printer('java'),
  ],
  [
    'LEFT(text:text, [count])',
    'The first characters of a text.',
    (text: string, count?: number): string => sliceCharacters(text, 0, toCount(count)),
  ],
  ['LEN(text:text)', 'The number of characters of a text.', lengthOf],
  ['LOWER(text:text)', 'A text in lower case.', (text: string): string => text.toLowerCase()],
  [
    'MID(text:text, start:integer, count)',
    'The characters of a text from a position on.',
    (text: string, start: number, count: number): string =>
      sliceCharacters(text, checkBounds('start', start, 1) - 1, start - 1 + toCount(count)),
  ],
  [
    'NUMBERVALUE(text:text, [decimal:text=], [group:text=])',
    'The number in a text with the given separators.',
    numberValue,
  ],
  ['PROPER(text:text)', 'A text with each word capitalised.', properCase],
  [
    'REPLACE(text:text, start:integer, count, new_text:text)',
    'Replaces the characters of a text from a position on.',
    replace,
  ],
  ['REPT(text:text, count)', 'A text repeated.', repeat],
  [
    'RIGHT(text:text, [count])',
    'The last characters of a text.',
    (text: string, count?: number): string => sliceCharacters(text, -toCount(count) || text.length),
  ],
  [
    'SEARCH(part:text, text:text, [start:integer])',
    'The position of a part in a text, in any case and with wildcards.',
    finder(searchPattern),
    { onArrays: findInTexts },
  ],
  ['SPRINTF(pattern:text, [value:value], ...)', "Values as text, by a pattern of C's printf.", printer('c')],
  [
    'SUBSTITUTE(text:text, part:text, new_text:text, [instance:integer])',
    'Replaces a part in a text: every instance, or one.',
    substitute,
  ],
  [
    'T(value:raw)',
    'A value if it is text, and else empty text.',
    mapArrayOrCell((value) => (typeof value === 'string' ? value : '')),
  ],
  ['TEXT(value:value, format:text)', 'A value as text, by a format such as "0.00".', formatWithCode],
  [
    'TEXTAFTER(text:text, delimiter:array, [instance=], [match_mode:integer], [match_end:integer], [if_not_found:any=])',
    'The part of a text after a delimiter.',
    textBeside(true),
  ],
  [
    'TEXTBEFORE(text:text, delimiter:array, [instance=], [match_mode:integer], [match_end:integer], [if_not_found:any=])',
    'The part of a text before a delimiter.',
    textBeside(false),
  ],
  [
    'TEXTJOIN(delimiter:grid, ignore_empty:boolean=, text:grid, ...)',
    'Joins texts and ranges with a delimiter.',
    (delimiter: ValueGrid, skipsEmpty: boolean = true, ...grids: ValueGrid[]): string =>
      join(textsOf(delimiter), skipsEmpty, grids),
    SPREADS_UNIONS,
  ],
  [
    'TEXTSPLIT(text:text, column_delimiter:array=, [row_delimiter:array=], [ignore_empty:boolean], [match_mode:integer], [pad_with:any=])',
    'Splits a text into columns and rows.',
    textSplit,
    { gives: 'array' },
  ],
  [
    'TRIM(text:text)',
    'A text with no spaces at its ends, and single ones inside.',
    (text: string): string => text.split(' ').filter(Boolean).join(' '),
  ],
  ['UNICHAR(code:integer)', 'The character with a Unicode code.', unicodeCharacter],
  ['UNICODE(text:text)', 'The Unicode code of the first character of a text.', unicodeCode],
  ['UPPER(text:text)', 'A text in upper case.', upperCase],
  ['VALUE(text:value)', 'The number in a text.', strictNumber],
  [
    'VALUETOTEXT(value:any, [format:integer])',
    'Any value as text; format 1 puts text in quotes.',
    valueToText,
  ],
];

/** Each has an alias ending in B. Excel's counts bytes in East Asian languages, and else characters. */
const HAS_BYTE_ALIAS = /^(FIND|LEFT|LEN|MID|REPLACE|RIGHT|SEARCH)\(/;

export const TEXT: Definition[] = DEFINITIONS.flatMap((definition) => {
  const name = HAS_BYTE_ALIAS.exec(definition[0])?.[1];
  return name ? withAlias(`${name}B`, definition) : [definition];
});

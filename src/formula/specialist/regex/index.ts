import type { RE2JS } from 're2js';
import {
  CellError,
  checkBounds,
  type Definition,
  ensure,
  Matrix,
  MAX_TEXT_LENGTH,
  type Operand,
  TOO_LONG,
} from '../toolkit.js';
import { matchesIn, occursIn, regexOf } from './pattern.js';
import { parseReplacement } from './replacement.js';

const NO_MATCH = new CellError('#N/A', 'The pattern does not occur in the text.');
/** Limits matches × replacement length. A replacement of empty groups takes time though it writes nothing. */
const MAX_REPLACED = 1e7;
const [FIRST_MATCH, ALL_MATCHES, GROUPS] = [0, 1, 2];

function regexWith(pattern: string, ignoreCase: number = 0): RE2JS {
  return regexOf(pattern, checkBounds('case mode', ignoreCase, 0, 1) === 1);
}

function extract(text: string, pattern: string, mode: number = FIRST_MATCH, ignoreCase?: number): Operand {
  checkBounds('return mode', mode, FIRST_MATCH, GROUPS);
  const matches = matchesIn(regexWith(pattern, ignoreCase), text, mode === ALL_MATCHES ? Infinity : 1);
  if (!matches.length) return NO_MATCH;
  if (mode === FIRST_MATCH) return matches[0].groups[0];
  const texts = mode === GROUPS ? matches[0].groups.slice(1) : matches.map(({ groups }) => groups[0]);
  ensure(texts.length > 0, 'The pattern has no groups.', '#VALUE!');
  return new Matrix(1, texts.length, texts);
}

function replace(
  text: string,
  pattern: string,
  replacement: string,
  occurrence: number = 0,
  ignoreCase?: number,
): string {
  const regex = regexWith(pattern, ignoreCase);
  const expand = parseReplacement(regex, replacement);
  const matches = matchesIn(regex, text, occurrence > 0 ? occurrence : Infinity);
  ensure(
    matches.length * replacement.length <= MAX_REPLACED,
    'The replacement is too long for so many matches.',
    '#VALUE!',
  );
  const chosen = matches.at(occurrence > 0 ? occurrence - 1 : occurrence);
  let [result, copied] = ['', 0];
  for (const match of matches) {
    if (occurrence && match !== chosen) continue;
    result += text.slice(copied, match.start) + expand(match.groups);
    copied = match.end;
    if (result.length > MAX_TEXT_LENGTH) throw TOO_LONG;
  }
  return result + text.slice(copied);
}

export const REGEX: Definition[] = [
  [
    'REGEXTEST(text:text, pattern:text, [ignore_case:integer])',
    'Whether a regular expression occurs in the text.',
    (text: string, pattern: string, ignoreCase?: number): boolean =>
      occursIn(regexWith(pattern, ignoreCase), text),
  ],
  [
    'REGEXEXTRACT(text:text, pattern:text, [return_mode:integer], [ignore_case:integer])',
    'The first match of a regular expression (mode 0), all matches (1), or the groups of the first (2).',
    extract,
    { gives: 'array' },
  ],
  [
    'REGEXREPLACE(text:text, pattern:text, replacement:text, [occurrence:integer], [ignore_case:integer])',
    'Replaces every match of a regular expression, or one of them; a negative occurrence counts from the end.',
    replace,
  ],
];

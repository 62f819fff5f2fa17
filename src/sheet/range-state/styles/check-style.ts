import { MAX_FONT_SIZE, MAX_INDENT } from '../../../formula/limits.js';
import { refuse } from '../../arguments.js';
import { type Check, flag, numberFrom, objectOf, oneOf, wholeNumber } from '../checks.js';
import { isRecord } from '../maps/saved-ranges.js';
import { parseColor } from './color.js';
import { type Border, BORDER_STYLES, SIDES, type Style, type StyleChange } from './types.js';

function matching(pattern: RegExp, expected: string): Check<string> {
  return (value, name) =>
    typeof value === 'string' && pattern.test(value) ? value : refuse(name, expected, value);
}

export const checkColor: Check<string> = (value, name) =>
  typeof value === 'string' && parseColor(value)
    ? value
    : refuse(name, 'a colour such as "#c00", "#cc0000", "rgb(204, 0, 0)" or "red"', value);

/** Excludes quotes, backslashes, commas and semicolons, so a match is safe between quotes in CSS. */
export const FONT_NAME: RegExp = /^[\p{L}\p{N}@][\p{L}\p{M}\p{N} _.+&-]{0,63}$/u;

export const checkFontFamily: Check<string> = matching(FONT_NAME, 'the name of one font, such as "Georgia"');
export const checkFontSize: Check<number> = numberFrom(1, MAX_FONT_SIZE);

const checkWholeBorder = objectOf<Border>({ style: oneOf(...BORDER_STYLES) }, { color: checkColor });
const checkBorder: Check<Border> = (value, name) =>
  checkWholeBorder(typeof value === 'string' ? { style: value } : value, name);

export const checkStyle: Check<Style> = objectOf(
  {},
  {
    bold: flag,
    italic: flag,
    underline: oneOf<boolean | string>(true, false, 'double'),
    strike: flag,
    color: checkColor,
    fill: checkColor,
    fontSize: checkFontSize,
    fontFamily: checkFontFamily,
    align: oneOf('left', 'center', 'right', 'justify', 'across'),
    verticalAlign: oneOf('top', 'middle', 'bottom'),
    wrap: flag,
    indent: wholeNumber(0, MAX_INDENT),
    borders: objectOf({}, Object.fromEntries(SIDES.map((side) => [side, checkBorder]))),
    locked: flag,
    part: matching(/^(?=.{1,200}$)[a-z_][\w-]*( [a-z_][\w-]*)*$/i, 'names such as "total" or "total low"'),
  },
);

function withoutUndefined(change: object): object {
  return Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
}

/** Applies a change to a style. The result still needs `checkStyle`, which also drops `null` members. */
export function changedStyle(style: Style | undefined, change: StyleChange): unknown {
  const changed: Record<string, unknown> = { ...style, ...withoutUndefined(change) };
  if (isRecord(change.borders)) {
    const borders = { ...style?.borders, ...withoutUndefined(change.borders) };
    changed.borders = Object.values(borders).some(Boolean) ? borders : null;
  }
  return changed;
}

import { MAX_FONT_SIZE } from '../../../formula/limits.js';
import { FONT_NAME } from '../../../sheet/range-state/styles/check-style.js';
import { parseColor, stringifyColor } from '../../../sheet/range-state/styles/color.js';
import { type Border, BORDER_STYLES, SIDES, type Style } from '../../../sheet/range-state/styles/types.js';
import { attributesOf } from '../../markup.js';
import { CSS_BORDERS } from './css-borders.js';
import type { TableCell } from './scan-table.js';

type Declarations = Record<string, string | undefined>;

const BOLD: Declarations = { 'font-weight': 'bold' };
const ITALIC: Declarations = { 'font-style': 'italic' };
const STRUCK: Declarations = { 'text-decoration': 'line-through' };
const BY_TAG: ReadonlyMap<string, Declarations> = new Map(
  Object.entries({
    th: BOLD,
    b: BOLD,
    strong: BOLD,
    i: ITALIC,
    em: ITALIC,
    s: STRUCK,
    u: { 'text-decoration': 'underline' },
  }),
);

/** Google Sheets draws its gridlines as borders of this colour. */
const GRIDLINE = '#cccccc';
const POINTS_PER_PIXEL = 0.5;

function declarationsOf(css: string = ''): Declarations {
  const pairs = css
    .split(';')
    .map((declaration) => declaration.split(/:(.*)/s, 2).map((part) => part.trim()));
  return Object.fromEntries(pairs.map(([property, value]) => [property.toLowerCase(), value]));
}

/** The single-class rules of a style sheet, as Excel writes them, by class name. */
export function readClassRules(styles: string): Map<string, Declarations> {
  const rules = new Map<string, Declarations>();
  for (const rule of styles.split('}')) {
    const [selector, body] = rule.split('{');
    const name = /^(?:\s|<!--)*(?:td)?\.([\w-]+)\s*$/.exec(selector)?.[1];
    if (name) rules.set(name, declarationsOf(body));
  }
  return rules;
}

/** The first colour in a value, as `#rrggbb`. */
function colorIn(value: string = ''): string | undefined {
  const colors = (value.match(/rgb\([^)]{1,20}\)|#?\w+/g) ?? []).map(parseColor);
  const rgb = colors.find(Boolean);
  return rgb && stringifyColor(rgb);
}

function borderOf(value: string = ''): Border | undefined {
  const [, size, unit] = /([\d.]{1,8})(pt|px)/.exec(value) ?? [];
  const points = +size * (unit === 'px' ? POINTS_PER_PIXEL : 1);
  const color = colorIn(value);
  const alike = BORDER_STYLES.filter((style) => value.includes(CSS_BORDERS[style][1]));
  const distance = (style: (typeof alike)[number]): number => Math.abs(CSS_BORDERS[style][0] - points);
  const [style] = alike.sort((first, second) => distance(first) - distance(second));
  if (!style || !points || color === GRIDLINE || value.includes('transparent')) return undefined;
  return color && color !== '#000000' ? { style, color } : { style };
}

function oneOf<Word extends string>(value: string | undefined, ...words: Word[]): Word | undefined {
  return words.find((word) => word === value);
}

function cascade({ tags }: TableCell, rules: Map<string, Declarations>): Declarations {
  const css: Declarations = {};
  for (const [name, source] of tags) {
    const { bgcolor, color, class: className = '', style } = attributesOf(source);
    Object.assign(css, BY_TAG.get(name), bgcolor && { background: bgcolor }, color && { color });
    Object.assign(css, rules.get(className), declarationsOf(style));
  }
  return css;
}

/** The style of a pasted cell, with valid values only. Black on white is left to the theme. */
export function readStyle(cell: TableCell, rules: Map<string, Declarations>): Style | undefined {
  const css = cascade(cell, rules);
  const decoration = css['text-decoration'] ?? css['text-decoration-line'] ?? '';
  const color = colorIn(css.color);
  const fill = colorIn(css['background-color'] ?? css.background);
  // A web page gives every cell a font and a size in pixels. Only a spreadsheet's fonts are taken.
  const points = css['font-size']?.endsWith('pt') ? parseFloat(css['font-size']) : 0;
  const family = css['font-size']?.endsWith('px')
    ? ''
    : (css['font-family'] ?? '').split(',')[0].replace(/["']/g, '');
  const borders = SIDES.flatMap((side) => {
    const border = borderOf(css[`border-${side}`] ?? css.border);
    return border ? [[side, border] as const] : [];
  });
  const members = Object.entries({
    bold: /^(bold|[6-9]00)/.test(css['font-weight'] ?? ''),
    italic: css['font-style'] === 'italic',
    underline: decoration.includes('underline'),
    strike: decoration.includes('line-through'),
    color: color !== '#000000' && color,
    fill: fill !== '#ffffff' && fill,
    fontSize: points >= 1 && points <= MAX_FONT_SIZE && points,
    fontFamily: FONT_NAME.test(family) && family,
    align: oneOf(
      css['text-align'] ?? oneOf(cell.attributes.align, 'center'),
      'left',
      'center',
      'right',
      'justify',
    ),
    verticalAlign: oneOf(css['vertical-align'], 'top', 'middle'),
    wrap: css['overflow-wrap'] === 'break-word' || css['white-space'] === 'normal',
    borders: borders.length > 0 && Object.fromEntries(borders),
  }).filter(([, value]) => value);
  return members.length ? Object.fromEntries(members) : undefined;
}

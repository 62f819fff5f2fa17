import { hexOf } from '../../../sheet/range-state/styles/color.js';
import { type Border, SIDES, type Style } from '../../../sheet/range-state/styles/types.js';
import { CSS_BORDERS } from './css-borders.js';

function borderCss({ style, color = 'black' }: Border): string {
  const [points, line] = CSS_BORDERS[style];
  return `${points}pt ${line} ${hexOf(color)}`;
}

/** A style as CSS that other spreadsheets read. The style's values are already checked, and hold no quotes. */
export function writeStyle(style: Style): string {
  const {
    bold,
    italic,
    underline,
    strike,
    color,
    fill,
    fontSize,
    fontFamily,
    align,
    verticalAlign,
    borders,
  } = style;
  const declarations = {
    'font-weight': bold && 'bold',
    'font-style': italic && 'italic',
    'text-decoration': [underline && 'underline', strike && 'line-through'].filter(Boolean).join(' '),
    color: color && hexOf(color),
    'background-color': fill && hexOf(fill),
    'font-size': fontSize && `${fontSize}pt`,
    'font-family': fontFamily && `"${fontFamily}"`,
    'text-align': align === 'across' ? 'center' : align,
    'vertical-align': verticalAlign,
    'overflow-wrap': style.wrap && 'break-word',
    ...Object.fromEntries(
      SIDES.map((side) => [`border-${side}`, borders?.[side] && borderCss(borders[side])]),
    ),
  };
  return Object.entries(declarations)
    .flatMap(([property, value]) => (value ? `${property}:${value}` : []))
    .join(';');
}

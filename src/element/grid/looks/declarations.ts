import type { Style } from '../../../sheet/range-state/styles/types.js';
import type { Declarations } from '../paint/recycled-node.js';
import { familyOf } from '../text/fonts.js';
import { fillColor, textColor } from './colors.js';

const cache = new WeakMap<Style, Declarations>();

function toCss(style: Style): Declarations {
  const { bold, italic, underline, strike, color, fill, fontFamily, align, verticalAlign } = style;
  const lines = [underline && 'underline', strike && 'line-through'].filter(Boolean).join(' ');
  const declarations = {
    'font-weight': bold && 'bold',
    'font-style': italic && 'italic',
    'font-family': fontFamily && familyOf(fontFamily),
    'text-decoration-line': lines,
    'text-decoration-style': underline === 'double' && 'double',
    color: (color || fill) && textColor(color, fill),
    'background-color': fill && fillColor(fill),
    'text-align': align === 'across' ? 'center' : align,
    // `safe` shows the beginning of text that is too tall for its cell.
    'align-content':
      verticalAlign && { top: 'start', middle: 'safe center', bottom: 'safe end' }[verticalAlign],
  };
  return Object.fromEntries(Object.entries(declarations).filter(([, value]) => value)) as Declarations;
}

/** The CSS of a style, except what depends on a cell's text and size. The style's values are already checked. */
export function declarationsOf(style: Style): Declarations {
  let declarations = cache.get(style);
  if (!declarations) cache.set(style, (declarations = toCss(style)));
  return declarations;
}

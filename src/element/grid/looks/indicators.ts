import type { Look } from '../../../sheet/range-state/look/look.js';
import type { RecycledNode } from '../paint/recycled-node.js';
import type { GRID_STRINGS } from '../strings.js';
import { barColor, lineColor } from './colors.js';
import { iconDeclarations } from './icons.js';

export function paintIndicators(
  cell: RecycledNode,
  { bar, icon }: Look,
  hasNote: boolean,
  strings: typeof GRID_STRINGS,
): void {
  const hasBar = !!bar && bar.end > bar.start;
  cell.toggleChild('data-bar', hasBar)?.setCss({
    'inset-inline': `calc(${100 * bar!.start}% + 1px) calc(${100 * (1 - bar!.end)}% + 1px)`,
    'background-color': barColor(bar!.color),
    'border-color': lineColor(bar!.color),
  });
  cell.toggleChild('note-mark', hasNote);
  const picture = cell.toggleChild('rule-icon', !!icon);
  if (!picture || !icon) return;
  picture.setCss(iconDeclarations(icon));
  picture.setAttribute('role', 'img');
  picture.setAttribute('aria-label', strings.ruleIcon(icon.index + 1, parseInt(icon.set)));
}

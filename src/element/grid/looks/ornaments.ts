import type { Look } from '../../../sheet/range-state/look/look.js';
import type { Slot } from '../paint/slot.js';
import type { GRID_STRINGS } from '../strings.js';
import { barColor, lineColor } from './colors.js';
import { iconDeclarations } from './icons.js';

/** Draws what a cell shows besides its text: a data bar, an icon and the mark of a note. */
export function paintOrnaments(
  cell: Slot,
  { bar, icon }: Look,
  hasNote: boolean,
  strings: typeof GRID_STRINGS,
): void {
  const hasBar = !!bar && bar.end > bar.start;
  cell.ornament('data-bar', hasBar)?.declare({
    'inset-inline': `calc(${100 * bar!.start}% + 1px) calc(${100 * (1 - bar!.end)}% + 1px)`,
    'background-color': barColor(bar!.color),
    'border-color': lineColor(bar!.color),
  });
  cell.ornament('note-mark', hasNote);
  const picture = cell.ornament('rule-icon', !!icon);
  if (!picture || !icon) return;
  picture.declare(iconDeclarations(icon));
  picture.attribute('role', 'img');
  picture.attribute('aria-label', strings.ruleIcon(icon.index + 1, parseInt(icon.set)));
}

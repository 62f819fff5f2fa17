import { drawEdges, drawGrid } from '../../../sheet/range-state/styles/borders.js';
import { type BorderStyle, type Side, SIDES } from '../../../sheet/range-state/styles/types.js';
import type { Command } from '../../core/command.js';
import type { Label } from './strings.js';
import type { Styler } from './styler.js';

export function borderCommands(styler: Styler): Command[] {
  const edges = (id: string, label: Label, sides: readonly Side[], line: BorderStyle = 'thin'): Command =>
    styler.command(`border-${id}`, label, {
      run: () => styler.edit((styles, area) => drawEdges(styles, area, sides, line)),
    });
  const grid = (id: string, label: Label, line: BorderStyle | null): Command =>
    styler.command(`border-${id}`, label, {
      run: () => styler.edit((styles, area) => drawGrid(styles, area, line)),
    });
  return styler.menu('borders-menu', 'borders', 'M2.5 2.5h11v11h-11zM8 2.5v11M2.5 8h11', [
    [
      grid('all', 'allBorders', 'thin'),
      edges('outside', 'outsideBorder', SIDES),
      edges('thick', 'thickOutsideBorder', SIDES, 'medium'),
    ],
    [
      ...(['top', 'bottom', 'left', 'right'] as const).map((side) => edges(side, `${side}Border`, [side])),
      edges('double', 'doubleBottomBorder', ['bottom'], 'double'),
    ],
    [grid('none', 'noBorders', null)],
  ]);
}

import { drawEdges, drawGrid } from '../../../sheet/range-state/styles/borders.js';
import { type BorderStyle, type Side, SIDES } from '../../../sheet/range-state/styles/types.js';
import type { Command } from '../../core/command.js';
import type { StyleLabel } from './strings.js';
import type { StyleTools } from './style-tools.js';

export function borderCommands(tools: StyleTools): Command[] {
  const edge = (id: string, label: StyleLabel, sides: readonly Side[], line: BorderStyle = 'thin'): Command =>
    tools.command(`border-${id}`, label, {
      run: () => tools.edit((styles, area) => drawEdges(styles, area, sides, line)),
    });
  const grid = (id: string, label: StyleLabel, line: BorderStyle | null): Command =>
    tools.command(`border-${id}`, label, {
      run: () => tools.edit((styles, area) => drawGrid(styles, area, line)),
    });
  return tools.menu('borders-menu', 'borders', 'M2.5 2.5h11v11h-11zM8 2.5v11M2.5 8h11', [
    [
      grid('all', 'allBorders', 'thin'),
      edge('outside', 'outsideBorder', SIDES),
      edge('thick', 'thickOutsideBorder', SIDES, 'medium'),
    ],
    [
      ...(['top', 'bottom', 'left', 'right'] as const).map((side) => edge(side, `${side}Border`, [side])),
      edge('double', 'doubleBottomBorder', ['bottom'], 'double'),
    ],
    [grid('none', 'noBorders', null)],
  ]);
}

import { MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { fitColumns, grabColumnEdge } from './column-widths.js';
import { grabRowEdge, hasSetHeight, resetHeights } from './row-heights.js';
import type { ResizeStrings } from './strings.js';

export const RESIZE: Feature<ResizeStrings> = {
  create(core, strings) {
    const { widget, selection } = core;
    const isFrozen = (): boolean => widget.settings.frozenRows + widget.settings.frozenColumns > 0;
    return {
      grab: (press) => grabColumnEdge(core, press) ?? grabRowEdge(core, press),
      commands: [
        {
          id: 'fit-columns',
          label: () => strings.fitColumns,
          edits: true,
          menu: { on: ['columns', 'sheet'], group: MENU_GROUPS.arrange },
          run: () => fitColumns(core, selection.area.left, selection.area.right),
        },
        {
          id: 'fit-rows',
          label: () => strings.fitRows,
          edits: true,
          menu: { on: ['rows', 'sheet'], group: MENU_GROUPS.arrange },
          isOffered: () => hasSetHeight(core),
          run: () => resetHeights(core, selection.ranges),
        },
        {
          id: 'freeze',
          label: () => (isFrozen() ? strings.unfreeze : strings.freeze(selection.address)),
          menu: { on: ['sheet'], group: MENU_GROUPS.arrange },
          isEnabled: () => isFrozen() || selection.address !== 'A1',
          run() {
            const { row, column } = isFrozen() ? { row: 0, column: 0 } : selection.active;
            Object.assign(widget.host, { frozenRows: row, frozenColumns: column });
          },
        },
      ],
    };
  },
};

import { type Area, heightOf, widthOf } from '../../../formula/area.js';
import { unfilteredParts } from '../../../sheet/range-state/hidden/shown-parts.js';
import type { Size } from '../../core/actions.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Core } from '../../core/core.js';
import type { Feature } from '../../core/feature.js';
import type { InsertDeleteStrings } from './strings.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'selection' | 'locks'>;

function insertLines(core: Needs, isRows: boolean, isAfter: boolean): void {
  const { selection } = core;
  const { sheet, model, settings } = core.widget;
  const { area, bounds } = selection;
  const count = isRows ? heightOf(area) : widthOf(area);
  const index = (isRows ? area.top : area.left) + (isAfter ? count : 0);
  const plus = ([rows, columns]: Size): Size => (isRows ? [rows + count, 0] : [0, columns + count]);
  core.actions.run('insert', () => {
    const [rows, columns] = model.extent(bounds);
    const [filled, size] = isRows ? [rows, settings.rows] : [columns, settings.columns];
    // A sheet of fixed size makes room by dropping empty lines from its end.
    if (index < filled || index === size)
      core.actions.checkFits(plus(index < filled ? [rows, columns] : [size, size]));
    sheet[isRows ? 'insertRows' : 'insertColumns'](index, count);
    return plus([settings.rows, settings.columns]);
  });
}

/** As in Excel, spares the rows that a filter hides. */
function rowsToDelete({ widget, selection }: Needs): Area[] {
  return unfilteredParts(widget.model.rangeState, selection.area);
}

function deleteLines(core: Needs, isRows: boolean): void {
  const { selection } = core;
  const { sheet } = core.widget;
  const { area } = selection;
  core.actions.run('delete', () => {
    // From the bottom up, so that the remaining indexes stay valid.
    if (isRows) for (const rows of rowsToDelete(core).reverse()) sheet.deleteRows(rows.top, heightOf(rows));
    else sheet.deleteColumns(area.left, widthOf(area));
    // Returning a size makes this an undo step even if the lines were empty.
    return [0, 0];
  });
}

/** Lines can be inserted or deleted only if they are editable from end to end, and never on a protected sheet. */
function areLinesEditable({ widget: { model }, selection, locks }: Needs, isRows: boolean): boolean {
  const { area, bounds } = selection;
  const lines = isRows
    ? { ...bounds, top: area.top, bottom: area.bottom }
    : { ...bounds, left: area.left, right: area.right };
  return !model.rangeState.get('settings').protected && !locks.findLocked(lines);
}

export const INSERT_DELETE: Feature<InsertDeleteStrings> = {
  create(core, strings) {
    const command = (
      id: string,
      label: keyof InsertDeleteStrings,
      isRows: boolean,
      run: () => void,
    ): Command => ({
      id,
      label: () => strings[label]((isRows ? heightOf : widthOf)(core.selection.area)),
      edits: true,
      menu: { on: ['cells', isRows ? 'rows' : 'columns'], group: MENU_GROUPS.structure },
      isEnabled: () => core.selection.ranges.length === 1,
      isOffered: () => areLinesEditable(core, isRows),
      run,
    });
    return {
      commands: [
        command('insert-above', 'insertAbove', true, () => insertLines(core, true, false)),
        command('insert-below', 'insertBelow', true, () => insertLines(core, true, true)),
        command('insert-before', 'insertBefore', false, () => insertLines(core, false, false)),
        command('insert-after', 'insertAfter', false, () => insertLines(core, false, true)),
        {
          ...command('delete-rows', 'deleteRows', true, () => deleteLines(core, true)),
          label: () =>
            strings.deleteRows(rowsToDelete(core).reduce((count, rows) => count + heightOf(rows), 0)),
        },
        command('delete-columns', 'deleteColumns', false, () => deleteLines(core, false)),
      ],
    };
  },
};

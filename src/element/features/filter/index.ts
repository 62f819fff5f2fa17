import { filterAt } from '../../../sheet/range-state/filter/set-filter.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import { type Command, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import type { Decoration } from '../../grid/decoration.js';
import { cellButton } from '../../ui/cell-button.js';
import { FilterDialog } from './filter-dialog.js';
import { criterionOf, headingOf, toggleFilter } from './filtering.js';
import type { FilterStrings } from './strings.js';
import { STYLES } from './styles.js';

/** Excel's AutoFilter: the buttons in a header row, and their commands. */
export const FILTER: Feature<FilterStrings> = {
  styles: STYLES,
  create(core, strings) {
    const { widget, selection, locks, editor } = core;
    const dialog = new FilterDialog(core, strings);
    const activeFilter = (): Filter | undefined => filterAt(widget.model, selection.active);
    const activeHeading = (): string => headingOf(widget.model, activeFilter()!, selection.active.column);

    /** A read-only sheet only shows which columns are filtered. */
    const button = (filter: Filter, column: number): Decoration | undefined => {
      const isOn = !!criterionOf(filter, column);
      if (widget.isReadOnly && !isOn) return undefined;
      const label = (isOn ? strings.filteredColumn : strings.filterColumn)(
        headingOf(widget.model, filter, column),
      );
      const open = ({ target }: Event): void => {
        const heading = (target as Element).closest('[role]')!.getBoundingClientRect();
        if (widget.isReadOnly) core.status.inform(widget.strings.readonly);
        else if (editor.commit()) dialog.open(filter, column, heading);
      };
      return {
        ...cellButton(label, open, isOn ? 'filtering' : ''),
        attributes: { 'aria-haspopup': 'dialog' },
      };
    };

    const commands: Command[] = [
      {
        id: 'filter',
        label: () => strings.filter,
        keys: ['Ctrl+Shift+L'],
        help: 'With the toolbar: add or remove filter buttons',
        icon: 'M2.5 3h11L9.5 8v5l-3-1.5V8z',
        edits: true,
        isOffered: () => widget.shows('toolbar') && !locks.restricts(widget.model),
        isEnabled: () => selection.ranges.length === 1,
        isChecked: () => !!activeFilter(),
        run: () => toggleFilter(core, strings),
      },
      {
        id: 'filter-column',
        label: () => `${strings.filterColumn(activeHeading())}…`,
        keys: ['Alt+ArrowDown'],
        edits: true,
        menu: { on: ['cells', 'columns'], group: MENU_GROUPS.arrange },
        isOffered: () => !!activeFilter(),
        run: () => dialog.open(activeFilter()!, selection.active.column),
      },
    ];

    widget.contributions.add(dialog);
    return {
      commands,
      decorateCell(cell) {
        const filter = filterAt(widget.model, cell);
        return filter?.area.top === cell.row && !filter.isTitled ? button(filter, cell.column) : undefined;
      },
      decorateHeader(row, column) {
        const filter = row < 0 ? filterAt(widget.model, { row: 0, column }) : undefined;
        return filter?.isTitled ? button(filter, column) : undefined;
      },
    };
  },
};

import type { RangeField } from '../field.js';
import { loadGroups, saveGroups } from '../maps/saved-ranges.js';
import { checkStyle } from './check-style.js';
import { Styles } from './styles.js';

export const STYLES: RangeField<Styles> = {
  empty: Styles.EMPTY,
  shift: (state, shift) => state.withCells(state.cells.shift(shift)),
  cut: (state, area) => state.set(area, undefined),
  copy: (state, source, tiling) => state.copy(source, tiling),
  sort: (state, area, order) => state.withCells(state.cells.sort(area, order)),
  changes: (before, after) => before.cells.changes(after.cells),
  unsharedSize: (before, after) => after.cells.unsharedSize(before.cells),
  save: (state, within) => saveGroups(state.cells.groups(within), 'style'),
  load(saved, name) {
    let state = Styles.EMPTY;
    loadGroups(saved, name, 'style', ({ areas, value }) => {
      state = state.set(areas, checkStyle(value, 'style'));
    });
    return state;
  },
};

import type { RangeField } from '../field.js';
import { RuleMap } from '../maps/rule-map.js';
import { loadGroups, saveGroups } from '../maps/saved-ranges.js';
import { checkRule } from './check-rule.js';
import type { Rule } from './types.js';

export const VALIDATIONS: RangeField<RuleMap<Rule>> = {
  empty: new RuleMap(),
  shift: (state, shift, rewrite) => state.shift(shift, rewrite),
  cut: (state, area) => state.set([area], undefined),
  receive: (state, source, tiling, rewrite) => state.copy(source, tiling, rewrite),
  copy: (state, source, tiling) => state.copy(source, tiling),
  sort: (state, area, order) => state.withCells(state.cells.sort(area, order)),
  rewrite: (state, rewrite) => state.rewrite(rewrite),
  changes: (before, after) => before.cells.changes(after.cells),
  unsharedSize: (before, after) => after.cells.unsharedSize(before.cells),
  save: (state, within) => saveGroups(state.groups(within), 'rule'),
  load(saved, name) {
    let state = new RuleMap<Rule>();
    loadGroups(saved, name, 'rule', ({ areas, value }) => void (state = state.set(areas, checkRule(value))));
    return state;
  },
};

import type { RangeField } from '../field.js';
import { type AreaGroup, CellMap } from '../maps/cell-map.js';
import { loadGroups, saveGroups } from '../maps/saved-ranges.js';
import { checkConditionalFormat } from './check-format.js';
import { ConditionalFormats } from './conditional-formats.js';
import type { ConditionalFormat } from './types.js';

const NO_CELLS = CellMap.empty<ConditionalFormat>();

export const CONDITIONAL_FORMATS: RangeField<ConditionalFormats> = {
  empty: ConditionalFormats.EMPTY,
  shift: (state, shift, rewrite) => state.map((rules) => rules.shift(shift, rewrite)),
  cut: (state, area) => state.clear(area),
  receive: (state, source, tiling, rewrite) => state.copy(source, tiling, rewrite),
  copy: (state, source, tiling) => state.copy(source, tiling),
  sort: (state, area, order) => state.map((rules) => rules.withCells(rules.cells.sort(area, order))),
  rewrite: (state, rewrite) => state.map((rules) => rules.rewrite(rewrite)),
  *changes(before, after) {
    for (let index = 0; index < Math.max(before.layers.length, after.layers.length); index++) {
      const [was, now] = [before, after].map(({ layers }) => layers[index]?.rules.cells ?? NO_CELLS);
      yield* was.changes(now);
    }
  },
  unsharedSize(before, after) {
    const earlier = new Map(before.layers.map(({ identity, rules }) => [identity, rules.cells]));
    return after.layers.reduce(
      (size, { identity, rules }) => size + 1 + rules.cells.unsharedSize(earlier.get(identity) ?? NO_CELLS),
      0,
    );
  },
  save: (state, within) => saveGroups(state.groups(within), 'rule'),
  load(saved, name) {
    const groups: AreaGroup<ConditionalFormat>[] = [];
    loadGroups(saved, name, 'rule', ({ areas, value }) => {
      groups.push({ areas, value: checkConditionalFormat(value) });
    });
    return ConditionalFormats.EMPTY.add(groups);
  },
};

import { parseArea, stringifyArea } from '../../../formula/address.js';
import { type Area, areaOf, encloses, intersect, sameArea, translate } from '../../../formula/area.js';
import type { RangeField, Shift } from '../field.js';
import { areaOfLines, isWholeLines } from '../maps/line-field.js';
import { sameData } from '../maps/same-data.js';
import { isRecord, loadList } from '../maps/saved-ranges.js';
import { shiftArea } from '../maps/shift-area.js';
import { filterOf, hideRows, NO_ROWS } from './filter-of.js';
import type { Filter } from './types.js';

/** Deleting the header row deletes the filter. Deleting its last criterion's column unhides its rows. */
function shiftFilter(filter: Filter, shift: Shift): Filter | undefined {
  const { top, left, right } = filter.area;
  const area = shiftArea(filter.area, shift);
  if (!area || !(filter.isTitled || shiftArea(areaOf(top, left, top, right), shift))) return undefined;
  if (shift.axis === 'rows')
    return {
      ...filter,
      area: filter.isTitled ? { ...area, top } : area,
      hiddenRows: filter.hiddenRows.shift(shift.index, shift.count, () => undefined),
    };
  const criteria = filter.criteria.flatMap((criterion) => {
    const heading = shiftArea(areaOf(top, left + criterion.column), shift);
    return heading ? { ...criterion, column: heading.left - area.left } : [];
  });
  const lostAll = filter.criteria.length && !criteria.length;
  return { ...filter, area, criteria, hiddenRows: lostAll ? NO_ROWS : filter.hiddenRows };
}

function sameFilter(first: Filter, second: Filter | undefined): boolean {
  return (
    !!second &&
    sameArea(first.area, second.area) &&
    !first.isTitled === !second.isTitled &&
    sameData(first.criteria, second.criteria) &&
    !!first.hiddenRows.differences(second.hiddenRows).next().done
  );
}

function saveFilter({ area, isTitled, criteria, hiddenRows }: Filter): object {
  const hidden = hiddenRows.filledRuns().map(([first, last]) => `${first + 1}:${last + 1}`);
  return {
    range: stringifyArea(area),
    ...(isTitled && { titled: true }),
    ...(criteria.length && { criteria }),
    ...(hidden.length && { hidden: hidden.join(' ') }),
  };
}

function loadFilter(saved: unknown): Filter | undefined {
  if (!isRecord(saved)) return undefined;
  const { range, titled = false, criteria, hidden = '', ...unknown } = saved;
  if (typeof range !== 'string' || typeof hidden !== 'string' || Object.keys(unknown).length)
    return undefined;
  const area = parseArea(range);
  const rows = hidden ? hidden.split(' ').map(parseArea) : [];
  if (!area || !rows.every((lines): lines is Area => !!lines && isWholeLines('rows', lines)))
    return undefined;
  if (titled !== false && (titled !== true || area.top)) return undefined;
  return hideRows(filterOf(area, criteria, titled), (isHidden) => {
    for (const { top, bottom } of rows) isHidden.fill(1, top, bottom + 1);
  });
}

/** The sheet's own filter and its tables' filters. No two overlap. */
export const FILTERS: RangeField<readonly Filter[]> = {
  empty: [],
  shift: (state, shift) =>
    state.length ? state.flatMap((filter) => shiftFilter(filter, shift) ?? []) : state,
  cut: (state, moved) => (state.length ? state.filter(({ area }) => !encloses(moved, area)) : state),
  receive(state, source, { from, to }) {
    const down = to.top - from.top;
    const arriving = source
      .filter(({ area }) => encloses(from, area))
      .map(({ area, isTitled, criteria, hiddenRows }) => ({
        area: translate(area, down, to.left - from.left),
        isTitled: isTitled && !down,
        criteria,
        hiddenRows: down ? hiddenRows.shift(0, down, () => undefined) : hiddenRows,
      }));
    const staying = state.filter(
      ({ area }) => !encloses(to, area) && !arriving.some((other) => intersect(other.area, area)),
    );
    return arriving.length || staying.length < state.length ? [...staying, ...arriving] : state;
  },
  *changes(before, after) {
    for (const [filters, others] of [
      [before, after],
      [after, before],
    ]) {
      for (const [index, filter] of filters.entries())
        if (!sameFilter(filter, others[index]))
          yield areaOfLines('rows', filter.area.top, filter.area.bottom);
    }
  },
  unsharedSize: (before, after) =>
    after.reduce(
      (size, { hiddenRows }, index) =>
        size + 1 + hiddenRows.unsharedSize(before[index]?.hiddenRows ?? NO_ROWS),
      0,
    ),
  save: (state, within) => (within || !state.length ? undefined : state.map(saveFilter)),
  load(saved, name) {
    const filters: Filter[] = [];
    loadList(saved, name, (item) => {
      const filter = loadFilter(item);
      return (
        !!filter && !filters.some(({ area }) => intersect(area, filter.area)) && void filters.push(filter)
      );
    });
    return filters;
  },
};

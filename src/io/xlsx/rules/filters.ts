import { parseArea, stringifyArea } from '../../../formula/address.js';
import { type Area, intersect, widthOf } from '../../../formula/area.js';
import { dataAreaOf, type Table } from '../../../formula/workbook-structure.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import { corners } from '../content/ranges.js';
import type { SheetInput } from '../content/sheet-input.js';
import type { SheetOutput } from '../content/sheet-output.js';
import { numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { element } from '../package/xml-writer.js';
import { criterionElement, readCriterion } from './criteria.js';

/** Takes the `autoFilter` elements of the worksheet and its tables. The hidden rows under one that filters are its own. */
export function readFilters({ model, findings }: SheetInput, elements: XmlElement[]): void {
  let hiddenRows = model.rangeState.get('hiddenRows');
  const areas: Area[] = [];
  const saved = elements.flatMap((filter) => {
    const area = parseArea(filter.attributes.ref ?? '');
    if (!area || areas.some((other) => intersect(other, area))) return [];
    areas.push(area);
    const criteria = filter.all('filterColumn').flatMap(({ attributes, children: [test] }) => {
      const column = Math.floor(numberIn(attributes.colId) ?? -1);
      return test && column >= 0 && column < widthOf(area) ? [readCriterion(test, column)] : [];
    });
    if (criteria.includes(undefined)) findings.unsaved.add('what some filters test');
    const hidden =
      criteria.length && area.bottom > area.top ? hiddenRows.filledRuns(area.top + 1, area.bottom) : [];
    for (const [first, last] of hidden) hiddenRows = hiddenRows.set(first, last, undefined);
    return {
      range: stringifyArea(area),
      criteria: criteria.filter(Boolean),
      hidden: hidden.map(([first, last]) => `${first + 1}:${last + 1}`).join(' '),
    };
  });
  if (!saved.length) return;
  try {
    model.rangeState = model.rangeState
      .withSaved('filters', saved, { locale: model.locale })
      .with('hiddenRows', hiddenRows);
  } catch {
    findings.leftBehind.add('filters');
  }
}

export function filterElement({ area, criteria }: Filter): string {
  const byColumn = [...new Map(criteria.map((criterion) => [criterion.column, criterion])).values()];
  const columns = byColumn
    .sort((first, second) => first.column - second.column)
    .map((criterion) => element('filterColumn', { colId: criterion.column }, criterionElement(criterion)));
  return element('autoFilter', { ref: corners(area) }, columns);
}

/** The filter that has its buttons on a table's header, with the area that Excel requires of it. */
export function filterOfTable({ model }: SheetOutput, table: Table): Filter | undefined {
  const { top, left, right } = table.area;
  const filter = model.rangeState
    .get('filters')
    .find(
      ({ area, isTitled }) => !isTitled && area.top === top && area.left === left && area.right === right,
    );
  return filter && table.hasHeader ? { ...filter, area: { ...dataAreaOf(table), top } } : undefined;
}

/** Besides those of its tables, a worksheet has room for one. Excel would take the first record under column titles for a header. */
export function filterOfSheet(output: SheetOutput): Filter | undefined {
  const { model, scope, losses } = output;
  const tables = scope.tables.filter(({ sheet }) => sheet === model.id);
  const filters = model.rangeState.get('filters');
  const own = filters.find(
    ({ area, isTitled }) => !isTitled && !tables.some((table) => intersect(table.area, area)),
  );
  const written = tables.filter((table) => filterOfTable(output, table)).length + (own ? 1 : 0);
  if (written < filters.length) losses.features.add('some filters');
  return own;
}

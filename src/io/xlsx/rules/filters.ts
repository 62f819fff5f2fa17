import { parseArea, stringifyArea } from '../../../formula/address.js';
import { type Area, intersect, widthOf } from '../../../formula/area.js';
import { dataAreaOf, type Table } from '../../../formula/workbook-structure.js';
import type { Filter } from '../../../sheet/range-state/filter/types.js';
import { toRef } from '../content/ranges.js';
import type { ReadContext } from '../content/read-context.js';
import type { WriteContext } from '../content/write-context.js';
import { numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { element } from '../package/xml-writer.js';
import { criterionElement, readCriterion } from './criteria.js';

/** `elements` are `autoFilter`s. Hidden rows in the range of a filter with criteria count as hidden by that filter. */
export function readFilters({ model, report }: ReadContext, elements: XmlElement[]): void {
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
    if (criteria.includes(undefined)) report.droppedQuietly.add('what some filters test');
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
    report.dropped.add('filters');
  }
}

export function filterElement({ area, criteria }: Filter): string {
  const byColumn = [...new Map(criteria.map((criterion) => [criterion.column, criterion])).values()];
  const columns = byColumn
    .sort((first, second) => first.column - second.column)
    .map((criterion) => element('filterColumn', { colId: criterion.column }, criterionElement(criterion)));
  return element('autoFilter', { ref: toRef(area) }, columns);
}

/** The filter on a table's header, with its area adjusted to what Excel requires. */
export function filterOfTable({ model }: WriteContext, table: Table): Filter | undefined {
  const { top, left, right } = table.area;
  const filter = model.rangeState
    .get('filters')
    .find(
      ({ area, isTitled }) => !isTitled && area.top === top && area.left === left && area.right === right,
    );
  return filter && table.hasHeader ? { ...filter, area: { ...dataAreaOf(table), top } } : undefined;
}

/** The one filter allowed outside tables. Skips filters on column titles: Excel takes a record for their header. */
export function filterOfSheet(context: WriteContext): Filter | undefined {
  const { model, symbols, report } = context;
  const tables = symbols.tables.filter(({ sheet }) => sheet === model.id);
  const filters = model.rangeState.get('filters');
  const own = filters.find(
    ({ area, isTitled }) => !isTitled && !tables.some((table) => intersect(table.area, area)),
  );
  const written = tables.filter((table) => filterOfTable(context, table)).length + (own ? 1 : 0);
  if (written < filters.length) report.dropped.add('some filters');
  return own;
}

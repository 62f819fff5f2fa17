import { parseArea, stringifyArea } from '../../../formula/address.js';
import { type Area, intersect, widthOf } from '../../../formula/area.js';
import { dataAreaOf, type Table } from '../../../formula/outline.js';
import type { Criterion, Filter, FilterCondition } from '../../../sheet/range-state/filter/types.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { element } from '../package/xml-writer.js';
import { comparisonName, comparisonNamed } from './comparisons.js';
import { corners } from './ranges.js';
import type { SheetInput } from './sheet-input.js';
import type { SheetOutput } from './sheet-output.js';

function readConstant(text: string = ''): number | string | boolean {
  if (/^(TRUE|FALSE)$/.test(text)) return text === 'TRUE';
  return text.trim() && isFinite(+text) ? +text : text;
}

/** A file tests text by wildcards. Those at its ends are our tests, and any other has no counterpart. */
function readCondition({
  attributes: { operator = 'equal', val = '' },
}: XmlElement): FilterCondition | undefined {
  const comparison = comparisonNamed(operator);
  const [, before, inner, after] = /^(\*?)((?:[^*?~]|~[^]){0,999})(\*?)$/.exec(val) ?? [];
  if (!comparison || inner === undefined) return undefined;
  const value = inner.replace(/~([^])/g, '$1');
  // One space is how a file spells a blank cell.
  if (!before && !after) return { operator: comparison, value: value === ' ' ? '' : readConstant(value) };
  if (before && after) return { operator: comparison === '<>' ? 'notContains' : 'contains', value };
  return comparison === '=' ? { operator: before ? 'endsWith' : 'beginsWith', value } : undefined;
}

/** `undefined` for one by colour, by icon or by a period such as "last month". */
function readCriterion(test: XmlElement, column: number): Criterion | undefined {
  const { blank, and, top, percent, val } = test.attributes;
  if (test.name === 'filters' && !test.first('dateGroupItem')) {
    const values = test.all('filter').map(({ attributes }) => readConstant(attributes.val));
    return { column, type: 'values', values: isTrue(blank) ? [...values, ''] : values };
  }
  if (test.name === 'customFilters') {
    const conditions = test.all('customFilter').slice(0, 2).map(readCondition);
    if (!conditions.length || !conditions.every((condition) => !!condition)) return undefined;
    return {
      column,
      type: 'conditions',
      conditions,
      any: (conditions.length > 1 && !isTrue(and)) || undefined,
    };
  }
  const count = Math.round(numberIn(val) ?? 0);
  if (test.name !== 'top10' || count < 1) return undefined;
  return {
    column,
    type: isTrue(top ?? '1') ? 'top' : 'bottom',
    count,
    percent: isTrue(percent) || undefined,
  };
}

/** Takes the `autoFilter` elements of the worksheet and its tables. The hidden rows under one that filters are its own. */
export function readFilters({ model, findings }: SheetInput, elements: XmlElement[]): void {
  let hiddenRows = model.layout.get('hiddenRows');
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
    model.layout = model.layout
      .withSaved('filters', saved, { locale: model.locale })
      .with('hiddenRows', hiddenRows);
  } catch {
    findings.leftBehind.add('filters');
  }
}

function spellConstant(value: number | string | boolean): string {
  return typeof value === 'boolean' ? `${value}`.toUpperCase() : `${value}`;
}

function conditionElement({ operator, value }: FilterCondition): string {
  const text = spellConstant(value).replace(/[*?~]/g, '~$&');
  const [comparison, val] =
    operator === 'contains' || operator === 'notContains'
      ? ([operator === 'contains' ? '=' : '<>', `*${text}*`] as const)
      : operator === 'beginsWith' || operator === 'endsWith'
        ? (['=', operator === 'beginsWith' ? `${text}*` : `*${text}`] as const)
        : [operator, text || ' '];
  return element('customFilter', { operator: comparisonName(comparison), val });
}

function criterionElement(criterion: Criterion): string {
  if (criterion.type === 'values') {
    const filled = criterion.values.filter((value) => value !== '');
    const items = filled.map((value) => element('filter', { val: spellConstant(value) }));
    return element('filters', { blank: filled.length < criterion.values.length }, items);
  }
  if (criterion.type === 'conditions') {
    const { conditions, any } = criterion;
    return element('customFilters', { and: conditions.length > 1 && !any }, conditions.map(conditionElement));
  }
  return element('top10', {
    top: criterion.type === 'bottom' && 0,
    percent: criterion.percent,
    val: criterion.count,
  });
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
  const filter = model.layout
    .get('filters')
    .find(({ area }) => area.top === top && area.left === left && area.right === right);
  return filter && table.hasHeader ? { ...filter, area: { ...dataAreaOf(table), top } } : undefined;
}

/** Besides those of its tables, a worksheet has room for one. */
export function filterOfSheet(output: SheetOutput): Filter | undefined {
  const { model, scope, losses } = output;
  const tables = scope.tables.filter(({ sheet }) => sheet === model.id);
  const filters = model.layout.get('filters');
  const own = filters.find(({ area }) => !tables.some((table) => intersect(table.area, area)));
  const written = tables.filter((table) => filterOfTable(output, table)).length + (own ? 1 : 0);
  if (written < filters.length) losses.features.add('some filters');
  return own;
}

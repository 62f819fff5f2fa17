import { columnName } from '../../formula/address.js';
import type { Area } from '../../formula/area.js';
import { stringifyPrefix } from '../../formula/syntax/names.js';
import { mapTokens, renameName } from '../../formula/syntax/rename.js';
import {
  parseTableReference,
  type Specifier,
  type TableReference,
} from '../../formula/syntax/table-reference.js';
import { bodyOf } from '../../formula/syntax/tokenize.js';
import { dataAreaOf, sameName, type Table, tablesOn } from '../../formula/workbook-structure.js';
import { type FormulaSite, rewriteFormulas } from '../references/rewrite-formulas.js';
import type { SheetModel } from '../sheet-model.js';
import { unregisterTable } from './edit-tables.js';

const WHOLE_TABLE: TableReference = { table: undefined, specifiers: [], columns: [] };

/** `undefined` if the table has no such part. */
function rowsOf(
  table: Table,
  specifier: Specifier,
  site: FormulaSite,
): [first: number, last: number] | undefined {
  const { top, bottom } = table.area;
  const data = dataAreaOf(table);
  if (specifier === '#All') return [top, bottom];
  if (specifier === '#Headers') return table.hasHeader ? [top, top] : undefined;
  if (specifier === '#Totals') return table.hasTotals ? [bottom, bottom] : undefined;
  return specifier === '#Data' ? [data.top, data.bottom] : [site.row, site.row];
}

/** The address that a structured reference stands for. */
function addressOf(
  table: Table,
  { specifiers, columns }: TableReference,
  site: FormulaSite,
  sheet: string,
): string {
  const rows = (specifiers.length ? specifiers : ['#Data' as const]).flatMap(
    (part) => rowsOf(table, part, site) ?? [],
  );
  const indexes = columns.length
    ? columns.map((column) => table.columns.findIndex(({ name }) => sameName(name, column)))
    : [0, table.columns.length - 1];
  if (!rows.length || indexes.includes(-1)) return '#REF!';
  const rowMark = specifiers[0] === '#This Row' ? '' : '$';
  const [start, end] = [Math.min, Math.max].map(
    (pick) => `$${columnName(table.area.left + pick(...indexes))}${rowMark}${pick(...rows) + 1}`,
  );
  return (
    (site.sheet === table.sheet ? '' : stringifyPrefix(sheet)) + (start === end ? start : `${start}:${end}`)
  );
}

function convertToRange(model: SheetModel, table: Table): void {
  rewriteFormulas(model.workbook, (formula, site) => {
    const whole = addressOf(table, WHOLE_TABLE, site, model.name);
    const withoutName = renameName(formula, table.name, whole, (_, isCalled) => !isCalled);
    return mapTokens(withoutName, (token) => {
      const reference = token.type === 'table' && parseTableReference(bodyOf(token));
      const isMeant = reference && sameName(reference.table ?? site.table?.name ?? '', table.name);
      return isMeant ? addressOf(table, reference, site, model.name) : token.text;
    });
  });
  unregisterTable(model.workbook, table.name);
}

/** Converts the tables that intersect an area to plain cells, and references to them to addresses. */
export function convertToRanges(model: SheetModel, area: Area): void {
  model.workbook.withoutTableUpdates(() => {
    for (const table of tablesOn(model.workbook.structure, model.id, area)) convertToRange(model, table);
  });
}

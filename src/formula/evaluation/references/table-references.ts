import { type Area, contains } from '../../area.js';
import { quote } from '../../coerce.js';
import type { Lazy } from '../../declaration.js';
import { referenceTo } from '../../syntax/relative-reference.js';
import type { Specifier, TableReference } from '../../syntax/table-reference.js';
import { Reference } from '../../value-grid.js';
import { CellError } from '../../value.js';
import { dataAreaOf, sameName, type Table } from '../../workbook-structure.js';
import type { Linker } from '../linker.js';
import type { ReferenceUse } from '../program.js';

type Part = { sheet: number; area: Area } | { problem: string };

const NOT_IN_ROWS = new CellError(
  '#VALUE!',
  "@ means the formula's own row, and the table has no data in that.",
);
const NOT_IN_TABLE = new CellError('#REF!', "Outside a table, write the table's name before the bracket.");

function rowsOf(table: Table, specifier: Specifier): [top: number, bottom: number] {
  const { area } = table;
  const data = dataAreaOf(table);
  if (specifier === '#All') return [area.top, area.bottom];
  if (specifier === '#Headers') return [area.top, data.top - 1];
  return specifier === '#Totals' ? [data.bottom + 1, area.bottom] : [data.top, data.bottom];
}

function indexOfColumn({ columns }: Table, column: string): number {
  const index = columns.findIndex(({ name }) => sameName(name, column));
  return index >= 0 ? index : columns.findIndex(({ name }) => sameName(name.trim(), column.trim()));
}

function partOf(table: Table, { specifiers, columns }: TableReference): Part {
  const indexes = columns.length
    ? columns.map((column) => indexOfColumn(table, column))
    : [0, table.columns.length - 1];
  if (indexes.includes(-1)) {
    return { problem: `The table ${table.name} has no column ${quote(columns[indexes.indexOf(-1)])}.` };
  }
  const [first = '#Data', last = first] = specifiers;
  const [top] = rowsOf(table, first);
  const [, bottom] = rowsOf(table, last);
  if (top > bottom) return { problem: `The table ${table.name} has no ${first} row.` };
  const { left } = table.area;
  const area = { top, left: left + Math.min(...indexes), bottom, right: left + Math.max(...indexes) };
  return { sheet: table.sheet, area };
}

function compilePart(part: Part, isThisRow: boolean, use: ReferenceUse, linker: Linker): Lazy {
  if ('problem' in part) {
    const error = new CellError('#REF!', part.problem);
    return () => error;
  }
  const { runtime } = linker.environment;
  const sheet = linker.environment.sheetById(part.sheet);
  const { top, left, bottom, right } = part.area;
  if (use !== 'place')
    linker.precedents.push({ sheet: part.sheet, reference: referenceTo(part.area, isThisRow) });
  if (!isThisRow) {
    const reference = new Reference(sheet, part.area);
    linker.footprint.hasFixedRange = true;
    return () => reference;
  }
  const isValue = use === 'value' && left === right;
  const isInRows = (): boolean => runtime.row >= top && runtime.row <= bottom;
  linker.footprint.inputs.push(() =>
    isValue && isInRows() ? sheet.peek(runtime.row, left) : `row ${runtime.row}`,
  );
  return () => {
    if (!isInRows()) return NOT_IN_ROWS;
    const { row } = runtime;
    return isValue ? sheet.read(row, left) : new Reference(sheet, { top: row, left, bottom: row, right });
  };
}

/** `ownSheet` is the id of the formula's sheet. */
export function compileTableReference(
  reference: TableReference,
  use: ReferenceUse,
  ownSheet: number,
  linker: Linker,
): Lazy {
  const { table: name, specifiers } = reference;
  const isThisRow = specifiers[0] === '#This Row';
  linker.readsPositions = true;
  if (name !== undefined) {
    const part = linker.lookUp((nameIndex) => {
      const table = nameIndex.table(name);
      return table && partOf(table, reference);
    });
    const unknown = new CellError('#NAME?', `There is no table named ${name}.`);
    return part ? compilePart(part, isThisRow, use, linker) : () => unknown;
  }
  // Formulas that share a template may be in different tables.
  const { runtime } = linker.environment;
  const candidates = linker
    .lookUp(({ structure }) =>
      structure.tables
        .filter(({ sheet }) => sheet === ownSheet)
        .map((table) => [table.area, partOf(table, reference)] as const),
    )
    .map(([area, part]) => ({ area, evaluate: compilePart(part, isThisRow, use, linker) }));
  const findOwn = (): number =>
    candidates.findIndex(({ area }) => contains(area, runtime.row, runtime.column));
  linker.footprint.inputs.push(() => String(findOwn()));
  return () => {
    const own = findOwn();
    return own < 0 ? NOT_IN_TABLE : candidates[own].evaluate();
  };
}

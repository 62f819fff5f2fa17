import { stringifyArea } from '../../formula/address.js';
import { heightOf, widthOf } from '../../formula/area.js';
import { MAX_FORMULA_LENGTH } from '../../formula/limits.js';
import {
  dataAreaOf,
  sameName,
  type Table,
  type TableColumn,
  tablesOn,
  type WorkbookStructure,
} from '../../formula/workbook-structure.js';
import { checkBoolean, show } from '../arguments.js';
import { checkName } from '../workbook/defined-names.js';

const STYLE_SWITCHES = ['rowStripes', 'columnStripes', 'firstColumn', 'lastColumn'] as const;

function checkColumn(column: TableColumn): TableColumn {
  const { name, formula } = column ?? {};
  if (typeof name !== 'string' || !name)
    throw new TypeError(`A table's column needs a name, and ${show(column)} has none.`);
  if (formula === undefined) return { name };
  if (typeof formula === 'string' && formula[0] === '=' && formula.length <= MAX_FORMULA_LENGTH)
    return { name, formula };
  throw new TypeError(`The column ${show(name)} cannot be calculated by ${show(formula)}.`);
}

function checkColumns({ name, area, columns }: Table): TableColumn[] {
  if (!Array.isArray(columns) || columns.length !== widthOf(area))
    throw new TypeError(`The table ${name} must list its ${widthOf(area)} columns.`);
  const checked = columns.map(checkColumn);
  if (new Set(checked.map((column) => column.name.toUpperCase())).size < checked.length)
    throw new RangeError(`Two columns of the table ${name} have the same name.`);
  return checked;
}

function checkStyle({ style }: Table): Table['style'] {
  if (style === undefined) return undefined;
  if (typeof style?.name !== 'string')
    throw new TypeError(`A table's style needs a name, such as "TableStyleMedium2", not ${show(style)}.`);
  const switches = STYLE_SWITCHES.filter((name) => checkBoolean(name, style[name] ?? false));
  return { name: style.name, ...Object.fromEntries(switches.map((name) => [name, true])) };
}

/** Returns a copy without unknown members. Throws if the table is bad, or its name or cells are taken. */
export function checkTable(table: Table, structure: WorkbookStructure): Table {
  const { sheet, area } = table;
  const name = checkName(table.name, 'a table');
  const hasHeader = checkBoolean('hasHeader', table.hasHeader);
  const hasTotals = checkBoolean('hasTotals', table.hasTotals);
  if ([...structure.names, ...structure.tables].some((other) => sameName(other.name, name)))
    throw new RangeError(`${show(name)} cannot name a table: the name is taken.`);
  const [obstacle] = tablesOn(structure, sheet, area);
  if (obstacle) throw new RangeError(`${stringifyArea(area)} overlaps the table ${obstacle.name}.`);
  if (heightOf(dataAreaOf(table)) < 1)
    throw new RangeError(`The table ${name} needs at least one row of data.`);
  return { name, sheet, area, hasHeader, hasTotals, columns: checkColumns(table), style: checkStyle(table) };
}

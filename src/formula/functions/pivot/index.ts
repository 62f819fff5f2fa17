// GROUPBY is a PIVOTBY that has no fields across the top.
import { toText } from '../../coerce.js';
import { checkArraySize, Matrix, type Operand, type ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import { upTo } from '../arrays/lines.js';
import { checkBounds } from '../check-bounds.js';
import { ensure } from '../domain.js';
import { buildAxis, type PivotAxis, type PivotGroup } from './axis.js';
import { type MeasureBlock, type PivotMeasure, readMeasures, readSource } from './source.js';

interface Pivot {
  down: PivotAxis;
  across: PivotAxis;
  measures: MeasureBlock;
  /** The headers of the fields, if they are shown. */
  headers: { down: Value[]; across: Value[] } | undefined;
  relativeTo: number;
}

/** Indexed by `relative_to`: the groups whose shared rows are the second argument of a function like PERCENTOF. */
const WHOLES: ((down: PivotGroup, across: PivotGroup, table: Pivot) => [PivotGroup, PivotGroup])[] = [
  (_down, across, table) => [table.down.root, across],
  (down, _across, table) => [down, table.across.root],
  (_down, _across, table) => [table.down.root, table.across.root],
  (down, across) => [down, across.parent ?? across],
  (down, across) => [down.parent ?? down, across],
];

/** The returned function gives the rows that two groups share, if any. Each `down` group is split only once. */
function overlaps({ groupOfRow }: PivotAxis): (down: PivotGroup, across: PivotGroup) => number[] | undefined {
  const splits = new Map<PivotGroup, Map<PivotGroup, number[]>>();
  const split = (rows: number[]): Map<PivotGroup, number[]> => {
    const parts = new Map<PivotGroup, number[]>();
    for (const row of rows) {
      for (let group: PivotGroup | undefined = groupOfRow[row]; group; group = group.parent) {
        if (!parts.has(group)) parts.set(group, []);
        parts.get(group)!.push(row);
      }
    }
    return parts;
  };
  return (down, across) => {
    if (!across.parent) return down.rows;
    if (!splits.has(down)) splits.set(down, split(down.rows));
    return splits.get(down)!.get(across);
  };
}

function headerRows({ down, across, measures, headers }: Pivot): Value[][] {
  const sideWidth = down.fieldCount + (measures.named === 'beside' ? 1 : 0);
  const rowOf = (side: Value[], label: (group: PivotGroup, measure: PivotMeasure) => Value): Value[] => [
    ...upTo(sideWidth).map((column) => side[column] ?? ''),
    ...across.shown.flatMap((group) => measures.lines[0].map((measure) => label(group, measure))),
  ];
  const rows = upTo(across.fieldCount).map((field) => rowOf([], (group) => across.labelsOf(group)[field]));
  if (measures.named === 'above') rows.push(rowOf([], (_group, { functionName }) => functionName));
  if (!headers) return rows;
  rows.push(rowOf(headers.down, (_group, { header }) => header));
  if (across.fieldCount) {
    const title = rowOf([], () => '');
    title[sideWidth] = headers.across.map(toText).join(', ');
    rows.unshift(title);
  }
  return rows;
}

function toMatrix(table: Pivot): Matrix {
  const { down, across, measures, relativeTo } = table;
  checkArraySize(down.shown.length * measures.lines.length, across.shown.length * measures.lines[0].length);
  const rowsIn = overlaps(across);
  const cellsOf = (side: PivotGroup, top: PivotGroup, line: PivotMeasure[]): Value[] => {
    const rows = rowsIn(side, top);
    if (!rows) return line.map(() => '');
    const whole = rowsIn(...WHOLES[relativeTo](side, top, table))!;
    return line.map((measure) => measure.calculate(rows, whole));
  };
  const rows = headerRows(table);
  for (const side of down.shown) {
    for (const line of measures.lines) {
      const name = measures.named === 'beside' ? [line[0].functionName] : [];
      rows.push([
        ...down.labelsOf(side),
        ...name,
        ...across.shown.flatMap((top) => cellsOf(side, top, line)),
      ]);
    }
  }
  return Matrix.build(rows.length, rows[0].length, (row, column) => rows[row][column]);
}

export function groupBy(
  fields: ValueGrid,
  values: ValueGrid,
  functions: Operand,
  fieldHeaders?: number,
  totalDepth?: number,
  sortOrder?: ValueGrid,
  filter?: ValueGrid,
  relationship: number = 0,
): Matrix {
  const source = readSource([fields], values, fieldHeaders, filter);
  const measures = readMeasures(functions, values, source);
  const isFlat = checkBounds('field relationship', relationship, 0, 1) === 1;
  return toMatrix({
    down: buildAxis(fields, source.rows, measures.lines[0], { totalDepth, sortOrder, isFlat }),
    across: buildAxis(undefined, [], [], {}),
    measures,
    headers: source.showsHeaders ? { down: source.headersOf(fields, 'Row Field'), across: [] } : undefined,
    relativeTo: 0,
  });
}

export function pivotBy(
  rowFields: ValueGrid | undefined,
  columnFields: ValueGrid | undefined,
  values: ValueGrid,
  functions: Operand,
  fieldHeaders?: number,
  rowDepth?: number,
  rowOrder?: ValueGrid,
  columnDepth?: number,
  columnOrder?: ValueGrid,
  filter?: ValueGrid,
  relativeTo: number = 0,
): Matrix {
  const fields = [rowFields, columnFields].filter((grid) => grid !== undefined);
  ensure(fields.length > 0, 'Fields are needed for the rows, the columns or both.', '#VALUE!');
  const source = readSource(fields, values, fieldHeaders, filter);
  const measures = readMeasures(functions, values, source);
  const [line] = measures.lines;
  return toMatrix({
    down: buildAxis(rowFields, source.rows, line, { totalDepth: rowDepth, sortOrder: rowOrder }),
    across: buildAxis(columnFields, source.rows, line, { totalDepth: columnDepth, sortOrder: columnOrder }),
    measures,
    headers: source.showsHeaders
      ? {
          down: source.headersOf(rowFields, 'Row Field'),
          across: source.headersOf(columnFields, 'Column Field'),
        }
      : undefined,
    relativeTo: checkBounds('option relative_to', relativeTo, 0, WHOLES.length - 1),
  });
}

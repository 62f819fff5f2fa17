import {
  type Area,
  contains,
  encloses,
  intersect,
  isWholeColumns,
  isWholeRows,
  type Position,
  topLeftOf,
  translate,
  WHOLE_SHEET,
} from '../../formula/area.js';
import { Formula } from '../../formula/syntax/formula.js';
import { hasFixedRows } from '../../formula/syntax/relative-reference.js';
import { findTable, type Table } from '../../formula/workbook-structure.js';
import { refuseOffSheet } from '../arguments.js';
import { relocateFormulas } from '../references/relocate.js';
import { areaMapFor, relocateName, type Relocation, textRewriter } from '../references/relocation.js';
import type { SheetModel } from '../sheet-model.js';
import { relocateColumns } from '../tables/columns.js';
import { dropTable } from '../tables/edit-tables.js';
import { followHeadings } from '../tables/update-tables.js';

interface Move {
  source: SheetModel;
  area: Area;
  destination: SheetModel;
  target: Area;
  down: number;
  across: number;
}

/** As in Excel, a range stretches when the whole of one of its edges is moved straight in or out. */
function stretch(range: Area, moved: Area, down: number, across: number): Area {
  let { top, left, bottom, right } = range;
  if (!across && !isWholeColumns(range)) {
    if (encloses(moved, { ...range, bottom: top })) top += down;
    else if (encloses(moved, { ...range, top: bottom })) bottom += down;
  }
  if (!down && !isWholeRows(range)) {
    if (encloses(moved, { ...range, right: left })) left += across;
    else if (encloses(moved, { ...range, left: right })) right += across;
  }
  return top <= bottom && left <= right ? { top, left, bottom, right } : range;
}

function relocationOf({ source, area, destination, target, down, across }: Move): Relocation {
  return {
    sheets: [source, destination],
    relocate(sheet, range) {
      if (sheet === source && encloses(area, range))
        return { sheet: destination, range: translate(range, down, across) };
      if (sheet === destination && encloses(target, range)) return undefined;
      return { sheet, range: source === destination ? stretch(range, area, down, across) : range };
    },
    updatesName: hasFixedRows,
  };
}

function isMoved(table: Table, { source, area }: Move): boolean {
  return table.sheet === source.id && encloses(area, table.area);
}

/** Throws if a moved table would land on part of another. */
function dropOverwrittenTables(move: Move): void {
  const { destination, target, down, across } = move;
  const { tables } = destination.workbook.structure;
  const arriving = tables.filter((table) => isMoved(table, move));
  const resident = tables.filter((table) => table.sheet === destination.id && !arriving.includes(table));
  for (const { name, area } of resident.filter((table) => !encloses(target, table.area))) {
    const incoming = arriving.find((table) => intersect(translate(table.area, down, across), area));
    if (incoming) throw new RangeError(`The table ${incoming.name} would overlap the table ${name}.`);
  }
  for (const table of resident) if (encloses(target, table.area)) dropTable(destination.workbook, table);
}

function moveStructure(move: Move, relocation: Relocation): void {
  const { destination, target, down, across } = move;
  const { workbook } = destination;
  const { structure } = workbook;
  workbook.setStructure({
    ...structure,
    names: structure.names.map((name) => relocateName(name, relocation)),
    tables: structure.tables.map((table) =>
      isMoved(table, move)
        ? {
            ...relocateColumns(table, relocation, destination),
            sheet: destination.id,
            area: translate(table.area, down, across),
          }
        : relocateColumns(table, relocation),
    ),
  });
  for (const { name, sheet, area } of workbook.structure.tables) {
    if (sheet !== destination.id || encloses(target, area)) continue;
    const table = findTable(workbook.structure, name)!;
    followHeadings(destination, table, (column) => contains(target, area.top, column));
  }
}

function moveContent(move: Move, relocation: Relocation): void {
  const { source, area, destination, target, down, across } = move;
  const { rangeState } = source;
  const chunks = source.store.chunksIn(area);
  source.store.freeze();
  source.clear(area);
  source.rangeState = rangeState.cut(area);
  destination.clear(target);
  for (const model of source.workbook.models) relocateFormulas(model, relocation);

  const map = areaMapFor(relocation, source, destination);
  const rewrite = destination.formulas.rewriter(map);
  const corner = topLeftOf(target);
  destination.rangeState = destination.rangeState.receive(rangeState, area, corner, textRewriter(map));
  source.eachEntry(chunks, area, (entry, row, column) => {
    const place = { row: row + down, column: column + across };
    const moved = entry instanceof Formula ? rewrite(entry, { row, column }, place) : entry;
    destination.setEntry(place.row, place.column, moved);
  });
}

/** Cut and paste, also across sheets: moves cells with their range state, and updates references to them. */
export function moveCells(
  source: SheetModel,
  area: Area,
  to: Position,
  destination: SheetModel = source,
): void {
  const down = to.row - area.top;
  const across = to.column - area.left;
  const target = translate(area, down, across);
  if (!encloses(WHOLE_SHEET, target)) refuseOffSheet();
  if (!down && !across && source === destination) return;
  const move: Move = { source, area, destination, target, down, across };
  const relocation = relocationOf(move);
  source.workbook.withoutTableUpdates(() => {
    dropOverwrittenTables(move);
    moveContent(move, relocation);
    moveStructure(move, relocation);
  });
}

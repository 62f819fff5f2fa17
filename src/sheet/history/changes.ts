import { stringifyAddress } from '../../formula/address.js';
import { type Area, type Position, WHOLE_SHEET } from '../../formula/area.js';
import { describeCell, inputOf } from '../display/display.js';
import { sameData } from '../range-state/maps/same-data.js';
import type { RangeState } from '../range-state/range-state.js';
import { CHUNK_SIZE, EMPTY, sameValue } from '../storage/chunk.js';
import { keyOf, type Store } from '../storage/store.js';
import type { CellChange, ChangeDetail, Proposal } from '../types.js';
import type { WorkbookSettings } from '../workbook/workbook-state.js';
import type { ChunkPair, Patch, SheetPatch } from './patch.js';

/** The range fields that a `Cell` reports. A change to one counts as an edit. */
const FIELDS_IN_CELLS = ['formats', 'styles', 'notes', 'links'] as const;
const MAX_LISTED_AREAS = 1_000;

function byRow(first: Position, second: Position): number {
  return first.row - second.row || first.column - second.column;
}

/** A patch's sheets in tab order, with the deleted ones last. */
function namedSheets({
  sheets,
  structureBefore,
  structureAfter,
}: Patch): [name: string, sheet: SheetPatch][] {
  const byId = new Map(sheets.map((sheet) => [sheet.sheet, sheet]));
  const named: [string, SheetPatch][] = [];
  for (const { id, name } of [...structureAfter.sheets, ...structureBefore.sheets]) {
    if (byId.has(id)) named.push([name, byId.get(id)!]);
    byId.delete(id);
  }
  return named;
}

/** Collects the results of `changeAt`, row by row. */
function gather<T extends Position>(
  pairs: readonly ChunkPair[],
  changeAt: (pair: ChunkPair, offset: number) => T | undefined,
): T[] {
  const changes: T[] = [];
  for (const pair of pairs) {
    for (let offset = 0; offset < CHUNK_SIZE; offset++) {
      const change = changeAt(pair, offset);
      if (change) changes.push(change);
    }
  }
  return changes.sort(byRow);
}

/** Lists `changes` on first read, which is safe at any later time since a patch is immutable. */
function lazyDetail<T>(source: string, list: () => T[]): { source: string; readonly changes: readonly T[] } {
  let changes: T[] | (() => T[]) = list;
  return {
    source,
    get changes() {
      if (typeof changes === 'function') changes = changes();
      return changes;
    },
  };
}

function valueChanged({ before, after }: ChunkPair, offset: number): boolean {
  return (
    !sameValue(before.value(offset), after.value(offset)) ||
    before.temporal(offset) !== after.temporal(offset)
  );
}

export function changesValues({ pairs }: SheetPatch): boolean {
  return pairs.some((pair) => pair.after.kinds.some((_, offset) => valueChanged(pair, offset)));
}

function fieldsChanged(before: RangeState, after: RangeState, row: number, column: number): boolean {
  return (
    before !== after &&
    FIELDS_IN_CELLS.some(
      (field) => !sameData(before.get(field).at(row, column), after.get(field).at(row, column)),
    )
  );
}

/** Where `FIELDS_IN_CELLS` changed. Past the limit, scanning the whole sheet is quicker. */
function reformattedAreas({ rangeStateBefore, rangeStateAfter }: SheetPatch): Area[] {
  const areas: Area[] = [];
  for (const field of FIELDS_IN_CELLS) {
    for (const area of rangeStateBefore.changes(rangeStateAfter, field)) {
      if (areas.push(area) > MAX_LISTED_AREAS) return [WHOLE_SHEET];
    }
  }
  return areas;
}

/** Adds the unwritten chunks whose `FIELDS_IN_CELLS` changed, since events report those cells too. */
export function withReformatted(patch: SheetPatch, store: Store): SheetPatch {
  if (patch.rangeStateBefore === patch.rangeStateAfter) return patch;
  const pairs = new Map(patch.pairs.map((pair) => [keyOf(pair.top, pair.column), pair]));
  for (const chunk of reformattedAreas(patch).flatMap((area) => store.chunksIn(area))) {
    const { top, column } = chunk;
    const key = keyOf(top, column);
    if (!pairs.has(key)) pairs.set(key, { top, column, before: chunk, after: chunk });
  }
  return { ...patch, pairs: [...pairs.values()] };
}

function cellChanges(sheet: string, patch: SheetPatch, settings: WorkbookSettings): CellChange[] {
  const was = { ...settings, rangeState: patch.rangeStateBefore };
  const now = { ...settings, rangeState: patch.rangeStateAfter };
  return gather(patch.pairs, (pair, offset) => {
    const { before, after, column } = pair;
    if (before.kinds[offset] === EMPTY && after.kinds[offset] === EMPTY) return undefined;
    const row = pair.top + offset;
    const edited =
      !before.sameEntry(after, offset) || fieldsChanged(was.rangeState, now.rangeState, row, column);
    if (!edited && !valueChanged(pair, offset)) return undefined;
    const previous = { input: inputOf(before, row, column, was), value: before.value(offset) };
    return Object.assign(describeCell(after, row, column, now), { sheet, edited, previous });
  });
}

export function changeDetail(source: string, patch: Patch, settings: WorkbookSettings): ChangeDetail {
  return lazyDetail(source, () => {
    const changes = namedSheets(patch).flatMap(([name, sheet]) => cellChanges(name, sheet, settings));
    return changes.filter(({ edited }) => edited).concat(changes.filter(({ edited }) => !edited));
  });
}

export function proposal(source: string, patch: Patch, settings: WorkbookSettings): Proposal {
  return lazyDetail(source, () =>
    namedSheets(patch).flatMap(([sheet, { pairs, rangeStateAfter }]) => {
      const view = { ...settings, rangeState: rangeStateAfter };
      return gather(pairs, ({ top, column, before, after }, offset) => {
        if (before.sameEntry(after, offset)) return undefined;
        const row = top + offset;
        const address = stringifyAddress(row, column);
        return { sheet, address, row, column, input: inputOf(after, row, column, view) };
      });
    }),
  );
}

import { stringifyAddress } from '../../formula/address.js';
import type { Position } from '../../formula/area.js';
import { CHUNK_SIZE, EMPTY, sameValue } from '../storage/chunk.js';
import { describeCell, inputOf, type View } from '../display/display.js';
import type { ChunkPair } from './patch.js';
import type { CellChange, ChangeDetail, Proposal } from '../types.js';

function byRow(first: Position, second: Position): number {
  return first.row - second.row || first.column - second.column;
}

/** An object whose `changes` are gathered, cell by cell, when first read. The pairs are snapshots, so they keep. */
function lazyDetail<T>(
  source: string,
  pairs: readonly ChunkPair[],
  changeAt: (pair: ChunkPair, offset: number) => T | undefined,
  order: (first: T, second: T) => number,
): { source: string; readonly changes: readonly T[] } {
  let changes: T[] | undefined;
  return {
    source,
    get changes() {
      if (changes) return changes;
      changes = [];
      for (const pair of pairs) {
        for (let offset = 0; offset < CHUNK_SIZE; offset++) {
          const change = changeAt(pair, offset);
          if (change) changes.push(change);
        }
      }
      pairs = [];
      return changes.sort(order);
    },
  };
}

export function valueChanged({ before, after }: ChunkPair, offset: number): boolean {
  return (
    !sameValue(before.value(offset), after.value(offset)) || before.isDate(offset) !== after.isDate(offset)
  );
}

export function changeDetail(
  source: string,
  pairs: readonly ChunkPair[],
  was: View,
  now: View,
): ChangeDetail {
  const changeAt = (pair: ChunkPair, offset: number): CellChange | undefined => {
    const { before, after, column } = pair;
    if (before.kinds[offset] === EMPTY && after.kinds[offset] === EMPTY) return undefined;
    const row = pair.top + offset;
    const edited =
      !before.sameEntry(after, offset) ||
      (was.layout !== now.layout && was.layout.format(row, column) !== now.layout.format(row, column));
    if (!edited && !valueChanged(pair, offset)) return undefined;
    const previous = { input: inputOf(before, row, column, was), value: before.value(offset) };
    return Object.assign(describeCell(after, row, column, now), { edited, previous });
  };
  return lazyDetail(
    source,
    pairs,
    changeAt,
    (first, second) => +second.edited - +first.edited || byRow(first, second),
  );
}

export function proposal(source: string, pairs: readonly ChunkPair[], view: View): Proposal {
  const changeAt = (
    { top, column, before, after }: ChunkPair,
    offset: number,
  ): Proposal['changes'][0] | undefined => {
    if (before.sameEntry(after, offset)) return undefined;
    const row = top + offset;
    return { address: stringifyAddress(row, column), row, column, input: inputOf(after, row, column, view) };
  };
  return lazyDetail(source, pairs, changeAt, byRow);
}

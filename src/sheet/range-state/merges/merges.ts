import { type Area, sizeOf } from '../../../formula/area.js';
import type { Shift } from '../field.js';
import { CellMap } from '../maps/cell-map.js';
import { areaOfLines } from '../maps/line-field.js';
import { lastOf, shiftArea } from '../maps/shift-area.js';

/** The merged areas of a sheet. Immutable. No two overlap. */
export class Merges {
  static readonly EMPTY: Merges = new Merges(CellMap.empty());

  /** Each cell of a merged area has that area as its value. */
  readonly cells: CellMap<Area>;

  private constructor(cells: CellMap<Area>) {
    this.cells = cells;
  }

  at(row: number, column: number): Area | undefined {
    return this.cells.at(row, column);
  }

  /** Whether a cell is in a merge, and is not its top left cell. */
  covers(row: number, column: number): boolean {
    const merge = this.at(row, column);
    return !!merge && (merge.top !== row || merge.left !== column);
  }

  /** The merges that intersect an area, unclipped. */
  list(within?: Area): Area[] {
    return this.cells.areas(within).map(([, merge]) => merge);
  }

  /** Replaces the merges that the area intersects. A single cell adds no merge. */
  add({ top, left, bottom, right }: Area): Merges {
    const merge: Area = { top, left, bottom, right };
    const rest = this.remove(this.list(merge));
    return sizeOf(merge) > 1 ? new Merges(rest.cells.set(merge, merge)) : rest;
  }

  /** `merges` must come from `list` or `at`. */
  remove(merges: readonly Area[]): Merges {
    return merges.length
      ? new Merges(merges.reduce((cells, merge) => cells.set(merge, undefined), this.cells))
      : this;
  }

  /** Merges wholly after the edit move in one pass. The few that it cuts through are removed and added again. */
  shift(shift: Shift): Merges {
    const { axis, index, count } = shift;
    const last = lastOf(axis);
    const edited = areaOfLines(axis, index, Math.max(index, index - count - 1));
    const atEnd = areaOfLines(axis, last - Math.max(count - 1, 0), last);
    const cut = [...new Set([...this.list(edited), ...this.list(atEnd)])];
    const moved = new Map<Area, Area | undefined>();
    const cells = this.remove(cut)
      .cells.shift(shift, true)
      .update(areaOfLines(axis, index, last), (merge) => {
        if (merge && !moved.has(merge)) moved.set(merge, shiftArea(merge, shift));
        return merge && moved.get(merge);
      });
    return new Merges(cells).addAll(cut.flatMap((merge) => shiftArea(merge, shift) ?? []));
  }

  addAll(areas: readonly Area[]): Merges {
    return areas.reduce<Merges>((merges, area) => merges.add(area), this);
  }
}

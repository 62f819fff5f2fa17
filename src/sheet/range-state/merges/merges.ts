import { type Area, heightOf, widthOf } from '../../../formula/area.js';
import { CellMap } from '../maps/cell-map.js';

/** The merged areas of a sheet. No two overlap. */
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

  /** Those that meet an area, whole. */
  list(within?: Area): Area[] {
    return this.cells.areas(within).map(([, merge]) => merge);
  }

  /** It takes the place of those that it meets. A single cell is no merge. */
  add({ top, left, bottom, right }: Area): Merges {
    const merge: Area = { top, left, bottom, right };
    const rest = this.remove(this.list(merge));
    return heightOf(merge) * widthOf(merge) > 1 ? new Merges(rest.cells.set(merge, merge)) : rest;
  }

  /** Takes areas that `list` or `at` gave. */
  remove(merges: readonly Area[]): Merges {
    return merges.length
      ? new Merges(merges.reduce((cells, merge) => cells.set(merge, undefined), this.cells))
      : this;
  }

  /** Takes some of them away, and puts them where `move` says, if anywhere. */
  relocate(merges: readonly Area[], move: (merge: Area) => Area | undefined): Merges {
    return merges
      .flatMap((merge) => move(merge) ?? [])
      .reduce((all, merge) => all.add(merge), this.remove(merges));
  }
}

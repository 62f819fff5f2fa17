import type { Area, Position } from '../../formula/area.js';

export type Axis = 'rows' | 'columns';

/** An insert of `count` rows or columns at `index`, or a delete of as many when `count` is negative. */
export interface Shift {
  readonly axis: Axis;
  readonly index: number;
  readonly count: number;
}

/** The area `from`, repeated all over `to`. One of the repeats has its top left cell at `origin`. */
export interface Tiling {
  readonly from: Area;
  readonly to: Area;
  readonly origin: Position;
}

/** Takes a formula (`=…`) of the cell `from`, and gives it for the cell `to`, with its references following an edit. */
export type Rewrite = (formula: string, from: Position, to: Position) => string;

export interface LoadContext {
  readonly locale: string;
}

/**
 * One kind of thing that lies over ranges, such as formats or merged cells. A state never changes: each operation
 * returns a new one that shares what it did not touch. A kind leaves out the operations that do not concern it.
 */
export interface RangeField<State> {
  readonly empty: State;
  /** Whether version 1 of the document has a member for it. */
  readonly isInVersion1?: boolean;

  shift?(state: State, shift: Shift, rewrite: Rewrite): State;
  /** What stays when an area is moved away. */
  cut?(state: State, area: Area): State;
  /** Takes in the area that was cut from `source`. Without this, the area arrives as a copy. */
  receive?(state: State, source: State, tiling: Tiling, rewrite: Rewrite): State;
  /** Replaces what lies over the target with repeats of what `source` has. */
  copy?(state: State, source: State, tiling: Tiling): State;
  /** Row `order[place]` of the area comes to `place`, both counted from its top. Throws if it cannot be sorted. */
  sort?(state: State, area: Area, order: ArrayLike<number>): State;
  /** Rewrites the formulas that it holds, which stay where they are. */
  rewrite?(state: State, rewrite: Rewrite): State;

  /** Areas that cover every difference, and none at all when the states are equal. */
  changes(before: State, after: State): Iterable<Area>;
  /** About how many stored values `after` does not share with `before`. */
  weigh(before: State, after: State): number;

  /** As JSON, or `undefined` when there is nothing. With `within`, only what a copy of that area takes along. */
  save(state: State, within?: Area): unknown;
  /** Checks what `save` gave. `name` is the member's, for the error to say. */
  load(saved: unknown, name: string, context: LoadContext): State;
}

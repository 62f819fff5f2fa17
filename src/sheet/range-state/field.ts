import type { Area, Position } from '../../formula/area.js';

export type Axis = 'rows' | 'columns';

/** An insert of `count` rows or columns at `index`, or a delete of as many when `count` is negative. */
export interface Shift {
  readonly axis: Axis;
  readonly index: number;
  readonly count: number;
}

/** The area `from`, tiled over `to`. One tile has its top left cell at `origin`. */
export interface Tiling {
  readonly from: Area;
  readonly to: Area;
  readonly origin: Position;
}

/** Adjusts the references of a formula (`=…`) to an edit that takes its cell from `from` to `to`. */
export type Rewrite = (formula: string, from: Position, to: Position) => string;

export interface LoadContext {
  readonly locale: string;
}

/**
 * The operations on one part of a sheet's `RangeState`, such as formats or merges. States are immutable and share
 * what is unchanged. A field omits the operations that do not affect it.
 */
export interface RangeField<State> {
  readonly empty: State;
  /** Whether version 1 of the document format has this field. */
  readonly isInVersion1?: boolean;

  shift?(state: State, shift: Shift, rewrite: Rewrite): State;
  /** The state after an area is moved away. */
  cut?(state: State, area: Area): State;
  /** Adds the area that was cut from `source`. The fallback is `copy`. */
  receive?(state: State, source: State, tiling: Tiling, rewrite: Rewrite): State;
  /** Replaces the target area with tiles from `source`. */
  copy?(state: State, source: State, tiling: Tiling): State;
  /** Moves row `order[i]` to `i`, both counted from the area's top. Throws if the area cannot be sorted. */
  sort?(state: State, area: Area, order: ArrayLike<number>): State;
  /** Rewrites the state's formulas without moving them. */
  rewrite?(state: State, rewrite: Rewrite): State;

  /** Areas that cover every difference. Empty when the states are equal. */
  changes(before: State, after: State): Iterable<Area>;
  /** About how many stored values `after` does not share with `before`. */
  unsharedSize(before: State, after: State): number;

  /** Serializes to JSON, or `undefined` if empty. With `within`, only what a copy of that area includes. */
  save(state: State, within?: Area): unknown;
  /** Checks and parses the output of `save`. `name` is the field's, for error messages. */
  load(saved: unknown, name: string, context: LoadContext): State;
}

import { type Area, type Position, topLeftOf, translate } from '../../formula/area.js';
import type { LoadContext, RangeField, Rewrite, Shift } from './field.js';
import { RANGE_FIELDS, type RangeFieldName, type StateOf } from './fields.js';
import { checkMembers } from './maps/saved-ranges.js';

type States = Readonly<Record<RangeFieldName, unknown>>;

const ALL_FIELDS = Object.entries(RANGE_FIELDS) as [RangeFieldName, RangeField<unknown>][];
const NO_STATES = Object.fromEntries(ALL_FIELDS.map(([name, field]) => [name, field.empty])) as States;

/** The formats, styles, merges, rules and other fields of one sheet. Immutable, so it is its own snapshot. */
export class RangeState {
  static readonly EMPTY: RangeState = new RangeState(NO_STATES);

  readonly #states: States;

  private constructor(states: States) {
    this.#states = states;
  }

  /** Parses the output of `save`. Throws at a damaged or unknown member. */
  static load(members: Readonly<Record<string, unknown>>, context: LoadContext): RangeState {
    checkMembers(members, Object.keys(RANGE_FIELDS));
    return ALL_FIELDS.reduce(
      (rangeState, [name]) =>
        members[name] === undefined ? rangeState : rangeState.withSaved(name, members[name], context),
      RangeState.EMPTY,
    );
  }

  /** Serializes the non-empty fields, for the document or for a copy of `within`. */
  save(within?: Area): Record<string, unknown> {
    const members = ALL_FIELDS.map(([name, field]) => [name, field.save(this.#states[name], within)]);
    return Object.fromEntries(members.filter(([, saved]) => saved !== undefined));
  }

  get fitsVersion1(): boolean {
    return ALL_FIELDS.every(([name, field]) => field.isInVersion1 || !this.differs(RangeState.EMPTY, name));
  }

  get<Name extends RangeFieldName>(name: Name): StateOf<Name> {
    return this.#states[name] as StateOf<Name>;
  }

  with<Name extends RangeFieldName>(name: Name, state: StateOf<Name>): RangeState {
    return state === this.#states[name] ? this : new RangeState({ ...this.#states, [name]: state });
  }

  /** Checks and loads one field from its saved form. The xlsx script cannot build states of its own. */
  withSaved(name: RangeFieldName, saved: unknown, context: LoadContext): RangeState {
    return this.with(name, RANGE_FIELDS[name].load(saved, name, context));
  }

  update<Name extends RangeFieldName>(
    name: Name,
    change: (state: StateOf<Name>) => StateOf<Name>,
  ): RangeState {
    return this.with(name, change(this.get(name)));
  }

  shift(shift: Shift, rewrite: Rewrite): RangeState {
    return this.#map((field, state) => field.shift?.(state, shift, rewrite));
  }

  /** For an edit elsewhere that changes references: on another sheet, or of a name. */
  rewrite(rewrite: Rewrite): RangeState {
    return this.#map((field, state) => field.rewrite?.(state, rewrite));
  }

  /** The source sheet's half of a move. */
  cut(area: Area): RangeState {
    return this.#map((field, state) => field.cut?.(state, area));
  }

  /** The target sheet's half of a move. `source` is from before the cut. `rewrite` adjusts the arriving formulas. */
  receive(source: RangeState, area: Area, to: Position, rewrite: Rewrite): RangeState {
    const tiling = { from: area, to: translate(area, to.row - area.top, to.column - area.left), origin: to };
    return this.#map((field, state, name) => {
      const arriving = source.#states[name];
      return field.receive
        ? field.receive(state, arriving, tiling, rewrite)
        : field.copy?.(state, arriving, tiling);
    });
  }

  /** Tiles the area `from` of `source` over `to`. One tile starts at `origin`, which a fill passes. */
  copy(source: RangeState, from: Area, to: Area, origin: Position = topLeftOf(to)): RangeState {
    return this.#map((field, state, name) => field.copy?.(state, source.#states[name], { from, to, origin }));
  }

  /** Moves row `order[i]` to `i`, both counted from the area's top. Throws if a field forbids it. */
  sort(area: Area, order: ArrayLike<number>): RangeState {
    return this.#map((field, state) => field.sort?.(state, area, order));
  }

  /** Areas that cover every difference in one field, found lazily. */
  changes(other: RangeState, name: RangeFieldName): Iterable<Area> {
    const field: RangeField<unknown> = RANGE_FIELDS[name];
    const [before, after] = [this.#states[name], other.#states[name]];
    return before === after ? [] : field.changes(before, after);
  }

  differs(other: RangeState, name: RangeFieldName): boolean {
    return !this.changes(other, name)[Symbol.iterator]().next().done;
  }

  equals(other: RangeState): boolean {
    return this === other || ALL_FIELDS.every(([name]) => !this.differs(other, name));
  }

  /** About how many stored values are not shared with `before`: the memory cost of an undo step. */
  unsharedSize(before: RangeState): number {
    let size = 0;
    for (const [name, field] of ALL_FIELDS) {
      const [was, now] = [before.#states[name], this.#states[name]];
      if (was !== now) size += field.unsharedSize(was, now);
    }
    return size;
  }

  /** Where `change` returns `undefined`, the field is unchanged. */
  #map(change: (field: RangeField<unknown>, state: unknown, name: RangeFieldName) => unknown): RangeState {
    const states = { ...this.#states };
    for (const [name, field] of ALL_FIELDS) states[name] = change(field, states[name], name) ?? states[name];
    return ALL_FIELDS.every(([name]) => states[name] === this.#states[name]) ? this : new RangeState(states);
  }
}

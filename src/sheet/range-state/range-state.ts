import { type Area, type Position, topLeftOf, translate } from '../../formula/area.js';
import type { LoadContext, RangeField, Rewrite, Shift } from './field.js';
import { RANGE_FIELDS, type RangeFieldName, type StateOf } from './fields.js';
import { checkMembers } from './maps/saved-ranges.js';

type States = Readonly<Record<RangeFieldName, unknown>>;

const ALL_FIELDS = Object.entries(RANGE_FIELDS) as [RangeFieldName, RangeField<unknown>][];
const NO_STATES = Object.fromEntries(ALL_FIELDS.map(([name, field]) => [name, field.empty])) as States;

/** All that lies over the ranges of one sheet: a state for each kind. It never changes, so it is its own snapshot. */
export class RangeState {
  static readonly EMPTY: RangeState = new RangeState(NO_STATES);

  readonly #states: States;

  private constructor(states: States) {
    this.#states = states;
  }

  /** Reads what `save` gave, and throws at a member that is damaged or unknown. */
  static load(members: Readonly<Record<string, unknown>>, context: LoadContext): RangeState {
    checkMembers(members, Object.keys(RANGE_FIELDS));
    return ALL_FIELDS.reduce(
      (rangeState, [name]) =>
        members[name] === undefined ? rangeState : rangeState.withSaved(name, members[name], context),
      RangeState.EMPTY,
    );
  }

  /** The members of a sheet in the document, or those of a copy of `within`. Empty kinds have none. */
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

  /** Takes a kind's state as the document has it, and checks it. The xlsx script cannot build states of its own. */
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

  /** The half of a move that the source sheet sees. */
  cut(area: Area): RangeState {
    return this.#map((field, state) => field.cut?.(state, area));
  }

  /** The other half. `source` is as it was before the cut, and `rewrite` is for the formulas that arrive. */
  receive(source: RangeState, area: Area, to: Position, rewrite: Rewrite): RangeState {
    const tiling = { from: area, to: translate(area, to.row - area.top, to.column - area.left), origin: to };
    return this.#map((field, state, name) => {
      const arriving = source.#states[name];
      return field.receive
        ? field.receive(state, arriving, tiling, rewrite)
        : field.copy?.(state, arriving, tiling);
    });
  }

  /** Repeats the area `from` of `source` over `to`. One repeat starts at `origin`, which a fill gives. */
  copy(source: RangeState, from: Area, to: Area, origin: Position = topLeftOf(to)): RangeState {
    return this.#map((field, state, name) => field.copy?.(state, source.#states[name], { from, to, origin }));
  }

  /** Row `order[place]` of the area comes to `place`, both counted from its top. Throws if a kind forbids it. */
  sort(area: Area, order: ArrayLike<number>): RangeState {
    return this.#map((field, state) => field.sort?.(state, area, order));
  }

  /** Areas that cover all that differs in one kind. They are found as they are asked for. */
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

  /** About how many stored values it does not share with `before`: what keeping both costs. */
  weigh(before: RangeState): number {
    let weight = 0;
    for (const [name, field] of ALL_FIELDS) {
      const [was, now] = [before.#states[name], this.#states[name]];
      if (was !== now) weight += field.weigh(was, now);
    }
    return weight;
  }

  /** Where `change` gives `undefined`, the state stays. */
  #map(change: (field: RangeField<unknown>, state: unknown, name: RangeFieldName) => unknown): RangeState {
    const states = { ...this.#states };
    for (const [name, field] of ALL_FIELDS) states[name] = change(field, states[name], name) ?? states[name];
    return ALL_FIELDS.every(([name]) => states[name] === this.#states[name]) ? this : new RangeState(states);
  }
}

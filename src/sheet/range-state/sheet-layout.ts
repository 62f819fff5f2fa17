import { type Area, type Position, topLeftOf, translate } from '../../formula/area.js';
import type { Kind, LoadContext, Rewrite, Shift } from './kind.js';
import { type KindName, KINDS, type StateOf } from './kinds.js';
import { checkMembers } from './maps/saved-ranges.js';

type States = Readonly<Record<KindName, unknown>>;

const ALL_KINDS = Object.entries(KINDS) as [KindName, Kind<unknown>][];
const NO_STATES = Object.fromEntries(ALL_KINDS.map(([name, kind]) => [name, kind.empty])) as States;

/** All that lies over the ranges of one sheet: a state for each kind. It never changes, so it is its own snapshot. */
export class Layout {
  static readonly EMPTY: Layout = new Layout(NO_STATES);

  readonly #states: States;

  private constructor(states: States) {
    this.#states = states;
  }

  /** Reads what `save` gave, and throws at a member that is damaged or unknown. */
  static load(members: Readonly<Record<string, unknown>>, context: LoadContext): Layout {
    checkMembers(members, Object.keys(KINDS));
    return ALL_KINDS.reduce(
      (layout, [name]) =>
        members[name] === undefined ? layout : layout.withSaved(name, members[name], context),
      Layout.EMPTY,
    );
  }

  /** The members of a sheet in the document, or those of a copy of `within`. Empty kinds have none. */
  save(within?: Area): Record<string, unknown> {
    const members = ALL_KINDS.map(([name, kind]) => [name, kind.save(this.#states[name], within)]);
    return Object.fromEntries(members.filter(([, saved]) => saved !== undefined));
  }

  get fitsVersion1(): boolean {
    return ALL_KINDS.every(([name, kind]) => kind.isInVersion1 || !this.differs(Layout.EMPTY, name));
  }

  get<Name extends KindName>(name: Name): StateOf<Name> {
    return this.#states[name] as StateOf<Name>;
  }

  with<Name extends KindName>(name: Name, state: StateOf<Name>): Layout {
    return state === this.#states[name] ? this : new Layout({ ...this.#states, [name]: state });
  }

  /** Takes a kind's state as the document has it, and checks it. The xlsx script cannot build states of its own. */
  withSaved(name: KindName, saved: unknown, context: LoadContext): Layout {
    return this.with(name, KINDS[name].load(saved, name, context));
  }

  update<Name extends KindName>(name: Name, change: (state: StateOf<Name>) => StateOf<Name>): Layout {
    return this.with(name, change(this.get(name)));
  }

  shift(shift: Shift, rewrite: Rewrite): Layout {
    return this.#map((kind, state) => kind.shift?.(state, shift, rewrite));
  }

  /** For an edit elsewhere that changes references: on another sheet, or of a name. */
  rewrite(rewrite: Rewrite): Layout {
    return this.#map((kind, state) => kind.rewrite?.(state, rewrite));
  }

  /** The half of a move that the source sheet sees. */
  cut(area: Area): Layout {
    return this.#map((kind, state) => kind.cut?.(state, area));
  }

  /** The other half. `source` is as it was before the cut, and `rewrite` is for the formulas that arrive. */
  receive(source: Layout, area: Area, to: Position, rewrite: Rewrite): Layout {
    const tiling = { from: area, to: translate(area, to.row - area.top, to.column - area.left), origin: to };
    return this.#map((kind, state, name) => {
      const arriving = source.#states[name];
      return kind.receive
        ? kind.receive(state, arriving, tiling, rewrite)
        : kind.copy?.(state, arriving, tiling);
    });
  }

  /** Repeats the area `from` of `source` over `to`. One repeat starts at `origin`, which a fill gives. */
  copy(source: Layout, from: Area, to: Area, origin: Position = topLeftOf(to)): Layout {
    return this.#map((kind, state, name) => kind.copy?.(state, source.#states[name], { from, to, origin }));
  }

  /** Row `order[place]` of the area comes to `place`, both counted from its top. Throws if a kind forbids it. */
  sort(area: Area, order: ArrayLike<number>): Layout {
    return this.#map((kind, state) => kind.sort?.(state, area, order));
  }

  /** Areas that cover all that differs in one kind. They are found as they are asked for. */
  changes(other: Layout, name: KindName): Iterable<Area> {
    const kind: Kind<unknown> = KINDS[name];
    const [before, after] = [this.#states[name], other.#states[name]];
    return before === after ? [] : kind.changes(before, after);
  }

  differs(other: Layout, name: KindName): boolean {
    return !this.changes(other, name)[Symbol.iterator]().next().done;
  }

  equals(other: Layout): boolean {
    return this === other || ALL_KINDS.every(([name]) => !this.differs(other, name));
  }

  /** About how many stored values it does not share with `before`: what keeping both costs. */
  weigh(before: Layout): number {
    let weight = 0;
    for (const [name, kind] of ALL_KINDS) {
      const [was, now] = [before.#states[name], this.#states[name]];
      if (was !== now) weight += kind.weigh(was, now);
    }
    return weight;
  }

  /** Where `change` gives `undefined`, the state stays. */
  #map(change: (kind: Kind<unknown>, state: unknown, name: KindName) => unknown): Layout {
    const states = { ...this.#states };
    for (const [name, kind] of ALL_KINDS) states[name] = change(kind, states[name], name) ?? states[name];
    return ALL_KINDS.every(([name]) => states[name] === this.#states[name]) ? this : new Layout(states);
  }
}

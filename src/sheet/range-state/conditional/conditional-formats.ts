import type { Area, Position } from '../../../formula/area.js';
import type { Rewrite, Tiling } from '../kind.js';
import type { Group } from '../maps/cell-map.js';
import { RuleMap } from '../maps/rule-map.js';
import { sameData } from '../maps/same-data.js';
import { checkConditionalFormat } from './check-format.js';
import type { ConditionalFormat } from './types.js';

type Rules = RuleMap<ConditionalFormat>;

/** One rule over its cells, whose numbers are ranked together. Edits may have left its formulas uneven. */
export interface Layer {
  /** Stays the same through edits, so that cells which are moved or filled find their rule again. */
  readonly identity: object;
  readonly rules: Rules;
}

const NO_RULES: Rules = new RuleMap();

/** Checks a rule. Its formulas are written for `origin`, by default the first area's top left cell. */
function layerOf({ areas, value, origin }: Group<unknown> & { origin?: Position }): Layer {
  return { identity: {}, rules: NO_RULES.set(areas, checkConditionalFormat(value), origin) };
}

/** The conditional formats of a sheet. */
export class ConditionalFormats {
  static readonly EMPTY: ConditionalFormats = new ConditionalFormats([]);

  /** Where two set the same thing, the earlier holds. */
  readonly layers: readonly Layer[];
  /** Also those that have just lost their cells, which keep their turn for the other half of a move. */
  readonly #all: readonly Layer[];

  private constructor(layers: readonly Layer[]) {
    this.#all = layers;
    this.layers = layers.filter(({ rules }) => !rules.cells.isEmpty);
  }

  /** In order, with their formulas as written for the top left cell of the first area. */
  groups(within?: Area): Group<ConditionalFormat>[] {
    return this.layers.flatMap(({ rules }) => rules.groups(within));
  }

  /** Checks rules, and puts them before those that are there. */
  add(groups: readonly (Group<unknown> & { origin?: Position })[]): ConditionalFormats {
    return groups.length ? new ConditionalFormats([...groups.map(layerOf), ...this.layers]) : this;
  }

  clear(area: Area): ConditionalFormats {
    return this.map((rules) => rules.set([area], undefined));
  }

  map(change: (rules: Rules) => Rules): ConditionalFormats {
    const layers = this.#all.map((layer) => ({ ...layer, rules: change(layer.rules) }));
    return layers.every(({ rules }, place) => rules === this.#all[place].rules)
      ? this
      : new ConditionalFormats(layers);
  }

  /** Cells join the rule that they came from, where this sheet has it. With `rewrite` they are moved. */
  copy(source: ConditionalFormats, tiling: Tiling, rewrite?: Rewrite): ConditionalFormats {
    const arriving = source.layers.filter(({ rules }) => rules.cells.areas(tiling.from).length);
    if (!arriving.length) return this.clear(tiling.to);
    const unmatched = new Set(arriving);
    const layers = this.#all.map((layer) => {
      const match = [...unmatched].find((other) => isSameRule(layer, other, tiling.from));
      if (match) unmatched.delete(match);
      return { ...layer, rules: layer.rules.copy(match?.rules ?? NO_RULES, tiling, rewrite) };
    });
    for (const layer of unmatched)
      layers.push({ ...layer, rules: NO_RULES.copy(layer.rules, tiling, rewrite) });
    return new ConditionalFormats(layers.filter(({ rules }) => !rules.cells.isEmpty));
  }
}

/** A rule that went through the clipboard is known again by saying the same over the cells that were copied. */
function isSameRule(layer: Layer, other: Layer, copied: Area): boolean {
  if (layer.identity === other.identity) return true;
  const [here, there] = [layer, other].map(({ rules }) => rules.cells.areas(copied));
  return sameData(here, there);
}

import { type Area, areaOf, type Position } from '../../../formula/area.js';
import { MAX_COLUMNS } from '../../../formula/limits.js';
import type { Rewrite, Tiling } from '../field.js';
import type { AreaGroup } from '../maps/cell-map.js';
import { RuleMap } from '../maps/rule-map.js';
import { checkConditionalFormat } from './check-format.js';
import type { ConditionalFormat } from './types.js';

type Rules = RuleMap<ConditionalFormat>;

/** One rule over its cells, whose numbers are ranked together. After edits, its formulas may vary by cell. */
export interface Layer {
  /** Stable across edits, so that moved or filled cells rejoin their layer. */
  readonly identity: object;
  readonly rules: Rules;
}

const NO_RULES: Rules = new RuleMap();
const BLOCK_SIDE = 16;
const MAX_BLOCKS = 256;

/** Checks a rule. Its formulas are written for `origin`, by default the first area's top left cell. */
function layerOf({ areas, value, origin }: AreaGroup<unknown> & { origin?: Position }): Layer {
  return { identity: {}, rules: NO_RULES.set(areas, checkConditionalFormat(value), origin) };
}

function withRules(layer: Layer, rules: Rules): Layer {
  return rules === layer.rules ? layer : { ...layer, rules };
}

function cleared(rules: Rules, area: Area): Rules {
  return rules.mayIntersect(area) ? rules.set([area], undefined) : rules;
}

/** The conditional formats of a sheet. Immutable. */
export class ConditionalFormats {
  static readonly EMPTY: ConditionalFormats = new ConditionalFormats([]);

  /** In order of priority: where two set the same thing, the earlier wins. */
  readonly layers: readonly Layer[];
  /** Includes layers that a cut has just emptied, so that they keep their priority when the move completes. */
  readonly #all: readonly Layer[];
  readonly #byBlock = new Map<number, readonly Layer[]>();

  private constructor(layers: readonly Layer[]) {
    this.#all = layers;
    this.layers = layers.filter(({ rules }) => !rules.cells.isEmpty);
  }

  /** The rules by priority, with formulas written for the top left cell of the first area. */
  groups(within?: Area): AreaGroup<ConditionalFormat>[] {
    return this.layers.flatMap(({ rules }) => rules.groups(within));
  }

  /** Checks rules, and adds them at the highest priority. */
  add(groups: readonly (AreaGroup<unknown> & { origin?: Position })[]): ConditionalFormats {
    return groups.length ? new ConditionalFormats([...groups.map(layerOf), ...this.layers]) : this;
  }

  /** The layers that may apply to a cell. Files can have thousands, so the list is cached per block of cells. */
  layersNear(row: number, column: number): readonly Layer[] {
    const [top, left] = [row - (row % BLOCK_SIDE), column - (column % BLOCK_SIDE)];
    const key = top * MAX_COLUMNS + left;
    let layers = this.#byBlock.get(key);
    if (!layers) {
      const block = areaOf(top, left, top + BLOCK_SIDE - 1, left + BLOCK_SIDE - 1);
      if (this.#byBlock.size === MAX_BLOCKS) this.#byBlock.clear();
      this.#byBlock.set(key, (layers = this.layers.filter(({ rules }) => rules.mayIntersect(block))));
    }
    return layers;
  }

  layersIn(area: Area): Layer[] {
    return this.layers.filter(({ rules }) => rules.mayIntersect(area) && rules.cells.areas(area).length);
  }

  clear(area: Area): ConditionalFormats {
    return this.map((rules) => cleared(rules, area));
  }

  map(change: (rules: Rules) => Rules): ConditionalFormats {
    const layers = this.#all.map((layer) => withRules(layer, change(layer.rules)));
    return layers.every((layer, index) => layer === this.#all[index]) ? this : new ConditionalFormats(layers);
  }

  /**
   * Copied cells join the layer that they came from, if this sheet has it. The clipboard loses identities, so layers
   * also match by their content over the copied cells. With `rewrite`, the cells are moved.
   */
  copy(source: ConditionalFormats, tiling: Tiling, rewrite?: Rewrite): ConditionalFormats {
    const { from, to } = tiling;
    const arriving = source.layersIn(from);
    if (!arriving.length) return this.clear(to);
    const contentOf = ({ rules }: Layer): string => JSON.stringify(rules.cells.areas(from));
    const byIdentity = new Map(arriving.map((layer) => [layer.identity, layer]));
    const byContent = new Map(arriving.map((layer) => [contentOf(layer), layer]));
    const unmatched = new Set(arriving);
    const layers = this.#all.map((layer) => {
      const match =
        byIdentity.get(layer.identity) ?? (layer.rules.mayIntersect(from) && byContent.get(contentOf(layer)));
      const isJoined = match && unmatched.delete(match);
      return withRules(
        layer,
        isJoined ? layer.rules.copy(match.rules, tiling, rewrite) : cleared(layer.rules, to),
      );
    });
    for (const layer of unmatched) layers.push(withRules(layer, NO_RULES.copy(layer.rules, tiling, rewrite)));
    return new ConditionalFormats(layers.filter(({ rules }) => !rules.cells.isEmpty));
  }
}

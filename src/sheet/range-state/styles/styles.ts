import type { Area } from '../../../formula/area.js';
import { withCommas } from '../../../formula/limits.js';
import type { Tiling } from '../field.js';
import { CellMap } from '../maps/cell-map.js';
import { changedStyle, checkStyle } from './check-style.js';
import type { Style, StyleChange } from './types.js';

const MAX_STYLES = 65_000;

/** Interned styles by their JSON. Versions of a sheet share one pool, so it may hold unused styles. */
type StylePool = Map<string, Style>;

function intern(pool: StylePool, given: unknown): Style | undefined {
  const known = pool.get(JSON.stringify(given));
  if (known) return known;
  const style = checkStyle(given, 'style');
  if (!Object.keys(style).length) return undefined;
  const key = JSON.stringify(style);
  if (!pool.has(key)) pool.set(key, style);
  return pool.get(key);
}

/** The style of each cell. Equal styles are one frozen object, so they can be compared and cached by identity. */
export class Styles {
  static readonly EMPTY: Styles = new Styles(CellMap.empty(), undefined);

  readonly cells: CellMap<Style>;
  readonly #pool: StylePool | undefined;

  private constructor(cells: CellMap<Style>, pool: StylePool | undefined) {
    this.cells = cells;
    this.#pool = pool;
  }

  at(row: number, column: number): Style | undefined {
    return this.cells.at(row, column);
  }

  /** Checks a style, and replaces the areas' styles with it. */
  set(areas: Area | readonly Area[], style: Style | undefined): Styles {
    return this.#change((pool) => {
      const interned = style === undefined ? undefined : intern(pool, style);
      return [areas].flat().reduce((cells, area) => cells.set(area, interned), this.cells);
    });
  }

  /** Checks a change, and applies it to the existing styles. */
  merge(area: Area, change: StyleChange): Styles {
    checkStyle(change, 'style');
    return this.map(area, (style) => changedStyle(style, change));
  }

  /** Calls `change` once for each distinct style in the area, and checks its result. */
  map(area: Area, change: (style: Style | undefined) => unknown): Styles {
    return this.#change((pool) => mapStyles(this.cells, area, (style) => intern(pool, change(style))));
  }

  copy(source: Styles, tiling: Tiling): Styles {
    return this.#change((pool) => {
      const isForeign = source.#pool !== pool;
      const adopt = (style: Style | undefined): Style | undefined => style && intern(pool, style);
      return this.cells.copy(isForeign ? mapStyles(source.cells, tiling.from, adopt) : source.cells, tiling);
    });
  }

  /** `cells` must bring no new style. */
  withCells(cells: CellMap<Style>): Styles {
    return cells === this.cells ? this : new Styles(cells, this.#pool);
  }

  #change(change: (pool: StylePool) => CellMap<Style>): Styles {
    let pool = this.#pool ?? new Map<string, Style>();
    const cells = change(pool);
    if (cells === this.cells) return this;
    if (pool.size > MAX_STYLES) {
      pool = new Map(cells.groups().map(({ value }) => [JSON.stringify(value), value]));
      if (pool.size > MAX_STYLES)
        throw new RangeError(`A sheet has at most ${withCommas(MAX_STYLES)} distinct styles.`);
    }
    return new Styles(cells, pool);
  }
}

function mapStyles(
  cells: CellMap<Style>,
  area: Area,
  change: (style: Style | undefined) => Style | undefined,
): CellMap<Style> {
  const results = new Map<Style | undefined, Style | undefined>();
  return cells.update(area, (style) => {
    if (!results.has(style)) results.set(style, change(style));
    return results.get(style);
  });
}

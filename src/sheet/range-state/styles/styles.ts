import type { Area } from '../../../formula/area.js';
import { limitText } from '../../../formula/limits.js';
import type { Tiling } from '../field.js';
import { CellMap } from '../maps/cell-map.js';
import { changedStyle, checkStyle } from './check-style.js';
import type { Style, StyleChange } from './types.js';

const MAX_STYLES = 65_000;

/** Checked styles by their JSON. Versions of a sheet share one, so it may hold styles that are no longer used. */
type Palette = Map<string, Style>;

function intern(palette: Palette, given: unknown): Style | undefined {
  const known = palette.get(JSON.stringify(given));
  if (known) return known;
  const style = checkStyle(given, 'style');
  if (!Object.keys(style).length) return undefined;
  const key = JSON.stringify(style);
  if (!palette.has(key)) palette.set(key, style);
  return palette.get(key);
}

/** The style of each cell. Equal styles are one frozen object, so they can be compared and cached by identity. */
export class Styles {
  static readonly EMPTY: Styles = new Styles(CellMap.empty(), undefined);

  readonly cells: CellMap<Style>;
  readonly #palette: Palette | undefined;

  private constructor(cells: CellMap<Style>, palette: Palette | undefined) {
    this.cells = cells;
    this.#palette = palette;
  }

  at(row: number, column: number): Style | undefined {
    return this.cells.at(row, column);
  }

  /** Replaces the style of areas. It is checked. */
  set(areas: Area | readonly Area[], style: Style | undefined): Styles {
    return this.#change((palette) => {
      const interned = style === undefined ? undefined : intern(palette, style);
      return [areas].flat().reduce((cells, area) => cells.set(area, interned), this.cells);
    });
  }

  /** Lays a change over the styles that are there. It is checked. */
  merge(area: Area, change: StyleChange): Styles {
    checkStyle(change, 'style');
    return this.map(area, (style) => changedStyle(style, change));
  }

  /** `change` is asked once for each distinct style in the area, and what it gives is checked. */
  map(area: Area, change: (style: Style | undefined) => unknown): Styles {
    return this.#change((palette) => mapStyles(this.cells, area, (style) => intern(palette, change(style))));
  }

  copy(source: Styles, tiling: Tiling): Styles {
    return this.#change((palette) => {
      const isForeign = source.#palette !== palette;
      const adopt = (style: Style | undefined): Style | undefined => style && intern(palette, style);
      return this.cells.copy(isForeign ? mapStyles(source.cells, tiling.from, adopt) : source.cells, tiling);
    });
  }

  /** For a change of the cells that brings no new style. */
  withCells(cells: CellMap<Style>): Styles {
    return cells === this.cells ? this : new Styles(cells, this.#palette);
  }

  #change(change: (palette: Palette) => CellMap<Style>): Styles {
    let palette = this.#palette ?? new Map<string, Style>();
    const cells = change(palette);
    if (cells === this.cells) return this;
    if (palette.size > MAX_STYLES) {
      palette = new Map(cells.groups().map(({ value }) => [JSON.stringify(value), value]));
      if (palette.size > MAX_STYLES)
        throw new RangeError(`A sheet has at most ${limitText(MAX_STYLES)} distinct styles.`);
    }
    return new Styles(cells, palette);
  }
}

/** Asks `change` once for each distinct style in the area. */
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

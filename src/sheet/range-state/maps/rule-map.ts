import {
  type Area,
  boundingBox,
  intersect,
  type Position,
  topLeftOf,
  WHOLE_SHEET,
} from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import type { Axis, Rewrite, Shift, Tiling } from '../field.js';
import { type AreaGroup, CellMap } from './cell-map.js';
import { areaOfLines, spanOf } from './line-field.js';
import { mapFormulas, rebaseFormula } from './rule-formulas.js';
import { sameData } from './same-data.js';
import { lastOf, withSpan } from './shift-area.js';

const A1: Position = { row: 0, column: 0 };

/** The fraction at the sheet's end in which a reference may wrap or fall off without splitting a rule. */
const EDGE_FRACTION = 1 / 16;

function rebase<Rule>(rule: Rule, from: Position, to: Position): Rule {
  return mapFormulas(rule, (formula) => rebaseFormula(formula, from, to));
}

/** The last line of an area at which to sample a rewrite. Lines near the sheet's end are unrepresentative. */
function lastSample(axis: Axis, area: Area): number {
  const [first, last] = spanOf(axis, area);
  return clamp(Math.floor(lastOf(axis) * (1 - EDGE_FRACTION)), first, last);
}

/**
 * Rewrites the rules of cells that are about to move by `down` and `across`, by bisection. An edit changes references
 * uniformly on each side of a line, so an area whose corners agree is rewritten whole, and any other is halved.
 */
function rewriteWithin<Rule>(
  cells: CellMap<Rule>,
  within: Area,
  rewrite: Rewrite,
  down = 0,
  across = 0,
): CellMap<Rule> {
  const rewriteAt = (rule: Rule, from: Position): Rule => {
    const to = { row: from.row + down, column: from.column + across };
    return mapFormulas(rule, (formula) =>
      rebaseFormula(rewrite(rebaseFormula(formula, A1, from), from, to), to, A1),
    );
  };
  const visit = (area: Area, rule: Rule): void => {
    const first = rewriteAt(rule, topLeftOf(area));
    const [row, column] = [lastSample('rows', area), lastSample('columns', area)];
    const agreesAt = (corner: Position): boolean => sameData(first, rewriteAt(rule, corner));
    const agreesDown =
      agreesAt({ row, column: area.left }) &&
      sameData(rewriteAt(rule, { row: area.top, column }), rewriteAt(rule, { row, column }));
    if (agreesDown && agreesAt({ row: area.top, column })) {
      if (first !== rule) cells = cells.set(area, first);
      return;
    }
    const axis = agreesDown ? 'columns' : 'rows';
    const [start, end] = spanOf(axis, area);
    const middle = (start + lastSample(axis, area)) >> 1;
    visit(withSpan(axis, area, start, middle), rule);
    visit(withSpan(axis, area, middle + 1, end), rule);
  };
  for (const [area, rule] of cells.areas(within)) visit(area, rule);
  return cells;
}

/**
 * An immutable map from cells to rules: plain data whose formulas may have relative references. Formulas are stored
 * relative to A1, so one value serves all of a rule's cells, and is copied and sorted like any other.
 */
export class RuleMap<Rule> {
  readonly cells: CellMap<Rule>;
  #bounds: Area | undefined;

  constructor(cells: CellMap<Rule> = CellMap.empty()) {
    this.cells = cells;
  }

  /** Tests the bounding box of the cells that have a rule, so false positives are possible. */
  mayIntersect(area: Area): boolean {
    if (this.cells.isEmpty) return false;
    this.#bounds ??= this.cells
      .areas()
      .map(([part]) => part)
      .reduce(boundingBox);
    return !!intersect(this.#bounds, area);
  }

  /** A cell's rule, with formulas written for that cell. */
  at(row: number, column: number): Rule | undefined {
    return rebase(this.cells.at(row, column), A1, { row, column });
  }

  /** Each distinct rule, with its formulas as written for the top left cell of its first area. */
  groups(within?: Area): AreaGroup<Rule>[] {
    return this.cells
      .groups(within)
      .map(({ areas, value }) => ({ areas, value: rebase(value, A1, topLeftOf(areas[0])) }));
  }

  /** Takes a checked rule. Its formulas are written for `origin`, by default the first area's top left cell. */
  set(areas: readonly Area[], rule: Rule | undefined, origin: Position = topLeftOf(areas[0])): RuleMap<Rule> {
    const stored = rebase(rule, origin, A1);
    return this.withCells(areas.reduce((cells, area) => cells.set(area, stored), this.cells));
  }

  shift(shift: Shift, rewrite: Rewrite): RuleMap<Rule> {
    const { axis, index, count } = shift;
    const last = lastOf(axis);
    const staying = areaOfLines(axis, 0, index - 1);
    const moving =
      count > 0 ? areaOfLines(axis, index, last - count) : areaOfLines(axis, index - count, last);
    const [down, across] = axis === 'rows' ? [count, 0] : [0, count];
    const cells = rewriteWithin(rewriteWithin(this.cells, staying, rewrite), moving, rewrite, down, across);
    return this.withCells(cells.shift(shift));
  }

  rewrite(rewrite: Rewrite): RuleMap<Rule> {
    return this.withCells(rewriteWithin(this.cells, WHOLE_SHEET, rewrite));
  }

  /** With `rewrite` the rules are moved, not copied: their references still name the same cells. */
  copy(source: RuleMap<Rule>, tiling: Tiling, rewrite?: Rewrite): RuleMap<Rule> {
    const { from, to } = tiling;
    const arriving = rewrite
      ? rewriteWithin(source.cells, from, rewrite, to.top - from.top, to.left - from.left)
      : source.cells;
    return this.withCells(this.cells.copy(arriving, tiling));
  }

  withCells(cells: CellMap<Rule>): RuleMap<Rule> {
    return cells === this.cells ? this : new RuleMap(cells);
  }
}

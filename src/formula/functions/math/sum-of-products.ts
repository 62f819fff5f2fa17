import { Summary } from '../../arithmetic/summary.js';
import { cachedTotal, summing } from '../../caches/block-results.js';
import { cachedSummary } from '../../caches/range-index.js';
import type { Context } from '../../context.js';
import type { ValueGrid } from '../../value-grid.js';
import type { Value } from '../../value.js';
import type { Arithmetic } from '../../workbook-structure.js';
import { ensure } from '../domain.js';
import { checkedSummary } from '../numbers.js';
import { Mask } from '../query/mask.js';
import { countMatches, type Summand, totalMatches } from '../query/matches.js';
import { projectGrid } from '../query/projection.js';

function factorOf(value: Value): number {
  return typeof value === 'number' ? value : 0;
}

/** Rows after the last varying one all repeat it, so their count is one more factor of its products. */
function addProducts(total: Summary, grids: readonly ValueGrid[]): void {
  const lastVarying = Math.max(...grids.map((grid) => grid.varyingRows())) - 1;
  const factors: number[] = [];
  grids[0].each((value, row, column) => {
    if (row > lastVarying) return true;
    if (!factorOf(value)) return false;
    factors[0] = value as number;
    for (let index = 1; index < grids.length; index++)
      factors[index] = factorOf(grids[index].at(row, column));
    if (row === lastVarying) factors[grids.length] = grids[0].rows - row;
    total.addProduct(factors);
    return false;
  });
}

function isZeroingMask(grid: ValueGrid): grid is Mask {
  return grid instanceof Mask && factorOf(grid.otherwise) === 0;
}

/**
 * A mask is a lazy array, such as `(A:A="x")*B:B`: it is its projection (B) where its clauses (A is "x") hold, and here
 * 0 elsewhere. So only the cells that meet every mask's clauses are read.
 */
function productsUnderMasks(grids: ValueGrid[], arithmetic: Arithmetic): Summary {
  const clauses = grids.filter(isZeroingMask).flatMap((mask) => mask.clauses);
  const projections = grids.map((grid) => (isZeroingMask(grid) ? grid.projection : projectGrid(grid)));
  const factorsAt = (row: number, column: number): number[] =>
    projections.map((projection) => factorOf(projection.at(row, column)));
  const summand: Summand = {
    grids: projections.flatMap((projection) => projection.grids),
    name: projections.map(({ name }) => name).join(),
    add: (summary, row, column) => summary.addProduct(factorsAt(row, column)),
  };
  if (summand.grids.length) return totalMatches(clauses, summand, arithmetic);
  // No factor reads a grid, so every match has the same product.
  const total = new Summary(arithmetic);
  total.addProduct([...factorsAt(0, 0), countMatches(clauses)]);
  return total;
}

export function sumOfProducts(this: Context, ...grids: ValueGrid[]): number {
  const { arithmetic } = this;
  const [first] = grids;
  if (grids.length === 1) return checkedSummary(first, arithmetic).sum;
  for (const grid of grids) {
    ensure(
      grid.rows === first.rows && grid.columns === first.columns,
      'The arrays must be the same size.',
      '#VALUE!',
    );
    const { error } = cachedSummary(grid);
    if (error) throw error;
  }
  if (grids.some(isZeroingMask)) return productsUnderMasks(grids, arithmetic).sum;
  return cachedTotal(grids, summing('products', arithmetic, addProducts)).sum;
}

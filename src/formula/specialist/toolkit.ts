// The specialist functions import the engine only through this module. Their script bundle omits it and receives
// the main script's copy, so that the two share every class and all state.
export { cached } from '../../format/cache.js';
export { add } from '../arithmetic/operations.js';
export { Summary } from '../arithmetic/summary.js';
export { denoise, quote, toNumber, toText } from '../coerce.js';
export type { Context } from '../context.js';
export { daysInMonth, serialOf } from '../date-serial.js';
export type { Definition } from '../declaration.js';
export { withAlias } from '../functions/alias.js';
export { bitsOf, fromBase, toBase } from '../functions/bases/index.js';
export { checkBounds } from '../functions/check-bounds.js';
export { parseCriterion } from '../functions/criteria/criterion.js';
export { dayOf, partsOf } from '../functions/dates/day.js';
export { days360, yearFraction } from '../functions/dates/spans.js';
export { ensure, nonZero, notNegative, positive, within } from '../functions/domain.js';
export { annuity, growth } from '../functions/finance/compounding.js';
export { solveRate } from '../functions/finance/solve-rate.js';
export { ofAngle } from '../functions/math/elementary.js';
export { countWays } from '../functions/math/integers.js';
export { checkedSummary, numbersOf, productOf, sumOf } from '../functions/numbers.js';
export {
  centralRatio as normalCentralRatio,
  cumulative as normalCumulative,
  density as normalDensity,
  inverse as normalInverse,
} from '../functions/statistics/normal.js';
export { pairsOf } from '../functions/statistics/moments.js';
export { deviationsOf, dotProduct } from '../functions/statistics/spread.js';
export { atLeastOne, meanOf } from '../functions/statistics/totals.js';
export { strict, strictNumber, strictValue } from '../functions/strict.js';
export { ValueGrid, Matrix, type Operand, type Reference, toGrid } from '../value-grid.js';
export { withCommas, MAX_TEXT_LENGTH } from '../limits.js';
export type { Arithmetic } from '../workbook-structure.js';
export { normalizeResult, TOO_LONG } from '../result.js';
export { CellError, fail, type Value } from '../value.js';
export { provideSpecialist } from './registry.js';

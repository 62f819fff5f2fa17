// Least squares by modified Gram–Schmidt in 31 digits, so that badly conditioned data still leaves a double's 16.
import { add, divide, multiply, negate, scaleOf, type Wide, wide, WideVector } from '../numerics/wide.js';
import { ensure, sumOf } from '../toolkit.js';

/** A few seconds' work: observations × variables². */
const MAX_WORK = 2e8;
/** A column that the earlier ones explain to within the rounding of their values adds nothing. */
const ROUNDING = 2 ** -50;
/** A term this far below the others is the rounding of the wide arithmetic, and stands for 0. */
const NOISE = 2 ** -72;

export interface Fit {
  /** One for each column. That of a column which the earlier ones explain is 0. */
  coefficients: number[];
  /** The standard errors of the coefficients. */
  errors: number[];
  /** The sum of squares that each column explains beyond the earlier ones. */
  explained: number[];
  residual: number;
  degrees: number;
  /** The fitted value, given one number for each column. */
  predict(point: number[]): number;
}

/** What is left of a column without its parts along the earlier ones. */
interface Remainder {
  values: WideVector;
  /** The multiples of the original columns that make it. */
  recipe: WideVector;
  square: Wide;
  /** The sum of squares of the part along each earlier column, by that column's index. */
  removed: number[];
}

function remainderOf(values: WideVector, recipe: WideVector, basis: Map<number, Remainder>): Remainder {
  const removed: number[] = [];
  for (const [index, earlier] of basis) {
    const factor = negate(divide(values.dot(earlier.values), earlier.square));
    values.addMultiple(earlier.values, factor);
    recipe.addMultiple(earlier.recipe, factor);
    removed[index] = multiply(multiply(factor, factor), earlier.square).high;
  }
  return { values, recipe, square: values.dot(values), removed };
}

export function leastSquares(columns: number[][], ys: number[]): Fit {
  const count = columns.length;
  ensure(
    (ys.length + count) * count ** 2 <= MAX_WORK,
    'There are too many observations and variables to fit.',
  );
  const scales = [...columns, ys].map(scaleOf);
  const vectors = [...columns, ys].map(
    (column, index) => new WideVector(column.map((x) => x / scales[index])),
  );
  const lengths = vectors.map((vector) => Math.sqrt(vector.dot(vector).high));
  const basis = new Map<number, Remainder>();
  const reduce = (index: number): Remainder =>
    remainderOf(vectors[index], WideVector.unit(count + 1, index), basis);
  const termSize = (recipe: WideVector, index: number): number =>
    lengths[index] * Math.abs(recipe.highs[index]);
  const totalSize = (recipe: WideVector): number => sumOf(lengths, (_, index) => termSize(recipe, index));

  for (let index = 0; index < count; index++) {
    const remainder = reduce(index);
    if (Math.sqrt(remainder.square.high) > ROUNDING * totalSize(remainder.recipe))
      basis.set(index, remainder);
  }
  const misfit = reduce(count);
  const scale = scales[count];
  const degrees = ys.length - basis.size;
  const noise = NOISE * totalSize(misfit.recipe);
  const residual = Math.sqrt(misfit.square.high) > noise ? misfit.square.high : 0;
  const weights = columns.map((_, index) =>
    termSize(misfit.recipe, index) > noise
      ? multiply(misfit.recipe.at(index), wide(-scale / scales[index]))
      : wide(0),
  );
  const errorOf = (index: number): number => {
    const spread = sumOf(
      [...basis.values()].map(({ recipe, square }) => recipe.highs[index] ** 2 / square.high),
    );
    return degrees && (Math.sqrt((spread * residual) / degrees) * scale) / scales[index];
  };
  return {
    coefficients: weights.map(({ high }) => high),
    errors: columns.map((_, index) => errorOf(index)),
    explained: columns.map((_, index) => (misfit.removed[index] ?? 0) * scale * scale),
    residual: residual * scale * scale,
    degrees,
    predict: (point) => weights.map((weight, index) => multiply(weight, wide(point[index]))).reduce(add).high,
  };
}

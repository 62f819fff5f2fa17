// Least squares by modified Gram–Schmidt in double-double, so that ill-conditioned data still leaves 16 digits.
import { ensure, sumOf } from '../toolkit.js';
import { add, dd, DDVector, divide, type DoubleDouble, multiply, negate, scaleOf } from './double-double.js';

/** A few seconds' work: observations × variables². */
const MAX_WORK = 2e8;
/** The relative tolerance within which a column is collinear with earlier ones, and is dropped. */
const ROUNDING = 2 ** -50;
/** A term this far below the others is double-double rounding error, and counts as 0. */
const NOISE = 2 ** -72;

export interface Fit {
  /** One per column; 0 for a column that is collinear with earlier ones. */
  coefficients: number[];
  standardErrors: number[];
  /** The sum of squares that each column explains beyond the earlier ones. `residual` is the unexplained sum. */
  explained: number[];
  residual: number;
  degrees: number;
  /** The fitted value, given one number per column. */
  predict(point: number[]): number;
}

/** A column minus its projections onto the earlier columns. */
interface Residual {
  values: DDVector;
  /** The multiples of the original columns that add up to `values`. */
  multiples: DDVector;
  square: DoubleDouble;
  /** The sum of squares of each projection, by the earlier column's index. */
  removed: number[];
}

function orthogonalize(values: DDVector, multiples: DDVector, basis: Map<number, Residual>): Residual {
  const removed: number[] = [];
  for (const [index, earlier] of basis) {
    const factor = negate(divide(values.dot(earlier.values), earlier.square));
    values.addMultiple(earlier.values, factor);
    multiples.addMultiple(earlier.multiples, factor);
    removed[index] = multiply(multiply(factor, factor), earlier.square).high;
  }
  return { values, multiples, square: values.dot(values), removed };
}

export function leastSquares(columns: number[][], ys: number[]): Fit {
  const count = columns.length;
  ensure(
    (ys.length + count) * count ** 2 <= MAX_WORK,
    'There are too many observations and variables to fit.',
  );
  const scales = [...columns, ys].map(scaleOf);
  const vectors = [...columns, ys].map((column, index) => new DDVector(column.map((x) => x / scales[index])));
  const lengths = vectors.map((vector) => Math.sqrt(vector.dot(vector).high));
  const basis = new Map<number, Residual>();
  const reduce = (index: number): Residual =>
    orthogonalize(vectors[index], DDVector.unit(count + 1, index), basis);
  const termSize = (multiples: DDVector, index: number): number =>
    lengths[index] * Math.abs(multiples.highs[index]);
  const totalSize = (multiples: DDVector): number => sumOf(lengths, (_, index) => termSize(multiples, index));

  for (let index = 0; index < count; index++) {
    const part = reduce(index);
    if (Math.sqrt(part.square.high) > ROUNDING * totalSize(part.multiples)) basis.set(index, part);
  }
  const misfit = reduce(count);
  const scale = scales[count];
  const degrees = ys.length - basis.size;
  const noise = NOISE * totalSize(misfit.multiples);
  const residual = Math.sqrt(misfit.square.high) > noise ? misfit.square.high : 0;
  const weights = columns.map((_, index) =>
    termSize(misfit.multiples, index) > noise
      ? multiply(misfit.multiples.at(index), dd(-scale / scales[index]))
      : dd(0),
  );
  const errorOf = (index: number): number => {
    const spread = sumOf(
      [...basis.values()].map(({ multiples, square }) => multiples.highs[index] ** 2 / square.high),
    );
    return degrees && (Math.sqrt((spread * residual) / degrees) * scale) / scales[index];
  };
  return {
    coefficients: weights.map(({ high }) => high),
    standardErrors: columns.map((_, index) => errorOf(index)),
    explained: columns.map((_, index) => (misfit.removed[index] ?? 0) * scale * scale),
    residual: residual * scale * scale,
    degrees,
    predict: (point) => weights.map((weight, index) => multiply(weight, dd(point[index]))).reduce(add).high,
  };
}

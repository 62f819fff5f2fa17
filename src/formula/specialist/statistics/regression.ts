import { numberRows, requireNumbers, transposed } from '../numerics/grid-numbers.js';
import { type Fit, leastSquares } from '../numerics/least-squares.js';
import {
  atLeastOne,
  CellError,
  type Definition,
  ensure,
  Matrix,
  normalizeResult,
  pairsOf,
  positive,
  sumOf,
  type Value,
  type ValueGrid,
} from '../toolkit.js';

const UNUSED = new CellError('#N/A', 'This place in the table of statistics is not used.');

/** The transform that makes the ys linear in the xs, and its inverse. */
interface Curve {
  linearize(y: number): number;
  restore(fitted: number): number;
}

const LINE: Curve = { linearize: (y) => y, restore: (fitted) => fitted };
const EXPONENTIAL: Curve = { linearize: (y) => Math.log(positive(y, 'known ys')), restore: Math.exp };

/** Whether each variable is a column of the xs or a row, or all the xs are one variable. */
type Orientation = 'columns' | 'rows' | 'single';

function orientationOf(ys: ValueGrid, xs: ValueGrid): Orientation {
  if (xs.rows === ys.rows && xs.columns === ys.columns) return 'single';
  if (ys.columns === 1 && xs.rows === ys.rows) return 'columns';
  ensure(ys.rows === 1 && xs.columns === ys.columns, 'The known xs and ys do not match in size.', '#REF!');
  return 'rows';
}

function variablesOf(xs: ValueGrid, orientation: Orientation): number[][] {
  if (orientation === 'single') return [requireNumbers(xs)];
  return orientation === 'rows' ? numberRows(xs) : transposed(numberRows(xs));
}

/** 1, 2, 3… in the shape of the ys. */
function defaultXs({ rows, columns }: ValueGrid): ValueGrid {
  return Matrix.build(rows, columns, (row, column) => row * columns + column + 1);
}

/** The first column is the intercept's. Without a constant it is all zeros, and drops out. */
function fitOf(curve: Curve, ys: ValueGrid, xs: ValueGrid, hasConstant: boolean): Fit {
  const variables = variablesOf(xs, orientationOf(ys, xs));
  const targets = requireNumbers(ys).map(curve.linearize);
  return leastSquares([targets.map(() => +hasConstant), ...variables], targets);
}

/** Excel lists the last variable first and the constant last. */
function statisticsOf(curve: Curve, fit: Fit, hasConstant: boolean, observations: number): Value[][] {
  const { coefficients, standardErrors, residual, degrees } = fit;
  const explained = sumOf(fit.explained.slice(1));
  const variance = degrees && residual / degrees;
  return [
    coefficients.map(curve.restore).reverse(),
    standardErrors.map((error, index) => (index || hasConstant ? error : UNUSED)).reverse(),
    [residual ? explained / (explained + residual) : 1, Math.sqrt(variance)],
    [explained / (observations - degrees - +hasConstant) / variance, degrees],
    [explained, residual],
  ];
}

function estimate(
  curve: Curve,
): (ys: ValueGrid, xs?: ValueGrid, hasConstant?: boolean, withStatistics?: boolean) => Matrix {
  return (ys, xs = defaultXs(ys), hasConstant = true, withStatistics = false) => {
    const table = statisticsOf(curve, fitOf(curve, ys, xs, hasConstant), hasConstant, ys.rows * ys.columns);
    return Matrix.build(withStatistics ? table.length : 1, table[0].length, (row, column) =>
      normalizeResult(table[row][column] ?? UNUSED),
    );
  };
}

function forecast(
  curve: Curve,
): (ys: ValueGrid, xs?: ValueGrid, newXs?: ValueGrid, hasConstant?: boolean) => Matrix {
  return (ys, xs = defaultXs(ys), newXs = xs, hasConstant = true) => {
    const { predict, coefficients } = fitOf(curve, ys, xs, hasConstant);
    const orientation = orientationOf(ys, xs);
    const variables = variablesOf(newXs, orientation);
    ensure(
      variables.length === coefficients.length - 1,
      'The new xs need the variables of the known xs.',
      '#REF!',
    );
    const columns = orientation === 'columns' ? 1 : newXs.columns;
    return Matrix.build(orientation === 'rows' ? 1 : newXs.rows, columns, (row, column) =>
      normalizeResult(
        curve.restore(predict([1, ...variables.map((variable) => variable[row * columns + column])])),
      ),
    );
  };
}

function standardError(knownYs: ValueGrid, knownXs: ValueGrid): number {
  const [ys, xs] = pairsOf(knownYs, knownXs);
  const { residual, degrees } = leastSquares([xs.map(() => 1), xs], ys);
  ensure(degrees === atLeastOne(ys.length - 2), 'The known xs cannot all be the same.', '#DIV/0!');
  return Math.sqrt(residual / degrees);
}

const FITTED = '(known_ys:array, [known_xs:array=], [constant:boolean=], [statistics:boolean])';
const PROJECTED = '(known_ys:array, [known_xs:array=], [new_xs:array=], [constant:boolean=])';
const GIVES_ARRAY = { gives: 'array' } as const;

export const REGRESSION: Definition[] = [
  [
    `LINEST${FITTED}`,
    'The coefficients of the linear fit, last variable first.',
    estimate(LINE),
    GIVES_ARRAY,
  ],
  [
    `LOGEST${FITTED}`,
    'The bases of the exponential fit, last variable first.',
    estimate(EXPONENTIAL),
    GIVES_ARRAY,
  ],
  [`TREND${PROJECTED}`, 'Values along the linear fit.', forecast(LINE), GIVES_ARRAY],
  [`GROWTH${PROJECTED}`, 'Values along the exponential fit.', forecast(EXPONENTIAL), GIVES_ARRAY],
  [
    'STEYX(known_ys:array, known_xs:array)',
    'The standard error of the ys about the line of best fit.',
    standardError,
  ],
];

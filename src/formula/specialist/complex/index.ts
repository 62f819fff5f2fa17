import {
  type Definition,
  ensure,
  nonZero,
  type Operand,
  strict,
  sumOf,
  toText,
  type Value,
  ValueGrid,
} from '../toolkit.js';
import {
  type Complex,
  cosh,
  coth,
  csch,
  divide,
  exp,
  log,
  multiply,
  overI,
  power,
  scaled,
  sech,
  sinh,
  sqrt,
  tanh,
  timesI,
} from './arithmetic.js';
import { ComplexNotation } from './notation.js';

function realValued(name: string, what: string, apply: (z: Complex) => number): Definition {
  return strict([
    `${name}(complex:value)`,
    `The ${what} of a complex number.`,
    (value: Value): number => apply(new ComplexNotation().read(value)),
  ]);
}

function onValues(apply: (...numbers: Complex[]) => Complex): (...values: Value[]) => string {
  return (...values) => {
    const notation = new ComplexNotation();
    return notation.write(apply(...values.map((value) => notation.read(value))));
  };
}

function unary(name: string, what: string, apply: (z: Complex) => Complex): Definition {
  return strict([`${name}(complex:value)`, `The ${what} of a complex number.`, onValues(apply)]);
}

/** Blanks in a range are skipped, but a single blank cell is 0. */
function onLists(combine: (numbers: Complex[]) => Complex): (...operands: Operand[]) => string {
  return (...operands) => {
    const notation = new ComplexNotation();
    const numbers: Complex[] = [];
    const take = (value: Value): void => void numbers.push(notation.read(value));
    for (const operand of operands) {
      if (!(operand instanceof ValueGrid)) take(operand);
      else if (operand.rows * operand.columns === 1) take(operand.at(0, 0));
      else operand.each(take);
    }
    return notation.write(numbers.length ? combine(numbers) : [0, 0]);
  };
}

function sum(numbers: Complex[]): Complex {
  return [sumOf(numbers.map(([real]) => real)), sumOf(numbers.map(([, imaginary]) => imaginary))];
}

function fromParts(real: number, imaginary: number, letter: Value = null): string {
  const suffix = toText(letter) || 'i';
  ensure(suffix === 'i' || suffix === 'j', 'The suffix must be "i" or "j".', '#VALUE!');
  return new ComplexNotation(suffix).write([real, imaginary]);
}

export const COMPLEX: Definition[] = [
  strict([
    'COMPLEX(real, imaginary, [suffix:value])',
    'A complex number, as a text such as 3+4i.',
    fromParts,
  ]),
  realValued('IMREAL', 'real part', ([real]) => real),
  realValued('IMAGINARY', 'imaginary part', ([, imaginary]) => imaginary),
  realValued('IMABS', 'absolute value', (z) => Math.hypot(...z)),
  realValued('IMARGUMENT', 'angle in radians', ([real, imaginary]) => {
    nonZero(real || imaginary, 'complex number');
    return Math.atan2(imaginary, real);
  }),
  ['IMSUM(complex:raw, ...)', 'The sum of complex numbers.', onLists(sum)],
  [
    'IMPRODUCT(complex:raw, ...)',
    'The product of complex numbers.',
    onLists((numbers) => numbers.reduce(multiply)),
  ],
  strict([
    'IMSUB(complex1:value, complex2:value)',
    'The difference of two complex numbers.',
    onValues((first, second) => sum([first, scaled(second, -1)])),
  ]),
  strict(['IMDIV(complex1:value, complex2:value)', 'The quotient of two complex numbers.', onValues(divide)]),
  strict([
    'IMPOWER(complex:value, power)',
    'A complex number raised to a power.',
    (value: Value, exponent: number): string => onValues((z) => power(z, exponent))(value),
  ]),
  unary('IMCONJUGATE', 'conjugate', ([real, imaginary]) => [real, -imaginary]),
  unary('IMSQRT', 'square root', sqrt),
  unary('IMEXP', 'exponential', exp),
  unary('IMLN', 'natural logarithm', log),
  unary('IMLOG10', 'logarithm to base 10', (z) => divide(log(z), [Math.LN10, 0])),
  unary('IMLOG2', 'logarithm to base 2', (z) => divide(log(z), [Math.LN2, 0])),
  unary('IMSIN', 'sine', (z) => overI(sinh(timesI(z)))),
  unary('IMCOS', 'cosine', (z) => cosh(timesI(z))),
  unary('IMTAN', 'tangent', (z) => overI(tanh(timesI(z)))),
  unary('IMCOT', 'cotangent', (z) => timesI(coth(timesI(z)))),
  unary('IMSEC', 'secant', (z) => sech(timesI(z))),
  unary('IMCSC', 'cosecant', (z) => timesI(csch(timesI(z)))),
  unary('IMSINH', 'hyperbolic sine', sinh),
  unary('IMCOSH', 'hyperbolic cosine', cosh),
  unary('IMSECH', 'hyperbolic secant', sech),
  unary('IMCSCH', 'hyperbolic cosecant', csch),
];

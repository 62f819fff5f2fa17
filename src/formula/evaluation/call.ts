import { broadcast } from './broadcast.js';
import { toBoolean, toNumber, toText } from '../coerce.js';
import type { Context } from '../context.js';
import {
  type Declaration,
  type Lazy,
  type Parameter,
  parameterAt,
  type ParameterType,
} from '../declaration.js';
import { Grid, type Operand, Reference, toGrid, unwrap } from '../grid.js';
import { Lambda } from '../lambda.js';
import { checkResult } from '../result.js';
import { caught, CellError, fail, type Value } from '../value.js';

type Coercion = (operand: never) => unknown;

function notError<T extends Operand>(operand: T): T {
  if (operand instanceof CellError) throw operand;
  return operand;
}

const unchanged = (operand: unknown): unknown => operand;

const SINGLE_VALUES: Partial<Record<ParameterType, Coercion>> = {
  number: toNumber,
  integer: (value: Value) => Math.trunc(toNumber(value)),
  text: toText,
  boolean: toBoolean,
  value: notError,
  any: unchanged,
};

const WHOLE_OPERANDS: Partial<Record<ParameterType, Coercion>> = {
  grid: (operand: Operand) => toGrid(notError(operand)),
  list: (operand: Operand) => toGrid(notError(operand)),
  function: (operand: Operand) =>
    operand instanceof Lambda ? operand : (notError(operand), fail('#VALUE!', 'A LAMBDA is needed.')),
  place: (operand: Operand) => toGrid(notError(operand)),
  reference: (operand: Operand) =>
    notError(operand) instanceof Reference
      ? operand
      : fail('#VALUE!', 'A range of cells is needed, not a value.'),
};

export function takesSingleValue(parameter: Parameter): boolean {
  return parameter.type in SINGLE_VALUES;
}

/** Throws when a function cannot take that many arguments. */
export function checkArity(declaration: Declaration, count: number): void {
  const { name, signature, parameters, repeating } = declaration;
  const required = parameters.filter((parameter) => !parameter.optional).length;
  const endsInsideGroup =
    count > parameters.length &&
    (count - parameters.length) % repeating > 0 &&
    !parameterAt(declaration, count)!.optional;
  const problem =
    count < required || endsInsideGroup
      ? 'few'
      : count > parameters.length && !repeating
        ? 'many'
        : undefined;
  if (problem) fail('#ERROR!', `Too ${problem} arguments for ${name}: write ${signature}.`);
}

const blank: Lazy = () => null;

/** Binds a function to its compiled arguments; `undefined` is one left empty. */
export function compileCall(
  declaration: Declaration,
  args: readonly (Lazy | undefined)[],
  context: Context,
): Lazy {
  const implementation = declaration.implementation as (...args: unknown[]) => Operand;
  const parameters = args.map((_, index) => parameterAt(declaration, index)!);
  const absent = args.map((argument, index) => !argument && parameters[index].emptyIsAbsent);
  const single = parameters.map((parameter, index) => !absent[index] && takesSingleValue(parameter));
  const coercions = parameters.map(({ type }, index) =>
    absent[index] ? unchanged : (SINGLE_VALUES[type] ?? WHOLE_OPERANDS[type] ?? unchanged),
  ) as ((operand: unknown) => unknown)[];
  const sources = args.map((argument = blank, index): (() => unknown) =>
    absent[index] ? () => undefined : parameters[index].type === 'lazy' ? () => argument : argument,
  );

  // IF, IFERROR and IFNA fill whole columns and have nothing to coerce, so they are called with no list of operands.
  if (
    /^raw(,lazy){1,2}$/.test(declaration.parameters.map(({ type }) => type).join()) &&
    !declaration.repeating
  ) {
    const [first, second, third] = args.map((argument) => argument ?? blank);
    return () => {
      try {
        return implementation.call(context, first(), second, third);
      } catch (thrown) {
        return caught(thrown);
      }
    };
  }

  /** Coerces the operands in place. */
  const invoke = (operands: unknown[]): Operand => {
    for (let index = 0; index < operands.length; index++) operands[index] = coercions[index](operands[index]);
    const result = checkResult(implementation.apply(context, operands));
    if (declaration.date === 'always' && typeof result === 'number') context.markDate(result);
    return result;
  };

  const invokeForEach = (operands: unknown[]): Operand =>
    broadcast(
      operands.filter((_, index) => single[index]) as Operand[],
      (values) => {
        let next = 0;
        const result = invoke(operands.map((operand, index) => (single[index] ? values[next++] : operand)));
        return result instanceof Grid ? result.at(0, 0) : result;
      },
      declaration.volatile,
    );

  return () => {
    const operands = new Array<unknown>(sources.length);
    let overArrays = false;
    try {
      for (let index = 0; index < sources.length; index++) {
        let operand = sources[index]();
        if (single[index] && typeof operand === 'object') {
          operand = unwrap(operand as Operand);
          overArrays ||= operand instanceof Grid;
        }
        operands[index] = operand;
      }
      return overArrays ? invokeForEach(operands) : invoke(operands);
    } catch (thrown) {
      return caught(thrown);
    }
  };
}

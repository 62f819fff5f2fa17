import { type Declaration, type Lazy, type Parameter, parameterAt } from '../declaration.js';
import { normalizeResult } from '../result.js';
import { Union } from '../union.js';
import { Matrix, type Operand, Reference, unwrap, ValueGrid } from '../value-grid.js';
import { asCellError, type Value } from '../value.js';
import { broadcast, tryApply } from './broadcast.js';
import { coercionFor, takesSingleValue } from './coercions.js';
import type { ReferenceUse } from './program.js';
import { ReferenceArray } from './references/reference-array.js';
import { countWork, type Runtime } from './runtime.js';

/** Returns `undefined` for an argument omitted from a LAMBDA call, or left empty where `emptyIsAbsent`. */
export type Argument = () => Operand | undefined;

type Implementation = (this: Runtime, ...args: unknown[]) => Operand;

export function useOf(parameter: Parameter): ReferenceUse {
  return takesSingleValue(parameter) ? 'value' : parameter.type === 'place' ? 'place' : 'reference';
}

/** An error message, if the function cannot take `count` arguments. */
export function arityProblem(declaration: Declaration, count: number): string | undefined {
  const { name, signature, parameters, repeating } = declaration;
  const required = parameters.filter((parameter) => !parameter.optional).length;
  const endsInsideGroup =
    count > parameters.length &&
    (count - parameters.length) % repeating > 0 &&
    !parameterAt(declaration, count)!.optional;
  const isTooFew = count < required || endsInsideGroup;
  if (!isTooFew && (count <= parameters.length || repeating)) return undefined;
  return `Too ${isTooFew ? 'few' : 'many'} arguments for ${name}: write ${signature}.`;
}

/** The index of the first argument at which a `Union` is spread into its ranges. */
function spreadStart({ parameters, repeating, spreadsUnions }: Declaration): number {
  const last = parameters.length - 1;
  const spreads = repeating === 1 && (spreadsUnions ?? ['raw', 'reference'].includes(parameters[last].type));
  return spreads ? last : Infinity;
}

function callsPerReference(operand: unknown, parameter: Parameter): boolean {
  return parameter.needsReference && operand instanceof ReferenceArray;
}

const blank: Lazy = () => null;
const absent: Argument = () => undefined;

function isConditional({ parameters, repeating }: Declaration): boolean {
  return !repeating && /^raw(,lazy){1,2}$/.test(parameters.map(({ type }) => type).join());
}

/** A fast path for IF, IFERROR and IFNA, which fill whole columns and need no coercion or array of operands. */
function compileConditional(
  implementation: Implementation,
  args: readonly (Argument | undefined)[],
  runtime: Runtime,
): Lazy {
  const [first, second, third] = args.map((argument) => argument ?? blank);
  return () => {
    try {
      return implementation.call(runtime, first(), second, third);
    } catch (thrown) {
      return asCellError(thrown);
    }
  };
}

/** Binds a function to its compiled arguments. An empty argument is `undefined`. */
export function compileCall(
  declaration: Declaration,
  args: readonly (Argument | undefined)[],
  runtime: Runtime,
): Lazy {
  const implementation = declaration.implementation as unknown as Implementation;
  if (isConditional(declaration)) return compileConditional(implementation, args, runtime);
  const parameters = args.map((_, index) => parameterAt(declaration, index)!);
  const single = parameters.map(takesSingleValue);
  const coercions = parameters.map(coercionFor);
  const firstSpread = spreadStart(declaration);
  const sources = args.map((given, index): (() => unknown) => {
    const { type, emptyIsAbsent } = parameters[index];
    if (!given && emptyIsAbsent) return absent;
    const argument = given ?? blank;
    return type === 'lazy' ? () => argument : argument;
  });

  /** Coerces the operands in place. Extra operands from a union belong to the last parameter. */
  const invoke = (operands: unknown[]): Operand => {
    for (let index = 0; index < operands.length; index++) {
      operands[index] = coercions[Math.min(index, coercions.length - 1)](operands[index]);
    }
    const result = normalizeResult(implementation.apply(runtime, operands));
    if (declaration.date === 'always' && typeof result === 'number') runtime.markDate(result);
    return result;
  };

  const invokeForEach = (operands: unknown[]): Operand => {
    const shortcut = declaration.onArrays?.(operands as Operand[], (values) =>
      tryApply(invoke as (values: Value[]) => Value, values),
    );
    if (shortcut) return shortcut;
    const isLifted = operands.map(
      (operand, index) => single[index] || callsPerReference(operand, parameterAt(declaration, index)!),
    );
    const lifted = operands.flatMap((operand, index) =>
      !isLifted[index] ? [] : [single[index] ? (operand as Operand) : (operand as ReferenceArray).handles],
    );
    const references: (Reference | undefined)[] = [];
    let count = 0;
    const results = broadcast(
      lifted,
      (values) => {
        const position = count++;
        let next = 0;
        runtime.checkTime();
        const result = invoke(
          operands.map((operand, index) => {
            if (!isLifted[index]) return operand;
            return single[index] ? values[next++] : (operand as ReferenceArray).referenceFor(values[next++]);
          }),
        );
        if (result instanceof Reference) references[position] = result;
        return result instanceof ValueGrid ? result.at(0, 0) : result;
      },
      declaration.volatile,
    );
    return references.length && results instanceof Matrix ? new ReferenceArray(results, references) : results;
  };

  const evaluate: Lazy = () => {
    let operands = new Array<unknown>(sources.length);
    let overArrays = false;
    let hasUnion = false;
    try {
      for (let index = 0; index < sources.length; index++) {
        let operand = sources[index]();
        if (typeof operand === 'object') {
          if (single[index]) {
            operand = unwrap(operand as Operand);
            overArrays ||= operand instanceof ValueGrid;
          } else {
            overArrays ||= callsPerReference(operand, parameters[index]);
            hasUnion ||= index >= firstSpread && operand instanceof Union;
          }
        }
        operands[index] = operand;
      }
      if (hasUnion) {
        operands = operands.flatMap((operand, index): readonly unknown[] =>
          index >= firstSpread && operand instanceof Union ? operand.parts : [operand],
        );
      }
      return countWork(overArrays ? invokeForEach(operands) : invoke(operands), runtime);
    } catch (thrown) {
      return asCellError(thrown);
    }
  };
  return declaration.volatile ? () => runtime.calls.once(evaluate) : evaluate;
}

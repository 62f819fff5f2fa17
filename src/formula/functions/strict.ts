// Functions from Excel's Analysis ToolPak are strict: they reject booleans, ranges and empty required arguments.
import { toNumber } from '../coerce.js';
import type { Context } from '../context.js';
import { declareFunction, type Definition, type Parameter } from '../declaration.js';
import { broadcast } from '../evaluation/broadcast.js';
import { normalizeResult } from '../result.js';
import { type Operand, Reference, unwrap } from '../value-grid.js';
import { fail, type Value } from '../value.js';

export function strictValue(value: Value | undefined): Exclude<Value, boolean> {
  if (value === undefined) fail('#N/A', 'A required argument is empty.');
  return typeof value === 'boolean' ? fail('#VALUE!', 'A number is needed, not TRUE or FALSE.') : value;
}

export function strictNumber(value: Value | undefined): number {
  return toNumber(strictValue(value));
}

function withoutRange(argument: Operand): Operand {
  const operand = unwrap(argument);
  return operand instanceof Reference
    ? fail('#VALUE!', 'One cell is needed, not a range. To use each cell, write it as in A1:A9+0.')
    : operand;
}

function isStrict({ type }: Parameter): boolean {
  return type === 'number' || type === 'value';
}

function coerce({ type, optional }: Parameter, value: Value | undefined): Value | undefined {
  if (optional && value === undefined) return undefined;
  return type === 'value' ? strictValue(value) : strictNumber(value);
}

/** Rewrites a signature so that strict arguments arrive uncoerced, and can be checked. */
function uncoerced(signature: string, parameters: Parameter[]): string {
  let index = 0;
  const parameter = /(?<=[( [])(\w+)(?::\w+)?=?/g;
  return signature.replace(parameter, (written, name) =>
    isStrict(parameters[index++]) ? `${name}:single=` : written,
  );
}

/** Makes the `number` and `value` parameters of a definition strict. None of its parameters may repeat. */
export function strict(definition: Definition): Definition {
  const [signature, help, implementation, traits] = definition;
  const { parameters } = declareFunction(definition);

  function callStrictly(this: Context, ...args: Operand[]): Operand {
    const singles = args.map((argument, index) =>
      isStrict(parameters[index]) ? withoutRange(argument) : null,
    );
    return broadcast(singles, (values) => {
      const coerced = args.map((argument, index) =>
        isStrict(parameters[index]) ? coerce(parameters[index], values[index]) : argument,
      );
      const result = normalizeResult(implementation.apply(this, coerced as never[])) as Value;
      if (traits?.date === 'always' && typeof result === 'number') this.markDate(result);
      return result;
    });
  }

  return [uncoerced(signature, parameters), help, callStrictly, traits];
}

// The functions that Excel took over from its Analysis ToolPak take their arguments by rules of their own.
import { broadcast } from '../evaluation/broadcast.js';
import { toNumber } from '../coerce.js';
import { declareFunction, type Definition } from '../declaration.js';
import { type Operand, Reference, unwrap } from '../grid.js';
import { checkResult } from '../result.js';
import { fail, type Value } from '../value.js';

/** The value, unless it is a boolean or an argument that was left empty. */
export function strictValue(value: Value | undefined): Exclude<Value, boolean> {
  if (value === undefined) fail('#N/A', 'A required argument is empty.');
  return typeof value === 'boolean' ? fail('#VALUE!', 'A number is needed, not TRUE or FALSE.') : value;
}

export function strictNumber(value: Value | undefined): number {
  return toNumber(strictValue(value));
}

/**
 * Makes the `number` and `value` parameters of a definition strict. They take an array but, as in Excel, not
 * a range. Any other parameter must be a `grid`.
 */
export function strict(definition: Definition): Definition {
  const [signature, help, implementation, traits] = definition;
  const { parameters } = declareFunction(definition);
  return [
    signature.replace(/([( []\w+)(?::value)?(?=[,)\]])/g, '$1:raw='),
    help,
    function (...args: Operand[]): Operand {
      const singles = args.map((argument, index) =>
        parameters[index].type === 'grid' ? null : unwrap(argument),
      );
      if (singles.some((single) => single instanceof Reference)) {
        fail('#VALUE!', 'One cell is needed, not a range. To use each cell, write it as in A1:A9+0.');
      }
      return broadcast(singles, (values) => {
        const coerced = values.map((value: Value | undefined, index) => {
          const { type, optional } = parameters[index];
          if (type === 'grid' || (optional && value === undefined)) return args[index];
          return type === 'value' ? strictValue(value) : strictNumber(value);
        });
        const result = checkResult(implementation.apply(this, coerced as never[])) as Value;
        if (traits?.date) this.markDate(result as number);
        return result;
      });
    },
    traits,
  ];
}

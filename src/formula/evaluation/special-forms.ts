import type { Declaration, Definition } from '../declaration.js';

/** Never called: special forms bind or inspect variables, so variables.ts compiles them. */
const stub = (): null => null;

export const SPECIAL_FORMS: readonly Definition[] = [
  [
    'LET(name:rawArray, value:rawArray, calculation:rawArray, ...)',
    'Names one or more values for use in the final calculation.',
    stub,
    { date: 'argument', gives: 'array' },
  ],
  [
    'LAMBDA(parameter_or_calculation:rawArray, ...)',
    'A function of your own: its parameters, then its calculation.',
    stub,
  ],
  ['ISOMITTED(parameter:rawArray)', 'Whether a LAMBDA was called without this argument.', stub],
];

/** False for a custom function that has replaced a special form. */
export function isSpecialForm({ implementation }: Declaration): boolean {
  return implementation === stub;
}

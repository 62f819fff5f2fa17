import type { Declaration, Definition } from '../declaration.js';

/** These bind names or look at them, so the compiler evaluates them and never calls this. */
const compiled = (): null => null;

export const SPECIAL_FORMS: readonly Definition[] = [
  [
    'LET(name:rawArray, value:rawArray, calculation:rawArray, ...)',
    'Names one or more values for use in the final calculation.',
    compiled,
    { date: 'argument', gives: 'array' },
  ],
  [
    'LAMBDA(parameter_or_calculation:rawArray, ...)',
    'A function of your own: its parameters, then its calculation.',
    compiled,
  ],
  ['ISOMITTED(parameter:rawArray)', 'Whether a LAMBDA was called without this argument.', compiled],
];

/** A custom function that has taken the name of one is not. */
export function isSpecialForm({ implementation }: Declaration): boolean {
  return implementation === compiled;
}

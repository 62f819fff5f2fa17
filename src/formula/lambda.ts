import type { Operand } from './value-grid.js';
import { CellError } from './value.js';

const NOT_CALLED = new CellError(
  '#CALC!',
  'A LAMBDA needs to be called: put its arguments in brackets after it.',
);

/**
 * A function as a value: a LAMBDA, or the bare name of a function. It is an error to whatever does not expect one,
 * a cell included.
 */
export abstract class Lambda extends CellError {
  /** The name of a built-in or custom function that was given bare, in upper case. */
  abstract readonly name: string | undefined;
  /** How many parameters a LAMBDA has, the optional ones included. */
  abstract readonly arity: number | undefined;

  /** `error` is what it is where a value is expected. */
  constructor({ code, message }: CellError = NOT_CALLED) {
    super(code, message);
  }

  /** Whether it can be called with so many arguments. */
  abstract accepts(count: number): boolean;

  /** An error is returned, not thrown. An argument that is `undefined` was omitted. */
  abstract call(...args: (Operand | undefined)[]): Operand;
}

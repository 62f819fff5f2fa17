import type { Operand } from './value-grid.js';
import { CellError } from './value.js';

const NOT_CALLED = new CellError(
  '#CALC!',
  'A LAMBDA needs to be called: put its arguments in brackets after it.',
);

/** A LAMBDA or a function's bare name, as a value. Extends `CellError` to be an error wherever it is unexpected. */
export abstract class Lambda extends CellError {
  /** The name of a built-in or custom function that was given bare, in upper case. */
  abstract readonly name: string | undefined;
  /** How many parameters a LAMBDA has, the optional ones included. */
  abstract readonly arity: number | undefined;

  /** The argument is the error that shows where a value is expected. */
  constructor({ code, message }: CellError = NOT_CALLED) {
    super(code, message);
  }

  abstract accepts(count: number): boolean;

  /** Errors are returned, not thrown. An `undefined` argument was omitted. */
  abstract call(...args: (Operand | undefined)[]): Operand;
}

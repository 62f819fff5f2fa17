/** The first seven are in the order that ERROR.TYPE numbers them. `#ERROR!` is a formula that does not parse. */
export const ERROR_CODES = [
  '#NULL!',
  '#DIV/0!',
  '#VALUE!',
  '#REF!',
  '#NAME?',
  '#NUM!',
  '#N/A',
  '#SPILL!',
  '#CALC!',
  '#CYCLE!',
  '#ERROR!',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** An error as a cell's value. It is not an `Error`: it has no stack, so it is cheap to make and to throw. */
export class CellError {
  readonly code: ErrorCode;
  /** What went wrong, in words a person can act on. */
  readonly message: string;

  constructor(code: ErrorCode, message: string = `The error ${code} was entered as a value.`) {
    this.code = code;
    this.message = message;
  }

  toString(): string {
    return this.code;
  }
}

/** What a cell holds; `null` is an empty cell. */
export type Value = number | string | boolean | null | CellError;

/** Marks a number as a date or a duration. A time of day is a date below 1. */
export type Temporal = 'date' | 'duration';

/** Ends the current function or operator with an error value. */
export function fail(code: ErrorCode, message: string): never {
  throw new CellError(code, message);
}

/** For `catch` blocks: returns a thrown `CellError`, and rethrows anything else. */
export function asCellError(thrown: unknown): CellError {
  if (thrown instanceof CellError) return thrown;
  throw thrown;
}

/** Parses an error code such as `#N/A`, ignoring case. */
export function readError(text: string): CellError | undefined {
  const code = text.toUpperCase() as ErrorCode;
  return ERROR_CODES.includes(code) ? new CellError(code) : undefined;
}

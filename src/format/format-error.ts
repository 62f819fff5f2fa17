/** A pattern that is malformed, or that does not suit its arguments. */
export class FormatError extends Error {
  declare readonly cause: string;
  /** The offset of the error in the pattern, from 0. */
  readonly position: number;

  /** `cause` says what is wrong; the message adds where. */
  constructor(cause: string, position: number) {
    super(`${cause} (at character ${position + 1} of the pattern).`, { cause });
    this.name = 'FormatError';
    this.position = position;
  }
}

import { Matrix, type Reference } from '../../value-grid.js';
import type { Value } from '../../value.js';

/**
 * The result of OFFSET or INDIRECT for array arguments. Its values are the first cells of the ranges. A function
 * that needs a reference, as in `SUMIF(INDIRECT(sheets&"!A:A"),">0")`, is called once for each range instead.
 */
export class ReferenceArray extends Matrix {
  readonly #references: readonly (Reference | undefined)[];

  /** `references` parallels the values, with `undefined` for an error. */
  constructor({ rows, columns, values }: Matrix, references: readonly (Reference | undefined)[]) {
    super(rows, columns, values);
    this.#references = references;
  }

  /** An array to broadcast over instead of this one. `referenceFor` resolves its elements. */
  get handles(): Matrix {
    const handles = this.values.map((value, index) => (this.#references[index] ? index : value));
    return new Matrix(this.rows, this.columns, handles);
  }

  referenceFor(handle: Value): Reference | Value {
    return typeof handle === 'number' ? (this.#references[handle] ?? handle) : handle;
  }
}

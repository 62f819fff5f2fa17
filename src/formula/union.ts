import type { Reference } from './value-grid.js';
import { CellError } from './value.js';

/** Several ranges, `(A1:A9,C1:C9)` or `Jan:Mar!A1`. Extends `CellError` to be an error wherever it is unexpected. */
export class Union extends CellError {
  readonly parts: readonly Reference[];
  /** Whether it was written as a range of sheets. */
  readonly spansSheets: boolean;

  constructor(parts: readonly Reference[], spansSheets: boolean) {
    super('#VALUE!', `One range is needed here, not ${spansSheets ? 'a range of sheets' : 'several'}.`);
    this.parts = parts;
    this.spansSheets = spansSheets;
  }
}

import { type Area, sizeOf, widthOf } from '../../../formula/area.js';
import { MAX_FORMULA_LENGTH } from '../../../formula/limits.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import type { Value } from '../../../formula/value.js';
import type { FileCell } from './worksheet-part.js';

/** An array formula in a file, with the cached results in its cells. */
export class CachedArray {
  readonly area: Area;
  /** In file order, starting with the anchor cell. */
  readonly cells: [cell: FileCell, value: Value][] = [];

  constructor(area: Area) {
    this.area = area;
  }

  get anchor(): FileCell {
    return this.cells[0][0];
  }

  get isComplete(): boolean {
    return this.cells.length === sizeOf(this.area);
  }

  /** Whether the results may be a smaller array, which Excel repeats over the area or pads with #N/A. */
  get looksFilled(): boolean {
    if (!this.isComplete) return true;
    const width = widthOf(this.area);
    const lastIndex = this.cells.length - 1;
    const textAt = (index: number): string => `${this.cells[index][1]}`;
    const firstOfRowAndColumn = [lastIndex - width + 1, width - 1].filter((index) => index !== lastIndex);
    return (
      textAt(lastIndex) === '#N/A' || firstOfRowAndColumn.some((index) => textAt(index) === textAt(lastIndex))
    );
  }

  /** The cached results as an array constant; `undefined` if some are missing or the formula would be too long. */
  asConstant(): string | undefined {
    if (!this.isComplete) return undefined;
    const width = widthOf(this.area);
    let text = '';
    for (const [index, [, value]] of this.cells.entries()) {
      const separator = !index ? '' : index % width ? ',' : ';';
      text += separator + (typeof value === 'string' ? quoteText(value) : `${value ?? 0}`.toUpperCase());
      if (text.length + '={}'.length > MAX_FORMULA_LENGTH) return undefined;
    }
    return `={${text}}`;
  }
}

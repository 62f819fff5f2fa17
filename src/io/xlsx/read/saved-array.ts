import { type Area, sizeOf, widthOf } from '../../../formula/area.js';
import { MAX_FORMULA_LENGTH } from '../../../formula/limits.js';
import { quoteText } from '../../../formula/syntax/quote-text.js';
import type { Value } from '../../../formula/value.js';
import type { FileCell } from './worksheet-part.js';

/** An array formula, with the results that the file has in its cells. */
export class SavedArray {
  readonly area: Area;
  /** In the file's order, the formula's own first. */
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

  /** A formula that gives the results and nothing else, if they fit in one. */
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

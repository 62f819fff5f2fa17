import { LOAD_SPECIALIST } from '../../../formula/specialist/names.js';
import { Examples } from '../examples.js';

/** Past this many causes, the formulas that cannot be calculated share one warning. */
const MAX_CAUSES = 8;
const OTHER_CAUSES = 'something else that cannot be calculated';

/** What an import has to tell. */
export class Findings {
  /** Whole sentences, which come first. */
  readonly remarks: string[] = [];
  /** The kinds of content that the workbook does not hold. */
  readonly leftBehind: Set<string> = new Set();
  /** The same, where the loss matters only to someone who saves a copy. */
  readonly unsaved: Set<string> = new Set();
  readonly badFormats: Set<string> = new Set();
  /** The cells that hold text which reads as a number or date. */
  readonly numbersAsText: Examples = new Examples();
  /** The cells whose formulas cannot be calculated, by the sentence that says why and what became of them. */
  readonly #frozen: Map<string, Examples> = new Map();

  /** What a copy of the workbook will lack. */
  get lacking(): string[] {
    const formulas = this.#frozen.size ? ['the formulas that could not be calculated'] : [];
    return [...this.leftBehind, ...this.unsaved, ...formulas];
  }

  /** `cause` completes "Formulas that use". */
  freeze(address: string, cause: string, hasValue: boolean): void {
    const outcome = hasValue ? 'came in as their saved values:' : 'and have no saved value came in as text:';
    let sentence = `Formulas that use ${cause} ${outcome}`;
    if (!this.#frozen.has(sentence) && this.#frozen.size >= MAX_CAUSES)
      sentence = `Formulas that use ${OTHER_CAUSES} ${outcome}`;
    if (!this.#frozen.has(sentence)) this.#frozen.set(sentence, new Examples());
    this.#frozen.get(sentence)!.add(address);
  }

  /** `awaited` has the specialist functions that the file uses and that are not loaded. */
  warnings(awaited: Iterable<string>): string[] {
    return [
      ...this.remarks,
      ...new Examples(awaited).warning('The file uses functions that are not loaded:', LOAD_SPECIALIST),
      ...[...this.#frozen].flatMap(([sentence, addresses]) => addresses.warning(sentence)),
      ...(this.leftBehind.size ? [`Left behind: ${[...this.leftBehind].join(', ')}.`] : []),
      ...new Examples(this.badFormats).warning('Number formats that could not be read were left behind:'),
      ...this.numbersAsText.warning('Numbers or dates that the file stores as text stayed text:'),
    ];
  }
}

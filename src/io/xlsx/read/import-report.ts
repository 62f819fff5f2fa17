import { LOAD_SPECIALIST } from '../../../formula/specialist/names.js';
import { WarningItems } from '../warning-items.js';

/** Past this many warnings about unsupported formulas, further causes share one. */
const MAX_CAUSES = 8;
const OTHER_CAUSES = 'something else that cannot be calculated';

export class ImportReport {
  /** Complete sentences, listed before the other warnings. */
  readonly messages: string[] = [];
  /** Noun phrases for the content that was not imported, such as "charts". */
  readonly dropped: Set<string> = new Set();
  /** Dropped content that is reported only when the user saves a copy. */
  readonly droppedQuietly: Set<string> = new Set();
  readonly badFormats: Set<string> = new Set();
  readonly numbersAsText: WarningItems = new WarningItems();
  /** Cell addresses, by the sentence that introduces them. */
  readonly #unsupported: Map<string, WarningItems> = new Map();

  /** Everything that a saved copy of the workbook will lack. */
  get lostContent(): string[] {
    const formulas = this.#unsupported.size ? ['the formulas that could not be calculated'] : [];
    return [...this.dropped, ...this.droppedQuietly, ...formulas];
  }

  /** `cause` completes "Formulas that use …". */
  addUnsupported(address: string, cause: string, hasValue: boolean): void {
    const outcome = hasValue ? 'came in as their saved values:' : 'and have no saved value came in as text:';
    let sentence = `Formulas that use ${cause} ${outcome}`;
    if (!this.#unsupported.has(sentence) && this.#unsupported.size >= MAX_CAUSES)
      sentence = `Formulas that use ${OTHER_CAUSES} ${outcome}`;
    if (!this.#unsupported.has(sentence)) this.#unsupported.set(sentence, new WarningItems());
    this.#unsupported.get(sentence)!.add(address);
  }

  warnings(unloaded: Iterable<string>): string[] {
    return [
      ...this.messages,
      ...new WarningItems(unloaded).warning('The file uses functions that are not loaded:', LOAD_SPECIALIST),
      ...[...this.#unsupported].flatMap(([sentence, addresses]) => addresses.warning(sentence)),
      ...(this.dropped.size ? [`Left behind: ${[...this.dropped].join(', ')}.`] : []),
      ...new WarningItems(this.badFormats).warning('Number formats that could not be read were left behind:'),
      ...this.numbersAsText.warning('Numbers or dates that the file stores as text stayed text:'),
    ];
  }
}

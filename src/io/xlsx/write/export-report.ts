import { WarningItems } from '../warning-items.js';

export class ExportReport {
  /** The addresses of the formulas that were replaced by their results. */
  readonly formulas: WarningItems = new WarningItems();
  readonly dropped: Set<string> = new Set();

  get warnings(): string[] {
    return [
      ...this.formulas.warning('Formulas that Excel cannot hold were saved as their results:'),
      ...(this.dropped.size ? [`An xlsx file cannot hold ${[...this.dropped].join(', ')}.`] : []),
    ];
  }
}

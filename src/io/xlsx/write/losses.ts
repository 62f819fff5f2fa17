import { Examples } from '../examples.js';

/** What an export could not put in the file. */
export class Losses {
  /** The addresses of the formulas that went as their results. */
  readonly formulas: Examples = new Examples();
  readonly features: Set<string> = new Set();

  get warnings(): string[] {
    return [
      ...this.formulas.warning('Formulas that Excel cannot hold were saved as their results:'),
      ...(this.features.size ? [`An xlsx file cannot hold ${[...this.features].join(', ')}.`] : []),
    ];
  }
}

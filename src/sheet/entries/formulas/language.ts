import type { Declaration } from '../../../formula/declaration.js';

/** What decides how a typed formula is meant. A `Model` is one. */
export interface FormulaLanguage {
  readonly locale: string;
  declarationOf(name: string): Declaration | undefined;
}

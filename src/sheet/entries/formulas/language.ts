import type { Declaration } from '../../../formula/declaration.js';

/** The context in which a typed formula is read. `SheetModel` implements it. */
export interface FormulaLanguage {
  readonly locale: string;
  declarationOf(name: string): Declaration | undefined;
}

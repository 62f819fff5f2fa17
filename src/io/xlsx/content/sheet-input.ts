import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { FormulaImporter } from '../formulas/import-formula.js';
import type { Relationship } from '../package/relationships.js';
import type { XmlElement } from '../package/xml-tree.js';
import type { ZipReader } from '../package/zip-reader.js';
import type { Findings } from '../read/findings.js';
import type { StyleSheet } from '../styles/style-sheet.js';

/** What the readers of a worksheet's kinds of content work with. */
export interface SheetInput {
  /** The worksheet without its rows. */
  readonly root: XmlElement;
  readonly relationships: Relationship[];
  readonly zip: ZipReader;
  readonly styles: StyleSheet;
  readonly importer: FormulaImporter;
  readonly findings: Findings;
  /** The sheet of a draft, which they fill. */
  readonly model: SheetModel;
}

/** A rule's formula as ours. Throws if it cannot be calculated here. */
export function ruleFormula({ importer, model }: SheetInput, text: string | undefined): string {
  const formula = importer.translateText(text ?? '', model.id);
  if (formula === undefined) throw new RangeError(`The formula ${text} cannot be calculated.`);
  return formula;
}

/** Such a formula, or the number that it spells. */
export function numberOrFormula(input: SheetInput, text: string | undefined): number | string {
  return text?.trim() && isFinite(+text) ? +text : ruleFormula(input, text);
}

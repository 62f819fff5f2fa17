import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { FormulaImporter } from '../formulas/import-formula.js';
import type { Relationship } from '../package/relationships.js';
import type { XmlElement } from '../package/xml-tree.js';
import type { ZipReader } from '../package/zip-reader.js';
import type { ImportReport } from '../read/import-report.js';
import type { StyleSheet } from '../styles/style-sheet.js';

/** Shared by the readers of one worksheet. */
export interface ReadContext {
  /** The worksheet without its rows. */
  readonly root: XmlElement;
  readonly relationships: Relationship[];
  readonly zip: ZipReader;
  readonly styles: StyleSheet;
  readonly importer: FormulaImporter;
  readonly report: ImportReport;
  /** The draft sheet being filled. */
  readonly model: SheetModel;
}

/** Translates a rule's formula from file syntax. Throws if it is unsupported. */
export function readFormula({ importer, model }: ReadContext, text: string | undefined): string {
  const formula = importer.translateText(text ?? '', model.id);
  if (formula === undefined) throw new RangeError(`The formula ${text} cannot be calculated.`);
  return formula;
}

export function numberOrFormula(context: ReadContext, text: string | undefined): number | string {
  return text?.trim() && isFinite(+text) ? +text : readFormula(context, text);
}

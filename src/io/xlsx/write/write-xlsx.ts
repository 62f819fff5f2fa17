import { hexOf } from '../../../sheet/range-state/styles/color.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { runInSlices } from '../../slices.js';
import type { WrittenFile } from '../../xlsx-support.js';
import { filterNameElement, nameElement, serializeNames } from '../content/names.js';
import type { WriteContext } from '../content/write-context.js';
import { SymbolTable } from '../formulas/symbol-table.js';
import { PackageWriter } from '../package/package-writer.js';
import { filterOfSheet } from '../rules/filters.js';
import { StyleWriter } from '../styles/style-writer.js';
import type { SharedCellData } from './cell-serializer.js';
import { ExportReport } from './export-report.js';
import { StringPool } from './string-pool.js';
import { type ListedSheet, metadataPart, stringsPart, themePart, workbookPart } from './workbook-parts.js';
import { writeWorksheet } from './write-worksheet.js';

const WORKBOOK_PATH = 'xl/workbook.xml';

/** The symbols that exported formulas may use. Custom functions are excluded. */
function symbolsOf(models: readonly SheetModel[]): SymbolTable {
  const { workbook } = models[0];
  const sheets = models.map(({ id, name, hidden }) => ({ id, name, hidden: hidden && models.length > 1 }));
  const isWritten = ({ sheet }: { sheet: number | undefined }): boolean =>
    sheet === undefined || sheets.some(({ id }) => id === sheet);
  const [names, tables] = [
    workbook.structure.names.filter(isWritten),
    workbook.structure.tables.filter(isWritten),
  ];
  return new SymbolTable({ sheets, names, tables }, (name) =>
    workbook.customFunctions.has(name) ? undefined : workbook.declarationOf(name),
  );
}

function writeParts(models: readonly SheetModel[], parts: PackageWriter, report: ExportReport): void {
  const { workbook } = models[0];
  const settings = models.map(({ rangeState }) => rangeState.get('settings'));
  const symbols = symbolsOf(models);
  const names = serializeNames(symbols).map((name) => nameElement(name, symbols.sheets));
  if (symbols.droppedNames.size) report.dropped.add('some names');
  if (workbook.arithmetic === 'decimal') report.dropped.add('decimal arithmetic');
  const styles = new StyleWriter(settings.find(({ fontFamily }) => fontFamily) ?? {});
  const shared: SharedCellData = { strings: new StringPool(), hasDynamicArrays: false };
  const active = symbols.sheets.find(({ hidden }) => !hidden);

  const entries = symbols.sheets.map((sheet, index): ListedSheet => {
    const partPath = `xl/worksheets/sheet${index + 1}.xml`;
    const context: WriteContext = {
      model: models[index],
      sheetNumber: index + 1,
      partPath,
      parts,
      styles,
      symbols,
      report,
    };
    const filter = filterOfSheet(context);
    if (filter) names.push(filterNameElement(filter.area, sheet.name, index));
    const worksheet = writeWorksheet(context, shared, filter, sheet === active);
    return { ...sheet, relationshipId: parts.addPart(WORKBOOK_PATH, 'worksheet', partPath, worksheet) };
  });

  const accents = settings.find((each) => each.accents)?.accents;
  if (accents) parts.addPart(WORKBOOK_PATH, 'theme', 'xl/theme/theme1.xml', [themePart(accents.map(hexOf))]);
  parts.addPart(WORKBOOK_PATH, 'styles', 'xl/styles.xml', [styles.part()]);
  parts.addPart(WORKBOOK_PATH, 'sharedStrings', 'xl/sharedStrings.xml', stringsPart(shared.strings.texts));
  if (shared.hasDynamicArrays)
    parts.addPart(WORKBOOK_PATH, 'sheetMetadata', 'xl/metadata.xml', [metadataPart()]);
  parts.addPart('', 'officeDocument', WORKBOOK_PATH, [
    workbookPart(entries, names, workbook.structure.iteration),
  ]);
}

/** Exports some sheets of one workbook, as they are at the time of the call. */
export async function writeXlsx(models: readonly SheetModel[]): Promise<WrittenFile> {
  const parts = new PackageWriter();
  const report = new ExportReport();
  // All cells are read before the first `await`, so a concurrent edit cannot make the file inconsistent.
  writeParts(models, parts, report);
  const chunks = await runInSlices(parts.pack(), {});
  const bytes = new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
  return { bytes, warnings: report.warnings };
}

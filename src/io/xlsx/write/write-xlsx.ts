import { hexOf } from '../../../sheet/range-state/styles/color.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { runInSlices } from '../../slices.js';
import type { WrittenFile } from '../../xlsx-support.js';
import { filterNameElement, nameElement, spellNames } from '../content/names.js';
import type { SheetOutput } from '../content/sheet-output.js';
import { Scope } from '../formulas/scope.js';
import { PackageWriter } from '../package/package-writer.js';
import { filterOfSheet } from '../rules/filters.js';
import { StyleWriter } from '../styles/style-writer.js';
import { Losses } from './losses.js';
import { Numbering } from './numbering.js';
import { metadataPart, type SheetEntry, stringsPart, themePart, workbookPart } from './workbook-parts.js';
import type { SharedCells } from './write-cell.js';
import { writeWorksheet } from './write-worksheet.js';

const WORKBOOK_PATH = 'xl/workbook.xml';

/** What the formulas of these sheets may use in the file. A page's own functions are not among it. */
function scopeOf(models: readonly SheetModel[]): Scope {
  const { workbook } = models[0];
  const sheets = models.map(({ id, name, hidden }) => ({ id, name, hidden: hidden && models.length > 1 }));
  const isWritten = ({ sheet }: { sheet: number | undefined }): boolean =>
    sheet === undefined || sheets.some(({ id }) => id === sheet);
  const [names, tables] = [
    workbook.structure.names.filter(isWritten),
    workbook.structure.tables.filter(isWritten),
  ];
  return new Scope({ sheets, names, tables }, (name) =>
    workbook.customFunctions.has(name) ? undefined : workbook.declarationOf(name),
  );
}

function writeParts(models: readonly SheetModel[], parts: PackageWriter, losses: Losses): void {
  const { workbook } = models[0];
  const settings = models.map(({ rangeState }) => rangeState.get('settings'));
  const scope = scopeOf(models);
  const names = spellNames(scope).map((name) => nameElement(name, scope.sheets));
  if (scope.lostNames.size) losses.features.add('some names');
  if (workbook.arithmetic === 'decimal') losses.features.add('decimal arithmetic');
  const styles = new StyleWriter(settings.find(({ fontFamily }) => fontFamily) ?? {});
  const shared: SharedCells = { strings: new Numbering(), hasDynamicArrays: false };
  const active = scope.sheets.find(({ hidden }) => !hidden);

  const entries = scope.sheets.map((sheet, index): SheetEntry => {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const output: SheetOutput = {
      model: models[index],
      number: index + 1,
      path,
      parts,
      styles,
      scope,
      losses,
    };
    const filter = filterOfSheet(output);
    if (filter) names.push(filterNameElement(filter.area, sheet.name, index));
    const worksheet = writeWorksheet(output, shared, filter, sheet === active);
    return { ...sheet, relationshipId: parts.addPart(WORKBOOK_PATH, 'worksheet', path, worksheet) };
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

/** A file of some of a workbook's sheets, as they are at the call. */
export async function writeXlsx(models: readonly SheetModel[]): Promise<WrittenFile> {
  const parts = new PackageWriter();
  const losses = new Losses();
  // The cells are all read before the first pause, so an edit meanwhile cannot tear the file.
  writeParts(models, parts, losses);
  const chunks = await runInSlices(parts.pack(), {});
  const bytes = new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
  return { bytes, warnings: losses.warnings };
}

import { parseArea } from '../../../formula/address.js';
import { areaOf } from '../../../formula/area.js';
import { dataAreaOf, type Table, type TableColumn } from '../../../formula/workbook-structure.js';
import { exportFormula } from '../formulas/export-formula.js';
import { type FormulaImporter, Unsupported } from '../formulas/import-formula.js';
import { withIntersections } from '../formulas/legacy-formulas.js';
import { escapeCharacter } from '../package/escapes.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { countedList, element, spreadsheetPart, textElement } from '../package/xml-writer.js';
import { filterElement, filterOfTable } from '../rules/filters.js';
import { toRef } from './ranges.js';
import type { WriteContext } from './write-context.js';

const BUILT_IN_STYLE = /^TableStyle(Light|Medium|Dark)\d+$/;

/** Omits the column formulas, which can be translated only once all tables and names are known. */
export function readTable(root: XmlElement, sheet: number): Table | undefined {
  const { displayName, name = '', ref = '', headerRowCount, totalsRowCount } = root.attributes;
  const area = parseArea(ref);
  const style = root.attributesAt('tableStyleInfo');
  return (
    area && {
      name: displayName ?? name,
      sheet,
      area,
      hasHeader: numberIn(headerRowCount) !== 0,
      hasTotals: !!numberIn(totalsRowCount),
      columns: root
        .all('tableColumns', 'tableColumn')
        .map(({ attributes }) => ({ name: attributes.name ?? '' })),
      style: style.name
        ? {
            name: style.name,
            rowStripes: isTrue(style.showRowStripes),
            columnStripes: isTrue(style.showColumnStripes),
            firstColumn: isTrue(style.showFirstColumn),
            lastColumn: isTrue(style.showLastColumn),
          }
        : undefined,
    }
  );
}

export function withColumnFormulas(table: Table, root: XmlElement, importer: FormulaImporter): Table {
  const elements = root.all('tableColumns', 'tableColumn');
  const columns = table.columns.map(({ name }, index): TableColumn => {
    const source = elements[index].first('calculatedColumnFormula');
    const formula = source && importer.translate(source.text, table.sheet);
    if (!source || !formula || formula instanceof Unsupported) return { name };
    const isArray = isTrue(source.attributes.array);
    const text = isArray ? formula.text : withIntersections(formula, importer.symbols, table.sheet);
    return { name, formula: text };
  });
  return { ...table, columns };
}

function columnElement({ symbols }: WriteContext, table: Table, index: number): string {
  const { name, formula } = table.columns[index];
  const firstCell = areaOf(dataAreaOf(table).top, table.area.left + index);
  const exported = formula && exportFormula(formula, firstCell, symbols, table.sheet);
  const content =
    exported &&
    textElement('calculatedColumnFormula', exported.text, { array: exported.kind !== 'ordinary' });
  // Excel matches a column to its header cell only if tabs and line breaks are `_xHHHH_` escapes.
  return element('tableColumn', { id: index + 1, name }, content).replace(/&#(9|10);/g, (_, code: string) =>
    escapeCharacter(String.fromCharCode(+code)),
  );
}

function tablePart(context: WriteContext, table: Table, id: number): string {
  const { name, area, hasHeader, hasTotals, columns, style } = table;
  const filter = filterOfTable(context, table);
  return spreadsheetPart(
    'table',
    {
      id,
      name,
      displayName: name,
      ref: toRef(area),
      headerRowCount: !hasHeader && 0,
      totalsRowCount: hasTotals,
    },
    filter && filterElement(filter),
    countedList(
      'tableColumns',
      columns.map((_, index) => columnElement(context, table, index)),
    ),
    element('tableStyleInfo', {
      name: style && BUILT_IN_STYLE.test(style.name) && style.name,
      showFirstColumn: +!!style?.firstColumn,
      showLastColumn: +!!style?.lastColumn,
      showRowStripes: +!!style?.rowStripes,
      showColumnStripes: +!!style?.columnStripes,
    }),
  );
}

/** Adds a part for each table, and returns the worksheet's `tableParts` element. */
export function writeTables(context: WriteContext): string {
  const { model, symbols, parts, partPath } = context;
  const items = symbols.tables.flatMap((table, index) => {
    if (table.sheet !== model.id) return [];
    const id = parts.addPart(partPath, 'table', `xl/tables/table${index + 1}.xml`, [
      tablePart(context, table, index + 1),
    ]);
    return element('tablePart', { 'r:id': id });
  });
  return countedList('tableParts', items);
}

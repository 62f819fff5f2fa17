import { parseArea } from '../../../formula/address.js';
import { areaOf } from '../../../formula/area.js';
import { dataAreaOf, type Table, type TableColumn } from '../../../formula/workbook-structure.js';
import { confineToCell } from '../formulas/confine-formula.js';
import { exportFormula } from '../formulas/export-formula.js';
import { type FormulaImporter, Obstacle } from '../formulas/import-formula.js';
import { escapeCharacter } from '../package/escapes.js';
import { isTrue, numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { countedGroup, element, spreadsheetPart, textElement } from '../package/xml-writer.js';
import { filterElement, filterOfTable } from '../rules/filters.js';
import { corners } from './ranges.js';
import type { SheetOutput } from './sheet-output.js';

const BUILT_IN_STYLE = /^TableStyle(Light|Medium|Dark)\d+$/;

/** Without the formulas of its columns, which can be read only once all tables and names are known. */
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
    if (!source || !formula || formula instanceof Obstacle) return { name };
    const isArray = isTrue(source.attributes.array);
    return { name, formula: isArray ? formula.text : confineToCell(formula, importer.scope, table.sheet) };
  });
  return { ...table, columns };
}

function columnElement({ scope }: SheetOutput, table: Table, index: number): string {
  const { name, formula } = table.columns[index];
  const firstCell = areaOf(dataAreaOf(table).top, table.area.left + index);
  const exported = formula && exportFormula(formula, firstCell, scope, table.sheet);
  const content =
    exported &&
    textElement('calculatedColumnFormula', exported.text, { array: exported.kind !== 'ordinary' });
  // Excel matches a name with its header only if its line breaks are in this form.
  return element('tableColumn', { id: index + 1, name }, content).replace(/&#(9|10);/g, (_, code: string) =>
    escapeCharacter(String.fromCharCode(+code)),
  );
}

function tablePart(output: SheetOutput, table: Table, id: number): string {
  const { name, area, hasHeader, hasTotals, columns, style } = table;
  const filter = filterOfTable(output, table);
  return spreadsheetPart(
    'table',
    {
      id,
      name,
      displayName: name,
      ref: corners(area),
      headerRowCount: !hasHeader && 0,
      totalsRowCount: hasTotals,
    },
    filter && filterElement(filter),
    countedGroup(
      'tableColumns',
      columns.map((_, index) => columnElement(output, table, index)),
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

/** Adds the parts, and gives the worksheet's element for them. */
export function writeTables(output: SheetOutput): string {
  const { model, scope, parts, path } = output;
  const items = scope.tables.flatMap((table, index) => {
    if (table.sheet !== model.id) return [];
    const id = parts.addPart(path, 'table', `xl/tables/table${index + 1}.xml`, [
      tablePart(output, table, index + 1),
    ]);
    return element('tablePart', { 'r:id': id });
  });
  return countedGroup('tableParts', items);
}

import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { escapeMarkup } from '../../../src/io/markup.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { exportXlsx, importXlsx } from '../../../src/xlsx.js';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function relationships(targets) {
  const items = targets.map(
    ([type, target], index) =>
      `<Relationship Id="r${index}" Type="${TYPES}/${type}" Target="${target}"${type === 'hyperlink' ? ' TargetMode="External"' : ''}/>`,
  );
  return `<Relationships>${items.join('')}</Relationships>`;
}

/** The parts of a small workbook. `sheets` maps each name to the inside of its worksheet; `codes` are styles from 1. */
export function workbookParts({ sheets, strings = '', codes = [], extra = '', hidden = [] }) {
  const names = Object.keys(sheets);
  const entries = names.map(
    (name, index) =>
      `<sheet name="${name}" r:id="r${index}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
  );
  const formats = codes.map((code, index) =>
    typeof code === 'string' ? `<numFmt numFmtId="${200 + index}" formatCode='${code}'/>` : '',
  );
  const styles = codes.map(
    (code, index) => `<xf numFmtId="${typeof code === 'string' ? 200 + index : code}"/>`,
  );
  return {
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, index) => ['worksheet', `/xl/sheets/${index}.xml`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', '../xl/Styles.xml'],
      ['theme', 'theme.xml'],
    ]),
    'xl/workbook.xml': `<workbook><sheets>${entries.join('')}</sheets>${extra}</workbook>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, index) => [`xl/sheets/${index}.xml`, `<worksheet>${sheets[name]}</worksheet>`]),
    ),
  };
}

export function zip(parts, level = 1) {
  const files = Object.entries(parts).map(([path, text]) => [path, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { level, mtime: new Date(2024, 0) });
}

export function unzip(bytes) {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]));
}

/** Each argument is the cells of a row. */
export function sheetData(...rows) {
  return `<sheetData>${rows.map((cells) => `<row>${cells}</row>`).join('')}</sheetData>`;
}

export function numberCell(address, value, style = 0) {
  return `<c r="${address}" s="${style}"><v>${value}</v></c>`;
}

/** `saved` is its result, if the file has one. */
export function formulaCell(address, text, saved, attributes = '') {
  const type = typeof saved !== 'string' ? 'n' : saved[0] === '#' ? 'e' : 'str';
  const value = saved === undefined ? '' : `<v>${saved}</v>`;
  return `<c r="${address}" t="${type}"><f ${attributes}>${escapeMarkup(text)}</f>${value}</c>`;
}

export function definedNames(names) {
  const items = Object.entries(names).map(
    ([name, text]) => `<definedName name="${name}">${escapeMarkup(text)}</definedName>`,
  );
  return `<definedNames>${items.join('')}</definedNames>`;
}

/** Opens a small workbook whole. `parts` adds parts, or takes the place of some. */
export async function openWorkbook(description, parts = {}, workbook = new Workbook()) {
  const { warnings } = await importXlsx(workbook, zip({ ...workbookParts(description), ...parts }));
  return { workbook, warnings, sheet: workbook.sheet(0) };
}

export async function reopenWorkbook(workbook) {
  const again = new Workbook();
  const { warnings } = await importXlsx(again, await exportXlsx(workbook));
  return { again, warnings };
}

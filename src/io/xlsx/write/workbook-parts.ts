import type { Iteration, SheetTab } from '../../../formula/workbook-structure.js';
import {
  countedList,
  element,
  MAIN_NAMESPACE,
  openingTag,
  RELATIONSHIPS_NAMESPACE,
  SCHEMAS,
  spreadsheetPart,
  textElement,
  XML_DECLARATION,
  xmlList,
} from '../package/xml-writer.js';

export interface ListedSheet extends SheetTab {
  relationshipId: string;
}

/** The `metadataType` flags for the edits that preserve a cell's metadata. */
const METADATA_FLAGS =
  'copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta'.split(
    ' ',
  );

export function workbookPart(
  sheets: ListedSheet[],
  nameElements: string[],
  iteration: Iteration | undefined,
): string {
  const entries = sheets.map(({ name, hidden, relationshipId }, index) =>
    element('sheet', { name, sheetId: index + 1, state: hidden && 'hidden', 'r:id': relationshipId }),
  );
  return spreadsheetPart(
    'workbook',
    { 'xmlns:r': RELATIONSHIPS_NAMESPACE },
    xmlList('bookViews', [element('workbookView', { activeTab: sheets.findIndex(({ hidden }) => !hidden) })]),
    xmlList('sheets', entries),
    xmlList('definedNames', nameElements),
    iteration &&
      element('calcPr', { iterate: true, iterateCount: iteration.count, iterateDelta: iteration.delta }),
  );
}

export function* stringsPart(strings: string[]): Generator<string> {
  yield XML_DECLARATION + openingTag('sst', { xmlns: MAIN_NAMESPACE });
  for (const text of strings) yield `<si>${textElement('t', text, { 'xml:space': 'preserve' })}</si>`;
  yield '</sst>';
}

/** Tells Excel that an array formula in a cell with `cm="1"` spills, instead of having a fixed size. */
export function metadataPart(): string {
  const flags = Object.fromEntries(METADATA_FLAGS.map((edit) => [edit, true]));
  const properties = element('xda:dynamicArrayProperties', {
    'xmlns:xda': 'http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray',
    fDynamic: 1,
    fCollapsed: 0,
  });
  const extension = element('ext', { uri: '{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}' }, properties);
  return spreadsheetPart(
    'metadata',
    {},
    countedList('metadataTypes', [
      element('metadataType', { name: 'XLDAPR', minSupportedVersion: 120_000, ...flags }),
    ]),
    element(
      'futureMetadata',
      { name: 'XLDAPR', count: 1 },
      element('bk', {}, element('extLst', {}, extension)),
    ),
    countedList('cellMetadata', [element('bk', {}, element('rc', { t: 1, v: 0 }))]),
  );
}

/** Table styles take their colours from the theme, and Excel refuses one that lacks any of these members. */
export function themePart(accents: readonly string[]): string {
  const color = (slot: string, hex: string): string =>
    element(slot, {}, element('srgbClr', { val: hex.slice(1).toUpperCase() }));
  const font = ['latin', 'ea', 'cs'].map((script) =>
    element(script, { typeface: script === 'latin' ? 'Calibri' : '' }),
  );
  const fill = element('solidFill', {}, element('schemeClr', { val: 'phClr' }));
  const thrice = (list: string, item: string): string => element(list, {}, item.repeat(3));
  const colors = [
    ...Object.entries({ dk1: '#000000', lt1: '#ffffff', dk2: '#44546a', lt2: '#e7e6e6' }),
    ...accents.map((hex, index) => [`accent${index + 1}`, hex]),
    ...Object.entries({ hlink: '#0563c1', folHlink: '#954f72' }),
  ];
  const name = 'Workbook';
  const members = [
    element(
      'clrScheme',
      { name },
      colors.map(([slot, hex]) => color(slot, hex)),
    ),
    element('fontScheme', { name }, element('majorFont', {}, font), element('minorFont', {}, font)),
    element(
      'fmtScheme',
      { name },
      thrice('fillStyleLst', fill),
      thrice('lnStyleLst', element('ln', {}, fill)),
      thrice('effectStyleLst', element('effectStyle', {}, element('effectLst'))),
      thrice('bgFillStyleLst', fill),
    ),
  ];
  return (
    XML_DECLARATION +
    element('theme', { xmlns: `${SCHEMAS}/drawingml/2006/main`, name }, element('themeElements', {}, members))
  );
}

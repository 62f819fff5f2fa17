import { clamp } from '../../../formula/clamp.js';
import { MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { Iteration } from '../../../formula/workbook-structure.js';
import type { SlicedWork } from '../../slices.js';
import { damaged } from '../package/damaged.js';
import { pathsOfType, readRelationships } from '../package/relationships.js';
import { isFalse, isTrue, numberIn, walkXml } from '../package/xml-reader.js';
import { readTree, type XmlElement } from '../package/xml-tree.js';
import { ZipReader } from '../package/zip-reader.js';
import { StyleSheet } from '../styles/style-sheet.js';

/** A `sheet` element of the workbook part. */
export interface Tab {
  name: string;
  hidden: boolean;
  /** Chart, dialog and macro sheets have none. */
  worksheetPath: string | undefined;
}

/** An opened xlsx file, with its workbook-level parts parsed. */
export interface WorkbookFile {
  zip: ZipReader;
  root: XmlElement;
  tabs: Tab[];
  strings: string[];
  styles: StyleSheet;
  is1904: boolean;
  iteration: Iteration | undefined;
  /** Whether the file requests calculation on load, as writers that cannot calculate do. */
  isUncalculated: boolean;
  /** Excel's "Set precision as displayed" option. */
  roundsAsDisplayed: boolean;
}

/** Excel's defaults and limits. */
const ITERATIONS = { usual: 100, max: 32_767 };
const DEFAULT_DELTA = 0.001;

function notWorkbook(): Error {
  return new Error('This zip file is not an xlsx workbook. Save the spreadsheet as xlsx or CSV.');
}

/** Joins the runs of rich text into plain text. */
function* readStrings(zip: ZipReader, path: string | undefined): SlicedWork<string[]> {
  const strings: string[] = [];
  let runs = '';
  if (path === undefined) return strings;
  yield* walkXml(zip, path, {
    open() {},
    close(name, text, parent) {
      // `rPh` is a phonetic guide for Japanese, not part of the text.
      if (name === 't' && parent !== 'rPh' && runs.length <= MAX_TEXT_LENGTH) runs += text;
      if (name !== 'si') return;
      strings.push(runs);
      runs = '';
    },
  });
  return strings;
}

function readIteration(root: XmlElement): Iteration | undefined {
  const { iterate, iterateCount, iterateDelta } = root.attributesAt('calcPr');
  if (!isTrue(iterate)) return undefined;
  const count = Math.floor(numberIn(iterateCount) ?? ITERATIONS.usual);
  return {
    count: clamp(count, 1, ITERATIONS.max),
    delta: Math.abs(numberIn(iterateDelta) ?? DEFAULT_DELTA),
  };
}

export function* openWorkbookFile(bytes: Uint8Array): SlicedWork<WorkbookFile> {
  const zip = new ZipReader(bytes);
  const main = (yield* readRelationships(zip, '')).find(({ type }) => type === 'officeDocument');
  const path = main?.target ?? 'xl/workbook.xml';
  if ((!main && !zip.has(path)) || path.endsWith('.bin')) throw notWorkbook();
  const root = yield* readTree(zip, path);
  if (root.name !== 'workbook') throw notWorkbook();
  const parts = yield* readRelationships(zip, path);
  const partsById = new Map(parts.map((part) => [part.id, part]));
  const tabs = root
    .all('sheets', 'sheet')
    .map(({ attributes: { name = '', id, state = 'visible' } }): Tab => {
      // Excel lists the modules of old macros as sheets with an empty id.
      const part = id === '' ? undefined : partsById.get(id ?? '');
      if (!part && id !== '') throw damaged(`the sheet "${name}" is missing`);
      return {
        name,
        hidden: state !== 'visible',
        worksheetPath: part?.type === 'worksheet' ? part.target : undefined,
      };
    });
  const [stylesPath, themePath, stringsPath] = ['styles', 'theme', 'sharedStrings'].map(
    // Some writers omit the relationship, but put the part at its usual path.
    (type) => pathsOfType(zip, parts, type)[0] ?? [`xl/${type}.xml`].find((usual) => zip.has(usual)),
  );
  const calculation = root.attributesAt('calcPr');
  return {
    zip,
    root,
    tabs,
    styles: new StyleSheet(yield* readTree(zip, stylesPath), yield* readTree(zip, themePath)),
    strings: yield* readStrings(zip, stringsPath),
    is1904: isTrue(root.attributesAt('workbookPr').date1904),
    iteration: readIteration(root),
    isUncalculated: isTrue(calculation.fullCalcOnLoad),
    roundsAsDisplayed: isFalse(calculation.fullPrecision),
  };
}

import type { ReadContext } from '../content/read-context.js';
import type { ZipReader } from '../package/zip-reader.js';
import type { ImportReport } from './import-report.js';

/** Detected by the conventional paths that every writer uses. */
const PARTS: readonly [path: RegExp, content: string][] = [
  [/\/charts\//, 'charts'],
  [/\/media\//, 'pictures'],
  [/\/pivottables\//, 'the definitions of pivot tables'],
  [/\/(slicers|timelines)\//, 'slicers'],
  [/vbaproject|\/macrosheets\//, 'macros'],
  [/\/(ctrlprops|activex)\//, 'form controls'],
  [/\/embeddings\//, 'embedded objects'],
  [/\/connections\.xml/, 'data connections'],
];

const ELEMENTS: readonly [element: string, content: string][] = [
  ['drawing', 'drawings'],
  ['pageSetup', 'print settings'],
  ['headerFooter', 'print settings'],
  ['rowBreaks', 'print settings'],
  ['scenarios', 'scenarios'],
  ['protectedRanges', 'ranges that are exempt from protection'],
];

export function reportUnreadParts(zip: ZipReader, report: ImportReport): void {
  const { paths } = zip;
  for (const [pattern, content] of PARTS)
    if (paths.some((path) => pattern.test(path))) report.dropped.add(content);
}

export function reportUnreadElements({ root, report }: ReadContext): void {
  const { dropped, droppedQuietly } = report;
  if (root.first('extLst', 'ext', 'sparklineGroups')) dropped.add('sparklines');
  if (root.first('drawing') && !dropped.has('charts') && !dropped.has('pictures')) dropped.add('drawings');
  for (const [name, content] of ELEMENTS)
    if (root.first(name) && !dropped.has(content)) droppedQuietly.add(content);
  const { outlineLevelRow, outlineLevelCol } = root.attributesAt('sheetFormatPr');
  if (Number(outlineLevelRow) || Number(outlineLevelCol))
    droppedQuietly.add('the grouping of rows and columns');
}

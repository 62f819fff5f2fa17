// What a file can hold and a workbook cannot.
import type { SheetInput } from '../content/sheet-input.js';
import type { ZipReader } from '../package/zip-reader.js';
import type { Findings } from './findings.js';

/** By the paths that every writer gives such parts. */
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

/** By the worksheet's elements. */
const SMALL_THINGS: readonly [element: string, content: string][] = [
  ['drawing', 'drawings'],
  ['pageSetup', 'print settings'],
  ['headerFooter', 'print settings'],
  ['rowBreaks', 'print settings'],
  ['scenarios', 'scenarios'],
  ['protectedRanges', 'ranges that are exempt from protection'],
];

export function noteUnreadParts(zip: ZipReader, findings: Findings): void {
  const { paths } = zip;
  for (const [pattern, content] of PARTS)
    if (paths.some((path) => pattern.test(path))) findings.leftBehind.add(content);
}

export function noteUnreadElements({ root, findings }: SheetInput): void {
  const { leftBehind, unsaved } = findings;
  if (root.first('extLst', 'ext', 'sparklineGroups')) leftBehind.add('sparklines');
  if (root.first('drawing') && !leftBehind.has('charts') && !leftBehind.has('pictures'))
    leftBehind.add('drawings');
  for (const [name, content] of SMALL_THINGS)
    if (root.first(name) && !leftBehind.has(content)) unsaved.add(content);
  const { outlineLevelRow, outlineLevelCol } = root.attributesAt('sheetFormatPr');
  if (Number(outlineLevelRow) || Number(outlineLevelCol)) unsaved.add('the grouping of rows and columns');
}

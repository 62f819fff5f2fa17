import { quote } from '../../coerce.js';
import type { Implementation } from '../../declaration.js';
import { Matrix, type ValueGrid } from '../../value-grid.js';
import { CellError, fail, type Value } from '../../value.js';
import { checkBounds } from '../check-bounds.js';
import { foldCase } from '../wildcards.js';
import { textsOf } from './join.js';

type Hit = [start: number, end: number];

/** The non-overlapping occurrences of the delimiters, in search order. Match mode 1 ignores case. */
function findDelimiters(text: string, delimiters: string[], matchMode: number, backwards: boolean): Hit[] {
  if (checkBounds('match mode', matchMode, 0, 1)) [text, ...delimiters] = [text, ...delimiters].map(foldCase);
  const hits: Hit[] = [];
  for (let passed = 0; passed <= text.length;) {
    const edge = backwards ? text.length - passed : passed;
    const length = delimiters.find((delimiter) =>
      backwards ? text.endsWith(delimiter, edge) : text.startsWith(delimiter, edge),
    )?.length;
    if (length !== undefined) hits.push(backwards ? [edge - length, edge] : [edge, edge + length]);
    passed += length || 1;
  }
  return hits;
}

export function textBeside(after: boolean): Implementation {
  return (
    text: string,
    grid: ValueGrid,
    instance?: number,
    matchMode: number = 0,
    matchEnd: number = 0,
    otherwise?: Value,
  ) => {
    const delimiters = textsOf(grid);
    const number = Math.floor(instance ?? 1);
    const count = Math.abs(number);
    // Excel checks an instance only if one is given, and then also that the delimiter could fit.
    if (instance !== undefined) {
      checkBounds('instance', count, 1, text.length);
      checkBounds('length of the text', text.length, delimiters[0].length);
    }
    const hits = findDelimiters(text, delimiters, matchMode, number < 0);
    const end = number < 0 ? 0 : text.length;
    if (checkBounds('match end', matchEnd, 0, 1)) hits.push([end, end]);
    const hit = hits[delimiters.includes('') ? 0 : count - 1];
    if (hit) return after ? text.slice(hit[1]) : text.slice(0, hit[0]);
    return otherwise === undefined
      ? new CellError('#N/A', `The delimiter is not in ${quote(text)}.`)
      : (otherwise ?? '');
  };
}

export function textSplit(
  text: string,
  columnGrid?: ValueGrid,
  rowGrid?: ValueGrid,
  skipsEmpty: boolean = false,
  matchMode: number = 0,
  padding: Value = new CellError('#N/A', 'This row has fewer parts than the longest.'),
): Matrix {
  const [inRow, betweenRows] = [columnGrid, rowGrid].map((grid) => (grid ? textsOf(grid) : []));
  const all = inRow.concat(betweenRows);
  if (!text || !all.length || all.includes(''))
    fail('#VALUE!', 'The text and its delimiters cannot be empty.');
  const split = (whole: string, delimiters: string[]): string[] => {
    const hits = findDelimiters(whole, delimiters, matchMode, false);
    return [[0, 0], ...hits]
      .map(([, end], index) => whole.slice(end, hits[index]?.[0]))
      .filter((part) => part || !skipsEmpty);
  };
  const rows = split(text, betweenRows)
    .map((row) => split(row, inRow))
    .filter((parts) => parts.length);
  const width = Math.max(...rows.map((parts) => parts.length));
  return Matrix.build(rows.length, width, (row, column) => rows[row][column] ?? padding);
}

import { parseArea, stringifyAddress } from '../../../formula/address.js';
import { areaOf, LAST_COLUMN, LAST_ROW, type Position } from '../../../formula/area.js';
import { MAX_TEXT_LENGTH } from '../../../formula/limits.js';
import type { SlicedWork } from '../../slices.js';
import { pathsOfType } from '../package/relationships.js';
import { readTree } from '../package/xml-tree.js';
import { element, spreadsheetPart, textElement, xmlList } from '../package/xml-writer.js';
import type { ReadContext } from './read-context.js';
import type { WriteContext } from './write-context.js';

/** A file lists one note per cell, so a note over a whole column has to be capped. */
const MAX_NOTES = 100_000;
/** The size of a note's box, in cells. */
const BOX = { rows: 4, columns: 3 };
/** Excel numbers the shapes of each sheet from a multiple of this. */
const SHAPES_PER_BLOCK = 1024;
const OFFICE = 'urn:schemas-microsoft-com';

export function* readNotes({ zip, relationships, model }: ReadContext): SlicedWork<void> {
  const notes = new Map<string | undefined, string>();
  const comments = yield* readTree(zip, pathsOfType(zip, relationships, 'comments')[0]);
  for (const comment of comments.all('commentList', 'comment')) {
    const runs = [...comment.all('text', 't'), ...comment.all('text', 'r', 't')];
    notes.set(comment.attributes.ref, runs.map(({ text }) => text).join(''));
  }
  // A threaded comment replaces its copy among the notes, which is wrapped in a notice for older Excel versions.
  const threads = yield* readTree(zip, pathsOfType(zip, relationships, 'threadedComment')[0]);
  for (const comment of threads.all('threadedComment')) {
    const { ref, parentId } = comment.attributes;
    const earlier = parentId && notes.has(ref) ? `${notes.get(ref)}\n\n` : '';
    notes.set(ref, earlier + (comment.first('text')?.text ?? ''));
  }
  for (const [address = '', text] of notes) {
    const area = parseArea(address);
    const note = text.slice(0, MAX_TEXT_LENGTH) || undefined;
    if (area)
      model.rangeState = model.rangeState.update('notes', (state) =>
        state.set(areaOf(area.top, area.left), note),
      );
    yield 0;
  }
}

/** Excel shows a note only if it has a box in a legacy (VML) drawing. */
function noteShape({ row, column }: Position, id: number): string {
  const [top, left] = [Math.min(row, LAST_ROW - BOX.rows), Math.min(column + 1, LAST_COLUMN - BOX.columns)];
  const anchor = [left, top, left + BOX.columns, top + BOX.rows].flatMap((line) => [line, 0]);
  return element(
    'v:shape',
    {
      id: `_x0000_s${id}`,
      type: '#_x0000_t202',
      style: 'position:absolute;visibility:hidden',
      fillcolor: '#ffffe1',
    },
    element('v:textbox'),
    element(
      'x:ClientData',
      { ObjectType: 'Note' },
      element('x:MoveWithCells'),
      element('x:SizeWithCells'),
      textElement('x:Anchor', anchor.join(', ')),
      textElement('x:Row', `${row}`),
      textElement('x:Column', `${column}`),
    ),
  );
}

function drawingPart(cells: Position[], sheetNumber: number): string {
  const blocksPerSheet = Math.ceil(MAX_NOTES / SHAPES_PER_BLOCK);
  const block = (sheetNumber - 1) * blocksPerSheet + 1;
  const blocks = Array.from(
    { length: Math.ceil((cells.length + 1) / SHAPES_PER_BLOCK) },
    (_, index) => block + index,
  );
  const drawing = element(
    'xml',
    { 'xmlns:v': `${OFFICE}:vml`, 'xmlns:o': `${OFFICE}:office:office`, 'xmlns:x': `${OFFICE}:office:excel` },
    element(
      'o:shapelayout',
      { 'v:ext': 'edit' },
      element('o:idmap', { 'v:ext': 'edit', data: blocks.join() }),
    ),
    element('v:shapetype', {
      id: '_x0000_t202',
      coordsize: '21600,21600',
      'o:spt': 202,
      path: 'm,l,21600r21600,l21600,xe',
    }),
    cells.map((cell, index) => noteShape(cell, block * SHAPES_PER_BLOCK + index + 1)),
  );
  // The shape ids look like `_xHHHH_` escapes and were escaped, but VML has no escapes.
  return drawing.replaceAll('_x005F_', '_');
}

/** Adds the comments and VML parts, and returns the worksheet's `legacyDrawing` element. */
export function writeNotes({ model, parts, partPath, sheetNumber: number, report }: WriteContext): string {
  const notes: (Position & { text: string })[] = [];
  for (const [{ top, left, bottom, right }, text] of model.rangeState.get('notes').areas()) {
    for (let row = top; row <= bottom && notes.length <= MAX_NOTES; row++) {
      for (let column = left; column <= right; column++) notes.push({ row, column, text });
    }
  }
  if (notes.splice(MAX_NOTES).length) report.dropped.add('some notes');
  if (!notes.length) return '';
  const comments = notes.map(({ row, column, text }) =>
    element(
      'comment',
      { ref: stringifyAddress(row, column), authorId: 0 },
      element('text', {}, textElement('t', text, { 'xml:space': 'preserve' })),
    ),
  );
  const part = spreadsheetPart(
    'comments',
    {},
    xmlList('authors', [element('author')]),
    xmlList('commentList', comments),
  );
  parts.addPart(partPath, 'comments', `xl/comments${number}.xml`, [part]);
  const id = parts.addPart(partPath, 'vmlDrawing', `xl/drawings/vmlDrawing${number}.vml`, [
    drawingPart(notes, number),
  ]);
  return element('legacyDrawing', { 'r:id': id });
}

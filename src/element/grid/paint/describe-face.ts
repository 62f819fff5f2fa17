import { MAX_COLUMN_WIDTH } from '../../../sheet/arguments.js';
import { lookAt } from '../../../sheet/range-state/look/look-at.js';
import type { Cell } from '../../../sheet/types.js';
import { mergeDecorations } from '../decoration.js';
import { SMALLEST_SCALE } from '../text/fit-line.js';
import type { Font } from '../text/font.js';
import { CELL_CHROME } from '../text/metrics.js';
import type { Face } from './face.js';
import { type Frame, frameOf, setLine, setLines } from './frame.js';
import type { Place } from './places.js';
import { runText } from './run-text.js';
import type { Scene } from './scene.js';

/** No screen shows more of a line than this. */
const MEASURED_LENGTH = 600;
/** Separators and signs are narrow, so a column can hold up to this many times the characters that it counts. */
const MOST_CROWDING = 1.6;
/** How far a number shrinks to be written as its author saw it, in a font that may be wider than theirs was. */
const SMALLEST_AUTHORS_SCALE = 0.8;

/** A cell's width in characters. */
function charactersOf(scene: Scene, { column, merge, width }: Place): number {
  if (!merge) return scene.draggedWidth(column) ?? scene.model.columnWidth(column);
  const characters = Math.floor((width - CELL_CHROME) / scene.metrics.font.characterWidth);
  return Math.min(Math.max(characters, 1), MAX_COLUMN_WIDTH);
}

/** Columns are sized for digits, so only a date or a number with wide signs, such as `%`, can need scaling. */
function setPlainValue(scene: Scene, face: Face, text: string): void {
  const { font } = scene.metrics;
  const room = face.place.width - CELL_CHROME;
  const digitsWidth = text.length * font.characterWidth;
  if (typeof face.cell.value !== 'number' || (digitsWidth <= room && !/[^\d.,-]/.test(text))) return;
  const scale = room / font.textWidth(text);
  if (scale >= 1) return;
  face.isReduced = true;
  if (scale < SMALLEST_SCALE) face.classes += ' hashed';
  else face.setting = { 'font-size': `${scale}em` };
}

/** A large font may shrink further than a small one. */
function smallestOf(scene: Scene, font: Font): number {
  return SMALLEST_SCALE * Math.min(font.size, scene.metrics.font.size);
}

/** Tries ever shorter forms of a number until one shows whole. */
function setNumber(scene: Scene, face: Face, frame: Frame): void {
  const { model, metrics } = scene;
  const { place, look, cell } = face;
  const tryIn = (characters: number | undefined, smallest: number): boolean => {
    const written = characters ? model.cell(cell.row, cell.column, characters, look.format) : cell;
    const fits = setLine(scene, face, frame, written.display, smallest);
    if (fits) face.cell = written;
    return fits;
  };
  const isFormatted = !!(look.format ?? cell.format) || model.isDate(cell.row, cell.column);
  // Excel gives a format the column's pixels, and its authors made their columns no wider than that needs.
  if (metrics.hasOwnFont && (isFormatted || (cell.rounded && model.maxDisplayWidth !== 'auto'))) {
    const crowded = Math.ceil((charactersOf(scene, place) + 1) * MOST_CROWDING);
    if (tryIn(crowded, frame.font.size * (isFormatted ? SMALLEST_AUTHORS_SCALE : 1))) return;
  }
  const smallest = smallestOf(scene, frame.font);
  if (tryIn(undefined, smallest)) return;
  const smallestDigit = (frame.font.characterWidth * smallest) / frame.font.size;
  const most = Math.min(cell.display.length - 1, Math.floor(frame.room.width / smallestDigit));
  for (let characters = most; characters > 0; characters--) {
    if (tryIn(characters, smallest)) return;
  }
  face.isReduced = true;
  face.classes += ' hashed';
}

function setText(scene: Scene, face: Face, frame: Frame, text: string): void {
  if (frame.wraps || text.includes('\n')) setLines(scene, face, frame, text);
  else setLine(scene, face, frame, '', smallestOf(scene, frame.font));
  if (!frame.wraps) runText(scene, face, text.slice(0, MEASURED_LENGTH), frame);
}

function setValue(scene: Scene, face: Face, text: string): void {
  const { value } = face.cell;
  const frame = frameOf(scene, face);
  if (!frame) {
    if (typeof value !== 'string') return setPlainValue(scene, face, text);
    if (text.includes('\n')) face.classes += ' lines';
    return runText(scene, face, text.slice(0, MEASURED_LENGTH));
  }
  if (typeof value === 'string' || face.decoration?.text !== undefined) setText(scene, face, frame, text);
  else if (typeof value === 'number') setNumber(scene, face, frame);
  else if (!setLine(scene, face, frame, text, smallestOf(scene, frame.font))) setText(scene, face, frame, text);
}

/** Works out what a cell shows, and how its text is set so that no digit is cut off. */
export function describeFace(scene: Scene, place: Place): Face {
  const { model, widget } = scene;
  const { row, column } = place;
  const look = lookAt(model, row, column);
  const characters = place.merge ? charactersOf(scene, place) : scene.draggedWidth(column);
  const cell: Cell = model.cell(row, column, characters, look.format);
  const decoration = mergeDecorations(widget.contributions.call('decorateCell', cell));
  const face: Face = { place, look, decoration, cell, classes: '' };
  const text = decoration?.text ?? cell.display;
  if (look.hidesValue) face.isReduced = true;
  else if (text) setValue(scene, face, text);
  return face;
}

import { clamp } from '../../../formula/clamp.js';
import { MAX_COLUMN_WIDTH } from '../../../sheet/arguments.js';
import { lookAt } from '../../../sheet/range-state/look/look-at.js';
import { mergeDecorations } from '../decoration.js';
import { CELL_CHROME } from '../text/metrics.js';
import type { Face } from './face.js';
import { type Frame, frameOf, setLine, setLines } from './frame.js';
import type { Place } from './places.js';
import { runText } from './run-text.js';
import type { Scene } from './scene.js';
import { setNumber, setPlainNumber, SMALLEST_AUTHORS_SCALE } from './set-number.js';

/** No screen shows more of a line than this. */
const MEASURED_LENGTH = 600;

/** A cell's width in characters, where that is not its column's. */
function charactersOf(scene: Scene, { column, merge, width }: Place): number | undefined {
  if (!merge || merge.left === merge.right) return scene.draggedWidth(column);
  return clamp(Math.floor((width - CELL_CHROME) / scene.metrics.font.characterWidth), 1, MAX_COLUMN_WIDTH);
}

function setText(scene: Scene, face: Face, frame: Frame, text: string): void {
  const hasLines = frame.wraps || text.includes('\n');
  if (hasLines) setLines(scene, face, frame, text);
  else setLine(scene, face, frame, '', frame.smallest);
  if (frame.wraps) return;
  const measured = text.slice(0, MEASURED_LENGTH);
  const isCut = runText(scene, face, measured, frame);
  if (isCut && !hasLines && scene.metrics.hasOwnFont)
    setLine(scene, face, frame, measured, frame.font.size * SMALLEST_AUTHORS_SCALE);
}

function setPlainValue(scene: Scene, face: Face, text: string): void {
  const { value } = face.cell;
  if (typeof value === 'number') return setPlainNumber(scene, face, text);
  if (typeof value !== 'string') return;
  if (text.includes('\n')) face.classes += ' lines';
  runText(scene, face, text.slice(0, MEASURED_LENGTH));
}

function setValue(scene: Scene, face: Face, text: string): void {
  const { value } = face.cell;
  const frame = frameOf(scene, face);
  if (!frame) setPlainValue(scene, face, text);
  else if (typeof value === 'string' || face.decoration?.text !== undefined)
    setText(scene, face, frame, text);
  else if (typeof value === 'number') setNumber(scene, face, frame);
  else setLine(scene, face, frame, text, frame.smallest);
}

/** Works out what a cell shows, and how its text is set so that no digit is cut off. */
export function describeFace(scene: Scene, place: Place): Face {
  const { model, widget } = scene;
  const { row, column } = place;
  const look = lookAt(model, row, column);
  const cell = model.cell(row, column, charactersOf(scene, place), look.format);
  const decoration = widget.contributions.join(mergeDecorations, 'decorateCell', cell);
  const face: Face = { place, look, decoration, cell, classes: '' };
  const text = decoration?.text ?? cell.display;
  if (look.hidesValue) face.isReduced = true;
  else if (text) setValue(scene, face, text);
  return face;
}

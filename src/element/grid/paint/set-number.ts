import type { Cell } from '../../../sheet/types.js';
import { SMALLEST_SCALE } from '../text/fit-line.js';
import { CELL_CHROME } from '../text/metrics.js';
import type { Face } from './face.js';
import { type Frame, setLine } from './frame.js';
import type { Scene } from './scene.js';

/** Separators and signs are narrow, so a column can hold up to this many times the characters that it counts. */
const MAX_CROWDING = 1.6;
/** How far a value shrinks to show as its author saw it, in a font that may be wider than theirs was. */
export const SMALLEST_AUTHORS_SCALE: number = 0.8;

/** Columns are sized for digits, so only a date or a number with wide signs, such as `%`, can need scaling. */
export function setPlainNumber(scene: Scene, face: Face, text: string): void {
  const { font } = scene.metrics;
  const room = face.place.width - CELL_CHROME;
  if (text.length * font.characterWidth <= room && !/[^\d.,-]/.test(text)) return;
  const scale = room / font.textWidth(text);
  if (scale >= 1) return;
  face.isReduced = true;
  if (scale < SMALLEST_SCALE) face.classes += ' hashed';
  else face.setting = { 'font-size': `${scale}em` };
}

/**
 * The number as it is written in more characters than its column counts, and the least size that this is worth.
 * Excel gives a number the column's pixels, and its authors made their columns no wider than that needs.
 */
function crowded(
  scene: Scene,
  { place, look, cell }: Face,
  frame: Frame,
): [Cell, smallest: number] | undefined {
  const { model, metrics } = scene;
  const characters = Math.ceil(place.width / metrics.font.characterWidth);
  const isFormatted = !!(look.format ?? cell.format) || model.isDate(cell.row, cell.column);
  // With `auto`, W is the column's count of characters.
  const isNarrow = model.maxDisplayWidth !== 'auto' && characters <= model.maxDisplayWidth + 1;
  if (!scene.isStyled || !(isFormatted || (cell.rounded && isNarrow))) return undefined;
  const written = model.cell(cell.row, cell.column, Math.floor(characters * MAX_CROWDING), look.format);
  const isRescued = /^#+$/.test(cell.display) || (!isFormatted && !written.rounded);
  return [written, isRescued ? frame.smallest : frame.font.size * (isFormatted ? SMALLEST_AUTHORS_SCALE : 1)];
}

/** Tries ever shorter forms of a number until one shows whole. */
export function setNumber(scene: Scene, face: Face, frame: Frame): void {
  const { look, cell } = face;
  const { font, room } = frame;
  const trySetting = (written: Cell, smallest: number = frame.smallest): boolean => {
    const fits = setLine(scene, face, frame, written.display, smallest);
    if (fits) face.cell = written;
    return fits;
  };
  const fullest = crowded(scene, face, frame);
  if ((fullest && trySetting(...fullest)) || trySetting(cell)) return;
  const maxDigits = Math.floor(room.width / ((font.characterWidth * frame.smallest) / font.size));
  for (let fewer = Math.min(cell.display.length - 1, maxDigits); fewer > 0; fewer--) {
    if (trySetting(scene.model.cell(cell.row, cell.column, fewer, look.format))) return;
  }
  face.isReduced = true;
  face.classes += ' hashed';
}

import { MIN_PADDING } from '../text/fit-line.js';
import { CELL_CHROME, PADDING } from '../text/metrics.js';
import type { Face } from './face.js';
import { type Frame, pad } from './frame.js';
import type { Scene } from './scene.js';

/** Whether a text of the same row may run over a column. It stays in its own pane. */
function isFree({ model, columns }: Scene, { place }: Face, column: number): boolean {
  const isInPane =
    column >= 0 && column < columns.count && column < columns.frozen === place.column < columns.frozen;
  return isInPane && !model.isFilled(place.row, column);
}

/** The furthest free column that it takes to gain so many pixels in one direction, and the pixels gained. */
function reach(scene: Scene, face: Face, step: 1 | -1, wanted: number): [column: number, pixels: number] {
  let { column } = face.place;
  let pixels = 0;
  while (
    pixels < wanted &&
    isFree(scene, face, column + step) &&
    !scene.mergeAt(face.place.row, column + step)
  )
    pixels += scene.columns.size((column += step));
  return [column, pixels];
}

/** The width of the empty cells after one that is centred across them. */
function widthAcross(scene: Scene, face: Face): number {
  const styles = scene.model.rangeState.get('styles');
  const { row, column } = face.place;
  let last = column;
  while (isFree(scene, face, last + 1) && styles.at(row, last + 1)?.align === 'across') last++;
  return scene.columns.extent(column + 1, last);
}

/**
 * Lets a text that is wider than its cell run over empty neighbours, away from the side that it keeps to. Unlike in
 * Excel its start always shows, because the end of `12345` is no way to show it. Returns whether it stays in its
 * cell and is cut there.
 */
export function runText(scene: Scene, face: Face, text: string, frame?: Frame): boolean {
  const { place, look } = face;
  const font = frame?.font ?? scene.metrics.font;
  const room = frame ? frame.room.width - 2 * PADDING - frame.indent : place.width - CELL_CHROME;
  const across = look.style?.align === 'across' && !place.merge ? widthAcross(scene, face) : 0;
  const width = font.textWidth(text);
  const excess = width - room;
  if (excess <= 0 && !across) return false;
  const stay = (): boolean => {
    if (frame) pad(face, frame, width);
    return !frame || width > frame.room.width - 2 * MIN_PADDING;
  };
  const fitsClosely = frame && !across && width <= frame.room.width - frame.indent - 2 * MIN_PADDING;
  if (fitsClosely || place.merge || frame?.after) return stay();

  // An indent moves the first line alone.
  const side = !frame || frame.before || text.includes('\n') ? 'start' : frame.side;
  const wanted = side === 'start' ? 0 : side === 'end' ? excess : (excess - across) / 2;
  const [first, before] = reach(scene, face, -1, wanted);
  const shift = Math.min(wanted, before);
  const [last, after] = reach(scene, face, 1, excess - shift);
  if (!before && !after && shift >= 0) return stay();
  face.run = [first, last];
  face.classes += ' running';
  face.setting = {
    ...face.setting,
    'clip-path': `inset(0 ${-(scene.isRightToLeft ? before : after)}px 0 ${-(scene.isRightToLeft ? after : before)}px)`,
    ...(side !== 'start' && { 'text-align': 'start', 'text-indent': `${-shift}px` }),
  };
  return false;
}

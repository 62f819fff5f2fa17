import { clamp } from '../../../formula/clamp.js';
import { ICON_ROOM } from '../looks/icons.js';
import { countLines } from '../text/count-lines.js';
import { fitLine, MIN_PADDING, type Room, SMALLEST_SCALE } from '../text/fit-line.js';
import type { Font } from '../text/font.js';
import { GRID_LINE, PADDING, wraps } from '../text/metrics.js';
import type { Face } from './face.js';
import type { Scene } from './scene.js';

/** The side that a text keeps to, in the writing direction. */
export type Side = 'start' | 'center' | 'end';

/** What a text is set in. */
export interface Frame {
  /** Setting a line may make it smaller. */
  font: Font;
  /** The size below which it is not made. */
  readonly smallest: number;
  readonly room: Room;
  readonly side: Side;
  readonly wraps: boolean;
  readonly indent: number;
  /** What an icon takes at the start, and a feature's content at the end. */
  readonly before: number;
  readonly after: number;
}

/** How far wrapped text shrinks to show whole in a row whose height was chosen for a narrower font. */
const WRAPPED_SCALES = [1, 0.93, 0.86, 0.8];

function sideOf({ isRightToLeft }: Scene, { look, cell }: Face): Side {
  const { value } = cell;
  const usual = typeof value === 'number' ? 'right' : typeof value === 'string' ? 'justify' : 'center';
  const align = look.style?.align ?? usual;
  if (align === 'left' || align === 'right') return (align === 'left') === isRightToLeft ? 'end' : 'start';
  return align === 'justify' ? 'start' : 'center';
}

/** Gives nothing for a plain cell of a plain sheet, which the style sheet alone sets. */
export function frameOf(scene: Scene, face: Face): Frame | undefined {
  const { metrics, heights } = scene;
  const { place, look, decoration, cell } = face;
  const { style, icon } = look;
  const isPlainRow = metrics.rowHeight === metrics.plainRowHeight && !heights.isChosen(place.row);
  if (isPlainRow && !scene.isStyled && !style && !icon && !decoration?.reserve && !place.merge)
    return undefined;
  const before = icon ? ICON_ROOM : 0;
  const after = metrics.pixelsOfEms(decoration?.reserve);
  const side = sideOf(scene, face);
  const font = metrics.fontOf(style);
  return {
    font,
    // A large font may shrink further than a small one.
    smallest: SMALLEST_SCALE * Math.min(font.size, metrics.font.size),
    room: { width: place.width - GRID_LINE - before - after, height: place.height - GRID_LINE },
    side,
    wraps: typeof cell.value === 'string' && wraps(style),
    indent: side === 'center' ? 0 : metrics.indentOf(style),
    before,
    after,
  };
}

/** Where a text needs more room, its indent gives way, then the padding opposite, and last that on its own side. */
export function pad(face: Face, { room, side, indent, before, after }: Frame, width: number): void {
  const spare = Math.floor(room.width - width);
  const usual = side === 'center' ? spare >> 1 : spare - MIN_PADDING;
  const min = clamp(usual, MIN_PADDING, PADDING);
  const own = clamp(PADDING + indent, min, spare - PADDING);
  const opposite = clamp(spare - own, MIN_PADDING, PADDING);
  const [start, end] = side === 'end' ? [before + opposite, after + own] : [before + own, after + opposite];
  face.setting!['padding-inline'] = start === PADDING && end === PADDING ? undefined : `${start}px ${end}px`;
}

function sizeOf({ metrics }: Scene, font: Font): string | undefined {
  return font.size === metrics.fonts.base.size ? undefined : `${font.size}px`;
}

/** Sets one line in the largest size, down to `smallest`, at which it shows whole. Returns whether there is one. */
export function setLine(scene: Scene, face: Face, frame: Frame, text: string, smallest: number): boolean {
  const { metrics } = scene;
  const fitted = fitLine(text, frame.font, frame.room, smallest, metrics.fonts);
  const font = fitted ?? frame.font;
  const usual = Math.min(metrics.rowHeight, metrics.plainRowHeight) - GRID_LINE;
  const line = Math.min(frame.room.height, Math.max(usual, metrics.lineHeight(font), font.height));
  face.setting = { 'font-size': sizeOf(scene, font), 'line-height': `${line}px` };
  face.isReduced ||= font !== frame.font;
  pad(face, frame, font.textWidth(text));
  frame.font = font;
  return !!fitted;
}

/** Sets a text that wraps or has line breaks. */
export function setLines(scene: Scene, face: Face, frame: Frame, text: string): void {
  const { metrics, heights } = scene;
  const { room, indent } = frame;
  const { row, merge } = face.place;
  const isClose = metrics.hasOwnFont || heights.isSet(row);
  const heightIn = (font: Font): number => {
    const lines = frame.wraps
      ? countLines(text, font, room.width - 2 * PADDING - indent)
      : text.split('\n').length;
    return lines * metrics.lineHeight(font, isClose);
  };
  // A fitted row has room for its lines.
  const isFitted = !heights.isSet(row) && !merge;
  const full = frame.font;
  const fontAt = (scale: number): Font => (scale < 1 ? metrics.fonts.resized(full, full.size * scale) : full);
  const scale = isFitted
    ? 1
    : WRAPPED_SCALES.find((scale) => heightIn(fontAt(scale)) <= frame.room.height + GRID_LINE);
  const font = (frame.font = fontAt(scale ?? 1));
  const spare = Math.min(metrics.spare - GRID_LINE, isFitted ? Infinity : room.height - heightIn(font));
  face.isReduced = !scale;
  if (frame.wraps) face.classes += ' wrapped';
  face.setting = {
    'font-size': sizeOf(scene, font),
    'line-height': `${metrics.lineHeight(font, isClose)}px`,
    'padding-block': `${Math.max(0, spare / 2)}px`,
  };
  pad(face, frame, 0);
}

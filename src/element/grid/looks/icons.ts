import type { IconSet } from '../../../sheet/range-state/conditional/types.js';
import type { Icon } from '../../../sheet/range-state/look/look.js';
import type { Declarations } from '../paint/recycled-node.js';

export const ICON_WIDTH: number = 16;

// Filled SVG paths in a square of 16 pixels.
const ARROW = 'M8 1.5l6 6.5h-4v6.5h-4v-6.5h-4z';
const CIRCLE = 'M2 8a6 6 0 1 0 12 0a6 6 0 1 0-12 0z';
const FLAG = 'M3 2h1.5l9.5 4-9.5 4v4.5h-1.5z';
const TRIANGLE = 'M8 3l6.5 10h-13z';
const DIAMOND = 'M8 1.5l6.5 6.5-6.5 6.5-6.5-6.5z';
const DASH = 'M2 6.5h12v3h-12z';
const CROSS = 'M4 2l4 4 4-4 2 2-4 4 4 4-2 2-4-4-4 4-2-2 4-4-4-4z';
const EXCLAMATION = 'M6.5 2h3v8h-3zm0 9.5h3v3h-3z';
const CHECK = 'M1.5 9l2-2 2.5 2.5 6.5-6.5 2 2-8.5 8.5z';
const STAR = 'M8 1l2 4.7 5 .4-3.8 3.3 1.2 5-4.4-2.7-4.4 2.7 1.2-5-3.8-3.3 5-.4z';
const BARS = 'M.5 10h3v4h-3zm4-3h3v7h-3zm4-2.5h3v9.5h-3zm4-2.5h3v12h-3z';
const BOXES = 'M2 2h5.5v5.5h-5.5zm6.5 0h5.5v5.5h-5.5zm-6.5 6.5h5.5v5.5h-5.5zm6.5 0h5.5v5.5h-5.5z';

const RED = '#d6412f';
const YELLOW = '#e0a422';
const GREEN = '#36996b';
const BLUE = '#3f7fc9';
const GREY = '#808791';
const BLACK = 'light-dark(#333, #ddd)';
const EMPTY = '#8087914d';

/** The paths of the three-icon sets that are red, yellow and green. */
const SIGNALS: Partial<Record<IconSet, [string, string, string]>> = {
  '3Flags': [FLAG, FLAG, FLAG],
  '3Signs': [DIAMOND, TRIANGLE, CIRCLE],
  '3Symbols': [CROSS, EXCLAMATION, CHECK],
  '3Symbols2': [CROSS, EXCLAMATION, CHECK],
  '3Triangles': [TRIANGLE, DASH, TRIANGLE],
};

/** Each arrow's rotation from upright, in degrees, by the size of the set. */
const ANGLES: Record<number, number[]> = { 3: [180, 90, 0], 4: [180, 135, 45, 0], 5: [180, 135, 90, 45, 0] };

function drawingOf({ set, index }: Icon): [path: string, paint: string, degrees?: number] {
  const count = parseInt(set);
  const signal = index === 0 ? RED : index === count - 1 ? GREEN : YELLOW;
  const share = (100 * index) / (count - 1);
  const filled = (color: string, percent: number): string =>
    `linear-gradient(90deg, ${color} ${percent}%, ${EMPTY} 0)`;
  const pie = (color: string): string => `conic-gradient(${color} ${share}%, ${EMPTY} 0)`;
  if (set.includes('Arrows')) return [ARROW, set.endsWith('Gray') ? GREY : signal, ANGLES[count][index]];
  switch (set) {
    case '3Stars':
      return [STAR, filled(YELLOW, share)];
    case '4Rating':
      return [BARS, filled(BLUE, 25 * (index + 1))];
    case '5Rating':
      return [BARS, filled(BLUE, share)];
    case '5Quarters':
      return [CIRCLE, pie(BLACK)];
    case '5Boxes':
      return [BOXES, pie(BLUE)];
    case '4RedToBlack':
      return [CIRCLE, [BLACK, GREY, '#eda69b', RED][index]];
    case '4TrafficLights':
      return [CIRCLE, [BLACK, RED, YELLOW, GREEN][index]];
    default:
      return [SIGNALS[set]?.[index] ?? CIRCLE, signal, set === '3Triangles' && index === 0 ? 180 : 0];
  }
}

export function iconDeclarations(icon: Icon): Declarations {
  const [path, background, degrees = 0] = drawingOf(icon);
  return { 'clip-path': `path("${path}")`, background, rotate: `${degrees}deg` };
}

import type { Border, BorderStyle } from '../../../sheet/range-state/styles/types.js';
import type { Slot } from '../paint/slot.js';
import { lineColor } from './colors.js';

interface Pen {
  width: number;
  css: string;
}

interface Line {
  pen: Pen;
  isUpright: boolean;
  /** The edge that it lies on, and where it starts and ends along that. */
  at: number;
  from: number;
  to: number;
}

const STROKES: Record<BorderStyle, [width: number, style: string]> = {
  thin: [1, 'solid'],
  medium: [2, 'solid'],
  thick: [3, 'solid'],
  double: [3, 'double'],
  hair: [1, 'dotted'],
  dotted: [1, 'dotted'],
  dashed: [1, 'dashed'],
  dashDot: [1, 'dashed'],
  dashDotDot: [1, 'dashed'],
  mediumDashed: [2, 'dashed'],
  mediumDashDot: [2, 'dashed'],
  mediumDashDotDot: [2, 'dashed'],
  slantDashDot: [2, 'dashed'],
};

const pens = new WeakMap<Border, Pen>();

function penOf(border: Border): Pen {
  let pen = pens.get(border);
  if (!pen) {
    const [width, style] = STROKES[border.style];
    pens.set(border, (pen = { width, css: `${width}px ${style} ${lineColor(border.color ?? 'black')}` }));
  }
  return pen;
}

/**
 * The authors' borders of one paint. They lie in a layer over the cells, where they take none of a cell's room and
 * meet at the corners. Sides that continue one another are joined, so a whole table takes a few dozen elements.
 */
export class BorderLines {
  readonly #lines: Line[] = [];
  /** The latest line of each pen along each grid line. */
  readonly #open = new Map<string, Map<number, Line>>();

  /** Adds a side. All three places are the edges of cells, in the view. */
  add(border: Border, isUpright: boolean, edge: number, from: number, to: number): void {
    const pen = penOf(border);
    let open = this.#open.get(pen.css);
    if (!open) this.#open.set(pen.css, (open = new Map()));
    const key = isUpright ? ~edge : edge;
    const line = open.get(key);
    if (line && from <= line.to && to >= line.from) {
      line.from = Math.min(line.from, from);
      line.to = Math.max(line.to, to);
    } else {
      const added = { pen, isUpright, at: edge, from, to };
      this.#lines.push(added);
      open.set(key, added);
    }
  }

  /** Where two lie on one grid line, the heavier shows. */
  paint(layer: Slot): void {
    const lines = this.#lines.sort((first, second) => first.pen.width - second.pen.width);
    layer.children([...lines.keys()]).forEach((slot, index) => {
      const { pen, isUpright, at, from, to } = lines[index];
      // A grid line is the last pixel of the cell before it.
      const before = 1 + (pen.width >> 1);
      const across = Math.max(0, at - before);
      const along = Math.max(0, from - before);
      const length = to + pen.width - before - along;
      slot.style('top', isUpright ? along : across);
      slot.style('inset-inline-start', isUpright ? across : along);
      slot.style('width', isUpright ? undefined : length);
      slot.style('height', isUpright ? length : undefined);
      slot.declare({ [isUpright ? 'border-inline-start' : 'border-top']: pen.css });
    });
  }
}

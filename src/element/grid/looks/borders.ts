import type { Border, BorderStyle } from '../../../sheet/range-state/styles/types.js';
import type { RecycledNode } from '../paint/recycled-node.js';
import { lineColor } from './colors.js';

interface Stroke {
  width: number;
  css: string;
}

interface Segment {
  stroke: Stroke;
  isVertical: boolean;
  /** The grid line that the segment lies on, from `from` to `to`. */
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

const cache = new WeakMap<Border, Stroke>();

function strokeOf(border: Border): Stroke {
  let stroke = cache.get(border);
  if (!stroke) {
    const [width, style] = STROKES[border.style];
    cache.set(border, (stroke = { width, css: `${width}px ${style} ${lineColor(border.color ?? 'black')}` }));
  }
  return stroke;
}

/**
 * Collects the cell borders of one paint. They lie in a layer over the cells, where they take no space and meet at
 * the corners. Sides that continue one another are joined, so a whole table takes a few dozen elements.
 */
export class BorderLines {
  readonly #segments: Segment[] = [];
  /** The latest segment, by stroke and then by grid line. */
  readonly #open = new Map<string, Map<number, Segment>>();

  /** Adds one side of a cell. The three numbers are cell edges, in pixels from the view's start. */
  add(border: Border, isVertical: boolean, edge: number, from: number, to: number): void {
    const stroke = strokeOf(border);
    let open = this.#open.get(stroke.css);
    if (!open) this.#open.set(stroke.css, (open = new Map()));
    const key = isVertical ? ~edge : edge;
    const segment = open.get(key);
    if (segment && from <= segment.to && to >= segment.from) {
      segment.from = Math.min(segment.from, from);
      segment.to = Math.max(segment.to, to);
    } else {
      const added = { stroke, isVertical, at: edge, from, to };
      this.#segments.push(added);
      open.set(key, added);
    }
  }

  /** Where two segments overlap, the wider shows. */
  paint(layer: RecycledNode): void {
    const segments = this.#segments.sort((first, second) => first.stroke.width - second.stroke.width);
    layer.reconcile([...segments.keys()]).forEach((node, index) => {
      const { stroke, isVertical, at, from, to } = segments[index];
      // A grid line is the last pixel of the cell before it.
      const before = 1 + (stroke.width >> 1);
      const across = Math.max(0, at - before);
      const along = Math.max(0, from - before);
      const length = to + stroke.width - before - along;
      node.setPixels('top', isVertical ? along : across);
      node.setPixels('inset-inline-start', isVertical ? across : along);
      node.setPixels('width', isVertical ? undefined : length);
      node.setPixels('height', isVertical ? length : undefined);
      node.setCss({ [isVertical ? 'border-inline-start' : 'border-top']: stroke.css });
    });
  }
}

import { clamp } from '../../formula/clamp.js';
import type { Widget } from '../core/widget.js';
import type { ViewAxis } from '../grid/view-axis.js';
import type { Viewport } from '../grid/viewport.js';
import type { Drag, Point } from './drag.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
}

/** Pixels per frame, for each pixel that a drag is past the edge of the view. */
const SCROLL_SPEED = 0.4;

/** Pixels to scroll in this frame. Frozen cells count as past the edge unless the drag began in them. */
function scrollStep(axis: ViewAxis, pixel: number, origin: number): number {
  const edge = origin < axis.frozenEnd ? axis.header : axis.frozenEnd;
  return Math.round(SCROLL_SPEED * (pixel - clamp(pixel, edge, axis.length)));
}

/** Tracks a drag from press to release, and autoscrolls while it is past the edge of the view. */
export class DragTracker {
  readonly #core: Needs;
  #drag?: Drag;
  #origin!: Point;
  #latest!: Point;
  #frame: number = 0;

  constructor(core: Needs) {
    this.#core = core;
  }

  get isDragging(): boolean {
    return !!this.#drag;
  }

  start(drag: Drag, origin: Point): void {
    this.#drag = drag;
    this.#origin = origin;
  }

  move(event: PointerEvent): void {
    if (!this.#drag) return;
    this.#latest = this.#core.viewport.pointAt(event);
    this.#follow();
    this.#frame ||= requestAnimationFrame(() => this.#scroll());
  }

  drop(): void {
    this.#drag?.drop?.();
    this.end();
  }

  end(): void {
    this.#drag?.end?.();
    this.#drag = undefined;
    this.#core.widget.update();
  }

  #follow(): void {
    const { viewport } = this.#core;
    const { rows, columns } = viewport;
    const { x, y } = this.#latest;
    const nearest = {
      x: clamp(x, columns.header, columns.length - 1),
      y: clamp(y, rows.header, rows.length - 1),
    };
    this.#drag!.move(this.#latest, viewport.cellAt(nearest));
  }

  #scroll(): void {
    const { viewport } = this.#core;
    const [isAcross, isDown] = this.#drag?.scrolls ?? [];
    const x = isAcross ? scrollStep(viewport.columns, this.#latest.x, this.#origin.x) : 0;
    const y = isDown ? scrollStep(viewport.rows, this.#latest.y, this.#origin.y) : 0;
    this.#frame = x || y ? requestAnimationFrame(() => this.#scroll()) : 0;
    if (!this.#frame) return;
    viewport.scrollBy(x, y);
    this.#follow();
  }
}

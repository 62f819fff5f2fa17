import { type Area, areaOf, contains, enclose } from '../../../formula/area.js';
import type { Contribution, RangeBox } from '../../core/contribution.js';
import { type Drag, MOUSE_GRIP, type Press } from '../../devices/drag.js';
import { fillBesideData, fillTo, type Needs } from './fill.js';

/** The square at the selection's corner. Under a finger it stretches the selection instead. */
export class FillHandle implements Contribution {
  readonly #core: Needs;
  /** What it has been dragged over. */
  #target?: Area;

  constructor(core: Needs) {
    this.#core = core;
  }

  rangeBoxes(): RangeBox[] {
    return [[this.#target, 'fill']];
  }

  grab({ point: origin, target, isTouch }: Press): Drag | undefined {
    if (isTouch || !target.matches('.handle')) return undefined;
    const core = this.#core;
    const { area } = core.selection;
    const { top, left, bottom, right } = area;
    return {
      scrolls: [true, true],
      move: ({ x, y }, { row, column }) => {
        const isVertical = Math.max(top - row, row - bottom) >= Math.max(left - column, column - right);
        // The handle lies partly over the next cells, and a press that has hardly moved is no drag yet.
        const isOutside = Math.hypot(x - origin.x, y - origin.y) > MOUSE_GRIP && !contains(area, row, column);
        this.#target = isOutside
          ? enclose(area, isVertical ? areaOf(row, left) : areaOf(top, column))
          : undefined;
        core.widget.update();
      },
      drop: () => this.#target && fillTo(core, this.#target),
      end: () => (this.#target = undefined),
      onDoubleClick: () => fillBesideData(core),
    };
  }
}

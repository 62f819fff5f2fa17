import { type Area, areaOf, boundingBox, contains } from '../../../formula/area.js';
import type { Contribution, RangeBox } from '../../core/contribution.js';
import { type Drag, MOUSE_GRIP, type Press } from '../../devices/drag.js';
import { fillDownAlongData, type FillNeeds, fillSeriesTo } from './fill.js';

/** The square at the selection's corner, dragged to fill. A touch on it extends the selection instead. */
export class FillHandle implements Contribution {
  readonly #core: FillNeeds;
  #target?: Area;

  constructor(core: FillNeeds) {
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
        // The handle overlaps the next cells, so a press counts as a drag only once it has moved a little.
        const isOutside = Math.hypot(x - origin.x, y - origin.y) > MOUSE_GRIP && !contains(area, row, column);
        this.#target = isOutside
          ? boundingBox(area, isVertical ? areaOf(row, left) : areaOf(top, column))
          : undefined;
        core.widget.update();
      },
      drop: () => this.#target && fillSeriesTo(core, this.#target),
      end: () => (this.#target = undefined),
      onDoubleClick: () => fillDownAlongData(core),
    };
  }
}

import { type Area, areaOf, intersect, sameArea } from '../../../formula/area.js';
import type { RangeBox } from '../../core/contribution.js';
import type { Widget } from '../../core/widget.js';
import type { Editor } from '../../editing/editor.js';
import type { Focus } from '../../editing/focus.js';
import type { Selection } from '../../selection/selection.js';
import { GRID_LINE } from '../text/metrics.js';
import type { ViewAxis } from '../view-axis.js';
import type { PaintPass } from './paint-pass.js';
import { RecycledNode } from './recycled-node.js';

interface Needs {
  widget: Widget;
  selection: Selection;
  editor: Editor;
  focus: Focus;
}

/** Whether there is no space past a pixel for the fill handle to stick out. */
function isAtEnd(axis: ViewAxis, pixel: number): boolean {
  return pixel >= Math.min(axis.length, axis.total - axis.scroll) - 1;
}

/** Draws the boxes over the cells: the selection, its handle, the edges of frozen panes, and what features add. */
export class RangeBoxPainter {
  readonly #core: Needs;
  #layer?: RecycledNode;

  constructor(core: Needs) {
    this.#core = core;
  }

  paint(pass: PaintPass): void {
    const { selection, editor, widget, focus } = this.#core;
    const { model, isReadOnly } = widget;
    const { rows, columns, active, selected } = pass;
    const { area, bounds } = selection;
    const activeArea = pass.mergeAt(active.row, active.column) ?? areaOf(active.row, active.column);
    const others = selected.filter((other) => !sameArea(other, area));
    const isSingle = !others.length && sameArea(area, activeArea);
    const hasHandle = !editor.isOpen && (!isReadOnly || focus.isByTouch);
    const boxes: RangeBox[] = [
      [rows.frozen > 0 && { ...bounds, bottom: rows.frozen - 1 }, 'pane-rows'],
      [columns.frozen > 0 && { ...bounds, right: columns.frozen - 1 }, 'pane-columns'],
      [model.spillAt(active.row, active.column), 'spill'],
      ...others.map((other): RangeBox => [other, 'tinted']),
      [activeArea, 'active'],
      [area, `${hasHandle ? 'handle' : ''}${isSingle ? '' : ' tinted'}`],
      ...widget.contributions.call('rangeBoxes').flat(),
    ];
    const drawn = widget.disabled ? [] : boxes.filter(([area]) => area && intersect(area, bounds));
    this.#layer ??= new RecycledNode(widget.element('outlines'));
    this.#layer.reconcile([...drawn.keys()]).forEach((node, index) => {
      const { top, left, bottom, right } = intersect(drawn[index][0] as Area, bounds)!;
      const [y, endY, isTopHidden, isBottomHidden] = rows.clip(top, bottom);
      const [x, endX, isStartHidden, isEndHidden] = columns.clip(left, right);
      const edge = (isAtEnd(rows, endY) ? ' last-row' : '') + (isAtEnd(columns, endX) ? ' last-column' : '');
      node.setAttribute('class', drawn[index][1] + edge + (isBottomHidden || isEndHidden ? ' cut-off' : ''));
      node.setAttribute('hidden', endY <= y || endX <= x ? '' : undefined);
      // A box includes the grid lines around its cells, but without headers there is none before the first cell.
      const [boxY, boxX] = [Math.max(0, y - GRID_LINE), Math.max(0, x - GRID_LINE)];
      node.setPixels('top', boxY);
      node.setPixels('inset-inline-start', boxX);
      node.setPixels('height', endY - boxY);
      node.setPixels('width', endX - boxX);
      node.setPixels('border-top-width', isTopHidden ? 0 : undefined);
      node.setPixels('border-bottom-width', isBottomHidden ? 0 : undefined);
      node.setPixels('border-inline-start-width', isStartHidden ? 0 : undefined);
      node.setPixels('border-inline-end-width', isEndHidden ? 0 : undefined);
    });
  }
}

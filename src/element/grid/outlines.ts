import { type Area, areaOf, intersect } from '../../formula/area.js';
import type { Axis } from './axis.js';
import type { Outline } from '../core/contribution.js';
import type { Widget } from '../core/widget.js';
import type { Viewport } from './viewport.js';
import type { Selection } from '../selection/selection.js';
import type { Editor } from '../editing/editor.js';
import type { Focus } from '../editing/focus.js';
import { Slot } from './slot.js';

interface Needs {
  widget: Widget;
  viewport: Viewport;
  selection: Selection;
  editor: Editor;
  focus: Focus;
}

/** Where a span of cells starts and ends in the view, and whether frozen panes or the view's edge hide those ends. */
function spanOf(axis: Axis, first: number, last: number): [number, number, boolean, boolean] {
  const start = axis.start(first);
  const end = axis.end(last);
  const isStartHidden = first >= axis.frozen && start < axis.edge;
  const isEndHidden = last >= axis.frozen && (end <= axis.edge || end > axis.length + 1);
  return [
    isStartHidden ? axis.edge : Math.min(start, axis.length),
    isEndHidden ? Math.max(axis.edge, Math.min(end, axis.length)) : end,
    isStartHidden,
    isEndHidden,
  ];
}

/** Whether there is no room past a pixel for the fill handle to stick out. */
function isAtEnd(axis: Axis, pixel: number): boolean {
  return pixel >= Math.min(axis.length, axis.total - axis.scroll) - 1;
}

/** Draws the boxes over the cells: the selection, its handle, the edges of frozen panes, and what features add. */
export class Outlines {
  readonly #core: Needs;
  #layer?: Slot;

  constructor(core: Needs) {
    this.#core = core;
  }

  paint(): void {
    const { viewport, selection, editor, widget, focus } = this.#core;
    const { model, locked } = widget;
    const { rows, columns } = viewport;
    const { active, area, bounds } = selection;
    const hasHandle = !editor.isOpen && (!locked || focus.isByTouch);
    const boxes: Outline[] = [
      [rows.frozen > 0 && { ...bounds, bottom: rows.frozen - 1 }, 'pane-rows'],
      [columns.frozen > 0 && { ...bounds, right: columns.frozen - 1 }, 'pane-columns'],
      [model.spillAt(active.row, active.column), 'spill'],
      [areaOf(active.row, active.column), 'active'],
      [area, `${hasHandle ? 'handle' : ''}${selection.isSingle ? '' : ' tinted'}`],
      ...widget.contributions.call('outlines').flat(),
    ];
    const drawn = widget.disabled ? [] : boxes.filter(([area]) => area && intersect(area, bounds));
    this.#layer ??= new Slot(widget.element('outlines'));
    this.#layer.children([...drawn.keys()]).forEach((slot, index) => {
      const { top, left, bottom, right } = intersect(drawn[index][0] as Area, bounds)!;
      const [y, endY, isTopHidden, isBottomHidden] = spanOf(rows, top, bottom);
      const [x, endX, isStartHidden, isEndHidden] = spanOf(columns, left, right);
      const atEdge =
        (isAtEnd(rows, endY) ? ' last-row' : '') + (isAtEnd(columns, endX) ? ' last-column' : '');
      slot.attribute('class', drawn[index][1] + atEdge + (isBottomHidden || isEndHidden ? ' cut-off' : ''));
      slot.attribute('hidden', endY <= y || endX <= x ? '' : undefined);
      slot.style('top', y - 1);
      slot.style('inset-inline-start', x - 1);
      slot.style('height', endY - y + 1);
      slot.style('width', endX - x + 1);
      slot.style('border-top-width', isTopHidden ? 0 : undefined);
      slot.style('border-bottom-width', isBottomHidden ? 0 : undefined);
      slot.style('border-inline-start-width', isStartHidden ? 0 : undefined);
      slot.style('border-inline-end-width', isEndHidden ? 0 : undefined);
    });
  }
}

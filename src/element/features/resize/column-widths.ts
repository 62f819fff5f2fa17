import { areaOf, contains, LAST_ROW } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import { MAX_COLUMN_WIDTH } from '../../../sheet/arguments.js';
import { lookAt } from '../../../sheet/range-state/look/look-at.js';
import { mergeAt } from '../../../sheet/range-state/merges/shown-merges.js';
import { titleOf } from '../../../sheet/range-state/titles/titles.js';
import type { Core } from '../../core/core.js';
import { type Drag, FINGER_GRIP, MOUSE_GRIP, type Press } from '../../devices/drag.js';
import { reservedWidth } from '../../grid/geometry/fit-row.js';
import { ICON_WIDTH } from '../../grid/looks/icons.js';
import { wraps } from '../../grid/text/metrics.js';

type Needs = Pick<Core, 'widget' | 'actions' | 'viewport' | 'selection' | 'editor'>;

const MIN_FIT_WIDTH = 4;
/** Fitting a column measures at most this many cells, which keeps it instant in any sheet. */
const FIT_SAMPLE = 5000;

/** Fits each column to its title and content. Wrapped text counts by its longest word. */
export function fitColumns(core: Needs, left: number, right: number): void {
  const { viewport, selection } = core;
  const { model } = core.widget;
  const { metrics } = viewport;
  const charactersFor = (pixels: number): number => Math.ceil(pixels / metrics.font.characterWidth - 0.01);
  const fitted = (column: number): number | undefined => {
    const title = titleOf(model, column);
    let widest = title ? charactersFor(metrics.fonts.base.textWidth(title)) : 0;
    let seen = 0;
    model.each(areaOf(0, column, selection.bounds.bottom, column), (value, row) => {
      const { style, format, icon } = lookAt(model, row, column);
      const merge = mergeAt(model, row, column);
      if ((merge && merge.left < merge.right) || !viewport.rows.size(row)) return false;
      const cell = model.cell(row, column, MAX_COLUMN_WIDTH, format);
      const isWrapped = typeof value === 'string' && wraps(style);
      const text = isWrapped ? cell.display.replace(/\s+/g, '\n') : cell.display;
      const beside =
        metrics.indentOf(style) + (icon ? ICON_WIDTH : 0) + reservedWidth(core.widget, cell, metrics);
      const characters = charactersFor(metrics.fontOf(style).textWidth(text) + beside);
      widest = Math.max(widest, typeof value === 'number' ? text.length : 0, characters);
      return ++seen === FIT_SAMPLE;
    });
    return seen || title ? clamp(widest, MIN_FIT_WIDTH, MAX_COLUMN_WIDTH) : undefined;
  };
  core.actions.run('resize', () => {
    for (let column = left; column <= right; column++) model.setColumnWidth(column, column, fitted(column));
  });
}

/** Starts a drag of a column's edge in the header. It resizes all selected columns if that column is among them. */
export function grabColumnEdge(core: Needs, { point, isTouch }: Press): Drag | undefined {
  const { widget, actions, viewport, selection, editor } = core;
  const { model } = widget;
  const { rows, columns } = viewport;
  const grip = isTouch ? FINGER_GRIP : MOUSE_GRIP;
  const column = columns.indexAt(point.x - grip);
  const isOnEdge = column >= 0 && point.y < rows.header && Math.abs(columns.end(column) - point.x) <= grip;
  if (!isOnEdge || widget.isReadOnly || !editor.commit()) return undefined;
  const { left, right } = contains(selection.range, LAST_ROW, column) ? selection.area : areaOf(0, column);
  const before = model.columnWidth(column);
  let characters = before;
  return {
    move({ x }) {
      characters = clamp(
        Math.round(before + (x - point.x) / viewport.metrics.font.characterWidth),
        1,
        MAX_COLUMN_WIDTH,
      );
      viewport.resizing = { column, characters };
      viewport.invalidate();
    },
    drop: () =>
      characters !== before && actions.run('resize', () => model.setColumnWidth(left, right, characters)),
    end() {
      viewport.resizing = undefined;
      viewport.invalidate();
    },
    onDoubleClick: () => fitColumns(core, left, right),
  };
}

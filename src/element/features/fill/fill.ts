import type { Area } from '../../../formula/area.js';
import { fillCopy, fillSeries } from '../../../sheet/operations/fill.js';
import type { Core } from '../../core/core.js';
import { withTotals } from '../../editing/with-totals.js';

export type FillNeeds = Pick<Core, 'widget' | 'actions' | 'selection' | 'locks'>;

/** Copies the selection's first row or column over the rest. A single row or column is filled from the one before. */
export function fillFromEdge(core: FillNeeds, isDown: boolean): void {
  const { area } = core.selection;
  const [start, end] = isDown ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const first = area[start] === area[end] ? area[start] - 1 : area[start];
  const target = { ...area, [start]: first };
  if (first < 0) return;
  const fill = (): void => fillCopy(core.widget.model, { ...target, [end]: first }, target);
  core.actions.run('fill', () => withTotals(core, { ...target, [start]: first + 1 }, fill));
}

/** The part of `target` below or after `source`, or all of `target` if it ends no later than `source`. */
function partAfter(source: Area, target: Area): Area {
  if (target.bottom > source.bottom) return { ...target, top: source.bottom + 1 };
  return target.right > source.right ? { ...target, left: source.right + 1 } : target;
}

export function fillSeriesTo(core: FillNeeds, target: Area): void {
  const { selection } = core;
  const { model } = core.widget;
  const { area, active } = selection;
  const fill = (): void => fillSeries(model, area, target);
  if (core.actions.run('fill', () => withTotals(core, partAfter(area, target), fill)))
    selection.set({ range: target, active });
}

export function fillDownAlongData(core: FillNeeds): void {
  const { selection } = core;
  const { model } = core.widget;
  const { area, bounds } = selection;
  const beside = area.left && model.isFilled(area.bottom + 1, area.left - 1) ? area.left - 1 : area.right + 1;
  let { bottom } = area;
  while (bottom < bounds.bottom && beside <= bounds.right && model.isFilled(bottom + 1, beside)) bottom++;
  if (bottom > area.bottom) fillSeriesTo(core, { ...area, bottom });
}

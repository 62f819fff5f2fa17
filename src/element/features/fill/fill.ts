import type { Area } from '../../../formula/area.js';
import { fillCopy, fillSeries } from '../../../sheet/operations/fill.js';
import type { Core } from '../../core/core.js';
import { withTotals } from '../../editing/with-totals.js';

export type Needs = Pick<Core, 'widget' | 'actions' | 'selection' | 'locks'>;

/** Ctrl+D and Ctrl+R: copies the selection's first line over the rest, or into a single line the one before it. */
export function fillFromEdge(core: Needs, isDown: boolean): void {
  const { area } = core.selection;
  const [start, end] = isDown ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const first = area[start] === area[end] ? area[start] - 1 : area[start];
  const target = { ...area, [start]: first };
  if (first < 0) return;
  const fill = (): void => fillCopy(core.widget.model, { ...target, [end]: first }, target);
  core.actions.run('fill', () => withTotals(core, { ...target, [start]: first + 1 }, fill));
}

/** The part of `target` below or beside the seeds, or all of it if it reaches no further than they do. */
function partAfter(seeds: Area, target: Area): Area {
  if (target.bottom > seeds.bottom) return { ...target, top: seeds.bottom + 1 };
  return target.right > seeds.right ? { ...target, left: seeds.right + 1 } : target;
}

/** Continues the selection's series over a larger area. */
export function fillTo(core: Needs, target: Area): void {
  const { selection } = core;
  const { model } = core.widget;
  const { area, active } = selection;
  const fill = (): void => fillSeries(model, area, target);
  if (core.actions.run('fill', () => withTotals(core, partAfter(area, target), fill)))
    selection.set({ range: target, active });
}

/** Fills down as far as the cells beside the selection go. */
export function fillBesideData(core: Needs): void {
  const { selection } = core;
  const { model } = core.widget;
  const { area, bounds } = selection;
  const beside = area.left && model.isFilled(area.bottom + 1, area.left - 1) ? area.left - 1 : area.right + 1;
  let { bottom } = area;
  while (bottom < bounds.bottom && beside <= bounds.right && model.isFilled(bottom + 1, beside)) bottom++;
  if (bottom > area.bottom) fillTo(core, { ...area, bottom });
}

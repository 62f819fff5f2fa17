import { GRID_LINE } from '../text/metrics.js';
import { createCellElement } from './cell-element.js';
import type { CellPlan } from './cell-plan.js';
import type { CellRect } from './cell-rect.js';
import { paintCell } from './paint-cell.js';
import { paintHeader } from './paint-header.js';
import type { PaintPass } from './paint-pass.js';
import { planCell } from './plan-cell.js';
import { HEADER_INDEX, type RecycledNode } from './recycled-node.js';

export interface PaintedRow {
  readonly plans: readonly CellPlan[];
  /** The columns whose end edge a text overflows. */
  readonly crossed: ReadonlySet<number>;
}

/** Cells are in flow, so a scroll by less than a cell changes a single margin. Returns where the cell ends. */
function lineUp(node: RecycledNode, start: number, width: number, previousEnd: number): number {
  node.setPixels('margin-inline-start', start - previousEnd || undefined);
  node.setPixels('width', width);
  return start + width;
}

function crossedBy(plans: CellPlan[]): Set<number> {
  const crossed = new Set<number>();
  for (const { overflow } of plans) {
    if (overflow) for (let column = overflow[0]; column < overflow[1]; column++) crossed.add(column);
  }
  return crossed;
}

/**
 * Whether this is the active cell, in a node that screen readers know as another cell. They cache an element's
 * position, and say nothing if the active element stays the same.
 */
function isMisleading({ active }: PaintPass, node: RecycledNode, { cell }: CellPlan): boolean {
  return cell.row === active.row && cell.column === active.column && node.hasShownOtherThan(cell.address);
}

export function paintRowNode(
  { rows, metrics, heights, ariaOffset }: PaintPass,
  rowNode: RecycledNode,
  classes: string,
): void {
  const row = rowNode.index;
  const height = rows.size(row);
  if (row < rows.frozen) classes += row === HEADER_INDEX ? ' head' : ' frozen';
  // Cells are bottom-aligned, as in Excel. In a row grown only by line breaks, they align with the first line.
  if (
    row !== HEADER_INDEX &&
    (metrics.hasOwnFont || metrics.rowHeight !== metrics.plainRowHeight || heights.isChosen(row))
  )
    classes += ' grounded';
  rowNode.setAttribute('role', 'row');
  rowNode.setAttribute('aria-rowindex', row + ariaOffset);
  rowNode.setAttribute('class', classes.trim() || undefined);
  rowNode.setPixels('height', height);
  rowNode.setPixels('line-height', height < metrics.plainRowHeight ? height - GRID_LINE : undefined);
}

export function paintColumnHeaders(pass: PaintPass, rowNode: RecycledNode): void {
  const { columns } = pass;
  let end = 0;
  for (const node of rowNode.reconcile([HEADER_INDEX, ...pass.columnsInView], createCellElement)) {
    end = lineUp(node, columns.start(node.index), columns.size(node.index), end);
    paintHeader(pass, node, HEADER_INDEX, node.index);
  }
}

export function paintCells(
  pass: PaintPass,
  rowNode: RecycledNode,
  rects: CellRect[],
  isOnscreen: boolean,
  mayReplace: boolean,
): PaintedRow {
  const { header } = pass.columns;
  const plans = rects.map((rect) => planCell(pass, rect));
  const crossed = crossedBy(plans);
  const indexes = rects.map(({ column }) => column);
  const hasHeader = header > 0 && isOnscreen;
  const nodes = rowNode.reconcile(hasHeader ? [HEADER_INDEX, ...indexes] : indexes, createCellElement);
  let end = 0;
  if (hasHeader) {
    end = lineUp(nodes[0], 0, header, 0);
    paintHeader(pass, nodes[0], rowNode.index, HEADER_INDEX);
  }
  plans.forEach((plan, order) => {
    let node = nodes[hasHeader ? order + 1 : order];
    if (mayReplace && isMisleading(pass, node, plan)) node = rowNode.replaceChild(node, createCellElement);
    const { rect } = plan;
    if (rect.isOffscreen) plan.classes += ' unseen';
    else end = lineUp(node, rect.x, rect.width, end);
    if (crossed.has(rect.column)) plan.classes += ' crossed';
    paintCell(pass, node, plan, rowNode.index);
  });
  return { plans, crossed };
}

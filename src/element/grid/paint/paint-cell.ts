import { columnName, stringifyArea } from '../../../formula/address.js';
import { contains } from '../../../formula/area.js';
import { linkAt } from '../../../sheet/range-state/links/link-at.js';
import { errorOf, fullNumber, isCalculated } from '../../ui/full-value.js';
import { declarationsOf } from '../looks/declarations.js';
import { paintIndicators } from '../looks/indicators.js';
import type { CellPlan } from './cell-plan.js';
import type { PaintPass } from './paint-pass.js';
import type { Declarations, RecycledNode } from './recycled-node.js';

const PARTS: Record<string, string> = { number: ' number', string: ' text', object: ' error' };

/** A merge extends beyond its row, so it is clipped to stay off the headers and the frozen panes. */
function mergeDeclarations(
  { rows, columns, isRightToLeft }: PaintPass,
  { rect }: CellPlan,
  row: number,
): Declarations {
  const { top, left, bottom, right } = rect.merge!;
  const above = rows.clip(top, bottom)[0] - rect.y;
  const before = columns.clip(left, right)[0] - rect.x;
  const sides = isRightToLeft ? `${before}px 0 0` : `0 0 ${before}px`;
  return {
    height: `${rect.height}px`,
    'margin-top': `${rect.y - rows.start(row)}px`,
    'clip-path': above || before ? `inset(${above}px ${sides})` : undefined,
  };
}

function titleOf({ model }: PaintPass, { cell, isReduced }: CellPlan): string | undefined {
  return cell.rounded
    ? fullNumber(cell, model.locale)
    : (errorOf(cell) ?? (isReduced ? cell.display : undefined));
}

/**
 * The `aria-description`; undefined if the tooltip says it all. It must not change when the cell becomes active, or
 * screen readers would say it twice. So an error's reason is left to the active cell's alert.
 */
function descriptionOf(pass: PaintPass, plan: CellPlan, hasFormula: boolean): string | undefined {
  const { strings } = pass.widget;
  const { cell, rect, decoration } = plan;
  const isError = !!errorOf(cell);
  const isNamedByTooltip = cell.value === null && !!decoration?.title;
  // Orca does not take such elements for cells, and gives no position.
  const needsAddress = isNamedByTooltip || !!decoration?.attributes?.['aria-invalid'];
  if (!hasFormula && !isError && !needsAddress && !rect.merge && !decoration?.description) return undefined;
  const lines = [
    needsAddress && cell.address,
    rect.merge && strings.mergedRange(stringifyArea(rect.merge)),
    decoration?.description,
    hasFormula && strings.holdsFormula,
    !isError && titleOf(pass, plan),
    !isNamedByTooltip && decoration?.title,
  ];
  // Screen readers would replace an empty description with the tooltip.
  return lines.filter(Boolean).join('\n') || cell.address;
}

/** The ARIA indexes count the headers, so the row and column are also given by name. */
function setAriaPosition(pass: PaintPass, node: RecycledNode, { rect }: CellPlan, row: number): void {
  const { merge, column } = rect;
  node.setAttribute('role', 'gridcell');
  node.setAttribute('aria-colindex', column + pass.ariaOffset);
  node.setIndexText('ariaColIndexText', columnName(column));
  node.setIndexText('ariaRowIndexText', `${rect.row + 1}`);
  node.setAttribute('aria-colspan', merge && merge.right > column ? merge.right - column + 1 : undefined);
  node.setAttribute('aria-rowspan', merge && merge.bottom > row ? merge.bottom - row + 1 : undefined);
}

/** For a merge, `row` is the row that holds its element, which need not be its top row. */
export function paintCell(pass: PaintPass, node: RecycledNode, plan: CellPlan, row: number): void {
  const { model, widget, active } = pass;
  const { rect, look, cell, css, decoration } = plan;
  const { value, address } = cell;
  const { style } = look;
  const isSelected = pass.selected.some((area) => contains(area, cell.row, cell.column));
  const isActive = cell.row === active.row && cell.column === active.column;
  const hasFormula = cell.input !== '' && isCalculated(cell);
  const mayLink = hasFormula || (value !== null && !model.rangeState.get('links').isEmpty);
  const hasNote = model.rangeState.get('notes').at(cell.row, cell.column) !== undefined;

  let part = value === null ? 'cell' : `cell${PARTS[typeof value] ?? ''}`;
  if (cell.rounded) part += ' rounded';
  if (isSelected) part += ' selected';
  if (isActive) part += ' active';
  if (style?.part) part += ` ${style.part}`;

  let { classes } = plan;
  if (cell.column < pass.columns.frozen) classes += ' frozen';
  if (style?.fill) classes += ' filled';
  if (rect.merge) classes += ' merged';
  if (look.bar || look.icon || hasNote) classes += ' adorned';
  if (mayLink && linkAt(model, cell.row, cell.column)) classes += ' linked';

  let declarations: Declarations | undefined = style && declarationsOf(style);
  if (css) declarations = { ...declarations, ...css };
  if (rect.merge) declarations = { ...declarations, ...mergeDeclarations(pass, plan, row) };

  const text = look.hidesValue ? '' : cell.display;
  const title = pass.hasTooltips || isActive ? titleOf(pass, plan) : undefined;
  node.show({ text, part, classes: classes.trim(), title, declarations }, decoration);
  paintIndicators(node, look, hasNote, widget.strings);
  setAriaPosition(pass, node, plan, row);
  node.setAddress(address);
  node.setAttribute('id', isActive ? address : undefined);
  node.setAttribute('aria-selected', `${isSelected}`);
  node.setAttribute('aria-description', descriptionOf(pass, plan, hasFormula));
}

import { columnName, stringifyArea } from '../../../formula/address.js';
import { contains } from '../../../formula/area.js';
import { linkAt } from '../../../sheet/range-state/links/link-at.js';
import { errorOf, fullNumber, isCalculated } from '../../ui/full-value.js';
import { declarationsOf } from '../looks/declarations.js';
import { paintOrnaments } from '../looks/ornaments.js';
import type { Face } from './face.js';
import type { Scene } from './scene.js';
import type { Declarations, Slot } from './slot.js';

const PARTS: Record<string, string> = { number: ' number', string: ' text', object: ' error' };

/** A merge reaches out of its row, where it has to be kept off the headers and the frozen panes. */
function mergeDeclarations(
  { rows, columns, isRightToLeft }: Scene,
  { place }: Face,
  row: number,
): Declarations {
  const { top, left, bottom, right } = place.merge!;
  const above = rows.shown(top, bottom)[0] - place.y;
  const before = columns.shown(left, right)[0] - place.x;
  const sides = isRightToLeft ? `${before}px 0 0` : `0 0 ${before}px`;
  return {
    height: `${place.height}px`,
    'margin-top': `${place.y - rows.start(row)}px`,
    'clip-path': above || before ? `inset(${above}px ${sides})` : undefined,
  };
}

function titleOf({ model }: Scene, { cell, isReduced }: Face): string | undefined {
  return cell.rounded
    ? fullNumber(cell, model.locale)
    : (errorOf(cell) ?? (isReduced ? cell.display : undefined));
}

/**
 * What screen readers say in place of the tooltip, if that is not all. It is the same whether or not the cell is
 * active, or they would say it twice. So an error's reason is left to the alert that tells of the active cell's.
 */
function descriptionOf(scene: Scene, face: Face, hasFormula: boolean): string | undefined {
  const { strings } = scene.widget;
  const { cell, place, decoration } = face;
  const isError = !!errorOf(cell);
  const isNamedByTooltip = cell.value === null && !!decoration?.title;
  // Orca takes these for something other than cells, and gives no position.
  const needsAddress = isNamedByTooltip || !!decoration?.attributes?.['aria-invalid'];
  if (!hasFormula && !isError && !needsAddress && !place.merge && !decoration?.description) return undefined;
  const lines = [
    needsAddress && cell.address,
    place.merge && strings.mergedRange(stringifyArea(place.merge)),
    decoration?.description,
    hasFormula && strings.holdsFormula,
    !isError && titleOf(scene, face),
    !isNamedByTooltip && decoration?.title,
  ];
  // With none at all, the tooltip would stand in.
  return lines.filter(Boolean).join('\n') || cell.address;
}

/** Tells screen readers where a cell is. They would count the headers, so its row and column are also named. */
function locate(scene: Scene, slot: Slot, { place }: Face, row: number): void {
  const { merge, column } = place;
  slot.attribute('role', 'gridcell');
  slot.attribute('aria-colindex', column + scene.firstIndex);
  slot.indexText('ariaColIndexText', columnName(column));
  slot.indexText('ariaRowIndexText', `${place.row + 1}`);
  slot.attribute('aria-colspan', merge && merge.right > column ? merge.right - column + 1 : undefined);
  slot.attribute('aria-rowspan', merge && merge.bottom > row ? merge.bottom - row + 1 : undefined);
}

/** Paints a cell into a row, which for a merge need not be its first. */
export function paintCell(scene: Scene, slot: Slot, face: Face, row: number): void {
  const { model, widget, active } = scene;
  const { place, look, cell, setting, decoration } = face;
  const { value, address } = cell;
  const { style } = look;
  const isSelected = scene.selected.some((area) => contains(area, cell.row, cell.column));
  const isActive = cell.row === active.row && cell.column === active.column;
  const hasFormula = cell.input !== '' && isCalculated(cell);
  const mayLink = hasFormula || (value !== null && !model.rangeState.get('links').isEmpty);
  const hasNote = model.rangeState.get('notes').at(cell.row, cell.column) !== undefined;

  let part = value === null ? 'cell' : `cell${PARTS[typeof value] ?? ''}`;
  if (cell.rounded) part += ' rounded';
  if (isSelected) part += ' selected';
  if (isActive) part += ' active';
  if (style?.part) part += ` ${style.part}`;

  let { classes } = face;
  if (cell.column < scene.columns.frozen) classes += ' frozen';
  if (style?.fill) classes += ' filled';
  if (place.merge) classes += ' merged';
  if (look.bar || look.icon || hasNote) classes += ' adorned';
  if (mayLink && linkAt(model, cell.row, cell.column)) classes += ' linked';

  let declarations: Declarations | undefined = style && declarationsOf(style);
  if (setting) declarations = { ...declarations, ...setting };
  if (place.merge) declarations = { ...declarations, ...mergeDeclarations(scene, face, row) };

  const text = look.hidesValue ? '' : cell.display;
  const title = scene.hasTooltips || isActive ? titleOf(scene, face) : undefined;
  slot.show({ text, part, classes: classes.trim(), title, declarations }, decoration);
  paintOrnaments(slot, look, hasNote, widget.strings);
  locate(scene, slot, face, row);
  slot.address(address);
  slot.attribute('id', isActive ? address : undefined);
  slot.attribute('aria-selected', `${isSelected}`);
  slot.attribute('aria-description', descriptionOf(scene, face, hasFormula));
}

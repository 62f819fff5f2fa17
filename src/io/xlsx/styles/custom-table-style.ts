// A sheet knows Excel's built-in table styles by name. A custom table style is flattened into its cells' styles.
import type { Area } from '../../../formula/area.js';
import { dataAreaOf, type Table } from '../../../formula/workbook-structure.js';
import type { Styles } from '../../../sheet/range-state/styles/styles.js';
import type { SlicedWork } from '../../slices.js';
import type { ReadContext } from '../content/read-context.js';
import { numberIn } from '../package/xml-reader.js';
import type { XmlElement } from '../package/xml-tree.js';
import { BLACK } from './read-style.js';
import type { DifferentialStyle } from './style-sheet.js';

/** Each stripe is stored separately, so a very long table has to be capped. */
const MAX_STRIPES = 10_000;

/** The areas of a table by `tableStyleElement` type, from lowest to highest precedence. */
function* partsOf(table: Table, sizeOf: (part: string) => number): Generator<[part: string, area: Area]> {
  const { area, style, hasHeader, hasTotals } = table;
  const data = dataAreaOf(table);
  yield ['wholeTable', area];
  for (const [isOn, line, first, last] of [
    [style?.columnStripes, 'Column', 'left', 'right'],
    [style?.rowStripes, 'Row', 'top', 'bottom'],
  ] as const) {
    for (let start = data[first], count = 0; isOn && start <= data[last] && count < MAX_STRIPES; count++) {
      const part = `${count % 2 ? 'second' : 'first'}${line}Stripe`;
      const end = Math.min(start + sizeOf(part) - 1, data[last]);
      yield [part, { ...data, [first]: start, [last]: end }];
      start = end + 1;
    }
  }
  if (style?.lastColumn) yield ['lastColumn', { ...area, left: area.right }];
  if (style?.firstColumn) yield ['firstColumn', { ...area, right: area.left }];
  if (hasHeader) yield ['headerRow', { ...area, bottom: area.top }];
  if (hasTotals) yield ['totalRow', { ...area, top: area.bottom }];
}

/** The style's borders outline the whole area, not each cell. */
function overlay(state: Styles, area: Area, { style, horizontal, vertical }: DifferentialStyle): Styles {
  const { borders = {}, color, ...rest } = style ?? {};
  const { top, left, bottom, right } = area;
  const edges: [Area, object][] = [
    [{ ...area, top: top + 1 }, { top: horizontal }],
    [{ ...area, left: left + 1 }, { left: vertical }],
    [{ ...area, bottom: top }, { top: borders.top }],
    [{ ...area, top: bottom }, { bottom: borders.bottom }],
    [{ ...area, right: left }, { left: borders.left }],
    [{ ...area, left: right }, { right: borders.right }],
  ];
  return edges
    .filter(([edge, lines]) => edge.top <= edge.bottom && edge.left <= edge.right && Object.values(lines)[0])
    .reduce(
      (styles, [edge, lines]) => styles.merge(edge, { borders: lines }),
      state.merge(area, { ...rest, color: color === BLACK ? null : color }),
    );
}

export function* applyTableStyle(
  { model, styles }: ReadContext,
  table: Table,
  definition: XmlElement,
): SlicedWork<void> {
  const parts = new Map(definition.children.map(({ attributes }) => [attributes.type, attributes]));
  const sizeOf = (part: string): number => Math.max(Math.floor(numberIn(parts.get(part)?.size) ?? 1), 1);
  let state = model.rangeState.get('styles');
  const ownStyles = state.cells.areas(table.area);
  for (const [part, area] of partsOf(table, sizeOf)) {
    if (parts.has(part)) state = overlay(state, area, styles.differential(parts.get(part)!.dxfId));
    yield 0;
  }
  for (const [area, style] of ownStyles) {
    state = state.merge(area, style);
    yield 0;
  }
  model.rangeState = model.rangeState.with('styles', state);
}

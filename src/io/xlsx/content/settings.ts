import { stringifyAddress } from '../../../formula/address.js';
import { LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import type { SheetSettings } from '../../../sheet/range-state/settings/field.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { isFalse, isTrue, numberIn } from '../package/xml-reader.js';
import { element, xmlList } from '../package/xml-writer.js';
import { colorElement } from '../styles/palette.js';
import type { ReadContext } from './read-context.js';
import type { WriteContext } from './write-context.js';

export function changeSettings(model: SheetModel, change: SheetSettings): void {
  const { rangeState, locale } = model;
  model.rangeState = rangeState.withSaved(
    'settings',
    { ...rangeState.get('settings'), ...change },
    { locale },
  );
}

export function readSettings({ root, model, styles, report }: ReadContext): void {
  const view = root.first('sheetViews', 'sheetView');
  const pane = view?.attributesAt('pane') ?? {};
  // In a split pane that is not frozen, `xSplit` and `ySplit` are distances, not counts.
  const frozen = (lines: string | undefined, max: number): number =>
    pane.state?.startsWith('frozen') ? clamp(Math.floor(numberIn(lines) ?? 0), 0, max) : 0;
  const protection = root.attributesAt('sheetProtection');
  changeSettings(model, {
    gridlines: !isFalse(view?.attributes.showGridLines),
    protected: isTrue(protection.sheet),
    frozenRows: frozen(pane.ySplit, LAST_ROW),
    frozenColumns: frozen(pane.xSplit, LAST_COLUMN),
    tabColor: styles.palette.color(root.attributesAt('sheetPr', 'tabColor')),
  });
  if (protection.password || protection.hashValue)
    report.droppedQuietly.add('the passwords of protected sheets');
}

export function writeProperties({ model }: WriteContext): string {
  const { tabColor } = model.rangeState.get('settings');
  return tabColor ? element('sheetPr', {}, colorElement('tabColor', tabColor)) : '';
}

export function writeView({ model }: WriteContext, isActive: boolean): string {
  const { gridlines, frozenRows, frozenColumns } = model.rangeState.get('settings');
  const pane = element('pane', {
    xSplit: frozenColumns,
    ySplit: frozenRows,
    topLeftCell: stringifyAddress(frozenRows ?? 0, frozenColumns ?? 0),
    activePane: (frozenRows ? 'bottom' : 'top') + (frozenColumns ? 'Right' : 'Left'),
    state: 'frozen',
  });
  const attributes = { showGridLines: gridlines === false && 0, tabSelected: isActive, workbookViewId: 0 };
  return xmlList('sheetViews', [element('sheetView', attributes, !!(frozenRows || frozenColumns) && pane)]);
}

export function writeProtection({ model }: WriteContext): string {
  if (!model.rangeState.get('settings').protected) return '';
  // Filtering changes no cell, so it stays allowed, as on our protected sheets.
  return element('sheetProtection', { sheet: true, objects: true, scenarios: true, autoFilter: 0 });
}

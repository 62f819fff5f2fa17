// What holds for a whole worksheet: gridlines, frozen panes, protection and the colour of its tab.
import { stringifyAddress } from '../../../formula/address.js';
import { LAST_COLUMN, LAST_ROW } from '../../../formula/area.js';
import { clamp } from '../../../formula/clamp.js';
import type { SheetSettings } from '../../../sheet/range-state/settings/field.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import { isFalse, isTrue, numberIn } from '../package/xml-reader.js';
import { element, group } from '../package/xml-writer.js';
import { colorElement } from '../styles/palette.js';
import type { SheetInput } from './sheet-input.js';
import type { SheetOutput } from './sheet-output.js';

export function changeSettings(model: SheetModel, change: SheetSettings): void {
  const { rangeState, locale } = model;
  model.rangeState = rangeState.withSaved(
    'settings',
    { ...rangeState.get('settings'), ...change },
    { locale },
  );
}

export function readSettings({ root, model, styles, findings }: SheetInput): void {
  const view = root.first('sheetViews', 'sheetView');
  const pane = view?.attributesAt('pane') ?? {};
  // In a pane that is only split, these are distances.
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
  if (protection.password || protection.hashValue) findings.unsaved.add('the passwords of protected sheets');
}

export function writeProperties({ model }: SheetOutput): string {
  const { tabColor } = model.rangeState.get('settings');
  return tabColor ? element('sheetPr', {}, colorElement('tabColor', tabColor)) : '';
}

export function writeView({ model }: SheetOutput, isActive: boolean): string {
  const { gridlines, frozenRows, frozenColumns } = model.rangeState.get('settings');
  const pane = element('pane', {
    xSplit: frozenColumns,
    ySplit: frozenRows,
    topLeftCell: stringifyAddress(frozenRows ?? 0, frozenColumns ?? 0),
    activePane: (frozenRows ? 'bottom' : 'top') + (frozenColumns ? 'Right' : 'Left'),
    state: 'frozen',
  });
  const attributes = { showGridLines: gridlines === false && 0, tabSelected: isActive, workbookViewId: 0 };
  return group('sheetViews', [element('sheetView', attributes, !!(frozenRows || frozenColumns) && pane)]);
}

export function writeProtection({ model }: SheetOutput): string {
  if (!model.rangeState.get('settings').protected) return '';
  // Filtering changes no cell, so it stays allowed, as it is here.
  return element('sheetProtection', { sheet: true, objects: true, scenarios: true, autoFilter: 0 });
}

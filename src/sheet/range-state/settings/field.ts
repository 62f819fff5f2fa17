import { LAST_COLUMN, LAST_ROW, WHOLE_SHEET } from '../../../formula/area.js';
import { checkWidth } from '../../arguments.js';
import { flag, listOf, objectOf, wholeNumber } from '../checks.js';
import type { RangeField } from '../field.js';
import { checkHeight } from '../heights/field.js';
import { sameData } from '../maps/same-data.js';
import { lastOf } from '../maps/shift-area.js';
import { checkColor, checkFontFamily, checkFontSize } from '../styles/check-style.js';

/** Settings for a whole sheet. A member that has its default is omitted. */
export interface SheetSettings {
  /** The default is true. */
  readonly gridlines?: boolean;
  readonly protected?: boolean;
  /** The frozen panes of the file that the sheet came from. */
  readonly frozenRows?: number;
  readonly frozenColumns?: number;
  /** In points, for rows that have no height of their own. */
  readonly rowHeight?: number;
  /** In characters, for columns that have no width of their own. */
  readonly columnWidth?: number;
  /** For cells whose style has no font. */
  readonly fontFamily?: string;
  readonly fontSize?: number;
  readonly tabColor?: string;
  /** The six accent colours of the file's theme, which table styles use. */
  readonly accents?: readonly string[];
}

const DEFAULTS: Readonly<Record<string, unknown>> = {
  gridlines: true,
  protected: false,
  frozenRows: 0,
  frozenColumns: 0,
};

const checkSettings = objectOf<SheetSettings>(
  {},
  {
    gridlines: flag,
    protected: flag,
    frozenRows: wholeNumber(0, LAST_ROW),
    frozenColumns: wholeNumber(0, LAST_COLUMN),
    rowHeight: checkHeight,
    columnWidth: checkWidth,
    fontFamily: checkFontFamily,
    fontSize: checkFontSize,
    tabColor: checkColor,
    accents: listOf(checkColor, 6, 6),
  },
);

/** Checks and applies a change. An `undefined` member is reset to its default. */
export function changeSettings(settings: SheetSettings, change: SheetSettings): SheetSettings {
  const members = Object.entries(checkSettings({ ...settings, ...change }, 'settings'));
  const changed = Object.fromEntries(members.filter(([member, value]) => value !== DEFAULTS[member]));
  return sameData(changed, settings) ? settings : changed;
}

export const SETTINGS: RangeField<SheetSettings> = {
  empty: {},
  shift(state, { axis, index, count }) {
    const member = axis === 'rows' ? 'frozenRows' : 'frozenColumns';
    const frozen = state[member] ?? 0;
    if (index >= frozen) return state;
    return changeSettings(state, { [member]: Math.min(Math.max(frozen + count, index), lastOf(axis)) });
  },
  changes: (before, after) => (sameData(before, after) ? [] : [WHOLE_SHEET]),
  unsharedSize: () => 1,
  save: (state, within) => (within || !Object.keys(state).length ? undefined : { ...state }),
  load: (saved, name) => changeSettings({}, checkSettings(saved, name)),
};

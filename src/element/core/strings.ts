import { WARNING_STRINGS } from '../../sheet/entries/input-warning.js';
import { GRID_STRINGS } from '../grid/strings.js';

export const CORE_STRINGS = {
  ...WARNING_STRINGS,
  ...GRID_STRINGS,
  label: 'Spreadsheet',
  nameBox: 'Selected range',
  formulaInput: 'Cell content',
  selectAll: 'Select all',
  keyboardHint: 'Press Escape, then Tab, to leave the sheet.',
  leaveHint: 'Press Tab to leave the sheet.',
  switchedOn: (name: string): string => `${name} on`,
  switchedOff: (name: string): string => `${name} off`,
  close: 'Close',
  apply: 'Apply',
  cancel: 'Cancel',
  readonly: 'This sheet is read-only.',
  lockedCell: 'Locked',
  cellLocked: (address: string): string => `${address} is locked, and cannot be changed.`,
  sheetLocked: 'Only the editable cells of this sheet can be changed.',
  lastCell: (address: string): string => `${address} is the last cell: typing again replaces it.`,
  editDropped: (text: string): string => `The cell was deleted while you typed “${text}”.`,
  badRange: (text: string): string => `“${text}” is not a cell or range of this sheet.`,
  tooLarge: (rows: number, columns: number): string =>
    `That does not fit: the sheet is fixed at ${rows} × ${columns} cells.`,
};

export type CoreStrings = typeof CORE_STRINGS;

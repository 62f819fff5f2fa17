/** The core's words. A function gets what its sentence has to name. */
export const CORE_WORDS = {
  label: 'Spreadsheet',
  nameBox: 'Selected range',
  formulaInput: 'Cell content',
  selectAll: 'Select all',
  keyboardHint: 'Press Escape, then Tab, to leave the sheet.',
  leaveHint: 'Press Tab to leave the sheet.',
  close: 'Close',
  apply: 'Apply',
  cancel: 'Cancel',
  readonly: 'This sheet is read-only.',
  badRange: (text: string): string => `“${text}” is not a cell or range of this sheet.`,
  tooLarge: (rows: number, columns: number): string =>
    `That does not fit: the sheet is fixed at ${rows} × ${columns} cells.`,
};

export type CoreWords = typeof CORE_WORDS;

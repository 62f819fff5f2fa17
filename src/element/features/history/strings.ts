export const HISTORY_STRINGS = {
  undo: 'Undo',
  redo: 'Redo',
  undone: (range: string): string => `Undone ${range}`.trim(),
  redone: (range: string): string => `Redone ${range}`.trim(),
};

export type HistoryStrings = typeof HISTORY_STRINGS;

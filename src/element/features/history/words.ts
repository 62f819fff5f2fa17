export const HISTORY_WORDS = {
  undo: 'Undo',
  redo: 'Redo',
  undone: (range: string): string => `Undone ${range}`.trim(),
  redone: (range: string): string => `Redone ${range}`.trim(),
};

export type HistoryWords = typeof HISTORY_WORDS;

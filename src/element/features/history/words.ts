export const HISTORY_WORDS = {
  undo: 'Undo',
  redo: 'Redo',
};

export type HistoryWords = typeof HISTORY_WORDS;

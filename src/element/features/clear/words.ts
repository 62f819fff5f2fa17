export const CLEAR_WORDS = {
  clear: 'Clear',
};

export type ClearWords = typeof CLEAR_WORDS;

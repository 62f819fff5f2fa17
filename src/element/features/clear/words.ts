export const CLEAR_WORDS = {
  clear: 'Clear',
  cleared: (range: string): string => `Cleared ${range}`,
};

export type ClearWords = typeof CLEAR_WORDS;

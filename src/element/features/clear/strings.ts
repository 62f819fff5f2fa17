export const CLEAR_STRINGS = {
  clear: 'Clear',
  cleared: (range: string): string => `Cleared ${range}`,
};

export type ClearStrings = typeof CLEAR_STRINGS;

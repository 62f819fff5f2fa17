export const SORT_WORDS = {
  sortAscending: (column: string): string => `Sort ascending by ${column}`,
  sortDescending: (column: string): string => `Sort descending by ${column}`,
};

export type SortWords = typeof SORT_WORDS;

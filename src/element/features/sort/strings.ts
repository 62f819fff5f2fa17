export const SORT_STRINGS = {
  sortAscending: (column: string): string => `Sort ascending by ${column}`,
  sortDescending: (column: string): string => `Sort descending by ${column}`,
  sortIsPartial:
    'The selection is part of a table. Sorting it alone would separate its values from their rows.',
  sortWhole: 'Sort the whole table',
  sortSelection: 'Sort only the selection',
  sorted: (range: string): string => `Sorted ${range}.`,
  sortHeader: (row: number): string => `Row ${row} is the header`,
};

export type SortStrings = typeof SORT_STRINGS;

export const TABLES_STRINGS = {
  makeTable: 'Make a table',
  unmakeTable: (name: string): string => `Turn ${name} into plain cells`,
  tableMade: (name: string, range: string): string => `${range} is now the table ${name}.`,
};

export type TablesStrings = typeof TABLES_STRINGS;

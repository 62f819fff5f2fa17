export const TABLES_WORDS = {
  makeTable: 'Make a table',
  unmakeTable: (name: string): string => `Turn ${name} into plain cells`,
  tableMade: (name: string, range: string): string => `${range} is now the table ${name}.`,
};

export type TablesWords = typeof TABLES_WORDS;

export const FORMULA_HELP_WORDS = {
  functions: 'Functions',
  suggestedSheet: 'A sheet',
  suggestedTable: (range: string): string => `The table in ${range}`,
};

export type FormulaHelpWords = typeof FORMULA_HELP_WORDS;

export const FORMULA_HELP_STRINGS = {
  functions: 'Functions',
  suggestedSheet: 'A sheet',
  suggestedTable: (range: string): string => `The table in ${range}`,
};

export type FormulaHelpStrings = typeof FORMULA_HELP_STRINGS;

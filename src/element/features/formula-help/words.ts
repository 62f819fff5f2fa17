export const FORMULA_HELP_WORDS = {
  functions: 'Functions',
};

export type FormulaHelpWords = typeof FORMULA_HELP_WORDS;

export const NUMERIC_TEXT_WORDS = {
  numericText: 'This is text, so totals leave it out. To count it, type it again as a number.',
};

export type NumericTextWords = typeof NUMERIC_TEXT_WORDS;

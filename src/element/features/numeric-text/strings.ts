export const NUMERIC_TEXT_STRINGS = {
  numericText: 'This is text, so totals leave it out. To count it, type it again as a number.',
};

export type NumericTextStrings = typeof NUMERIC_TEXT_STRINGS;

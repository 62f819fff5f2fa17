export const TOTALS_STRINGS = {
  sum: 'Sum',
  average: 'Average',
  count: 'Count',
};

export type TotalsStrings = typeof TOTALS_STRINGS;

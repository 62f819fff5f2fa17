export const TOTALS_WORDS = {
  sum: 'Sum',
  average: 'Average',
  count: 'Count',
};

export type TotalsWords = typeof TOTALS_WORDS;

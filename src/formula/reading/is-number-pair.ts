const NUMBER_PAIR = /^\s*\d{1,2}\s*[-/]\s*\d{1,2}\s*$/;

/** Whether a text is like `1/2` or `3-4`, which could be a fraction, a score, a range or a date without its year. */
export function isNumberPair(text: string): boolean {
  return NUMBER_PAIR.test(text);
}

const NUMBER_PAIR = /^\s*\d{1,2}\s*[-/]\s*\d{1,2}\s*$/;

/** `1/2` and `3-4` are ambiguous: a fraction, a score, a range or a date without its year. */
export function isNumberPair(text: string): boolean {
  return NUMBER_PAIR.test(text);
}

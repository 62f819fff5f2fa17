/** Default texts, which the element's `strings` can replace. */
export const WARNING_STRINGS = {
  commaSeparates: (text: string): string =>
    `The comma in ${text} separates two values. For one number, write ${text.replace(',', '.')}.`,
  pointIsDecimal: (text: string): string => `In a formula, the point in ${text} is a decimal point.`,
  monthComesFirst: (text: string, iso: string): string =>
    `"${text}" is text, and calculations read it with the month first. For the date, write "${iso}".`,
  readAs: (text: string, meaning: string): string => `${text} was read as ${meaning}.`,
  dateStaysText: (text: string): string =>
    `${text} stayed text: the other dates have day and month in another order.`,
  numberStaysText: (text: string, example: string): string =>
    `${text} is text, so sums leave it out. Numbers are written like ${example}, and dates like 2024-03-04.`,
  dateNeedsYear: (text: string): string => `${text} is text. For a date, add the year.`,
  numberAmongTimes: (text: string): string =>
    `Among times, ${text} counts as days. Hours are written like 8:30.`,
  pairStaysText: (text: string): string =>
    `${text} is text. For a fraction, type 0 ${text}; for a date, add the year.`,
};

export type WarningStrings = typeof WARNING_STRINGS;

/** A status-line message about an ambiguous input. */
export type InputWarning = (strings: WarningStrings) => string;

/** What a person is told about an entry that could have meant something else. The element's `strings` replace them. */
export const NOTE_WORDS = {
  commaSeparates: (text: string): string =>
    `The comma in ${text} separates two values. For one number, write ${text.replace(',', '.')}.`,
  pointIsDecimal: (text: string): string => `In a formula, the point in ${text} is a decimal point.`,
  readAs: (text: string, meaning: string): string => `${text} was read as ${meaning}.`,
  staysText: (text: string, example: string): string =>
    `${text} is text here, so sums leave it out. A number or date looks like ${example}.`,
};

export type NoteWords = typeof NOTE_WORDS;

/** A sentence for the status line, in the words that it is given. */
export type Note = (words: NoteWords) => string;

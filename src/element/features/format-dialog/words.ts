export const FORMAT_DIALOG_WORDS = {
  numberFormat: 'Number format…',
  automatic: 'Automatic',
  number: 'Number',
  whole: 'Whole number',
  percent: 'Percent',
  scientific: 'Scientific',
  date: 'Date',
  time: 'Time',
  text: 'Text',
  pattern: 'Custom pattern',
};

export type FormatDialogWords = typeof FORMAT_DIALOG_WORDS;

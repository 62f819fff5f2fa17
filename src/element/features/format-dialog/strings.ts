export const FORMAT_DIALOG_STRINGS = {
  numberFormat: 'Number format…',
  automatic: 'Automatic',
  number: 'Number',
  whole: 'Whole number',
  currency: 'Currency',
  percent: 'Percent',
  scientific: 'Scientific',
  date: 'Date',
  time: 'Time',
  duration: 'Duration',
  text: 'Text',
  fewerDecimals: 'Fewer decimals',
  moreDecimals: 'More decimals',
  pattern: 'Custom pattern',
};

export type FormatDialogStrings = typeof FORMAT_DIALOG_STRINGS;

export const QUICK_ENTRY_STRINGS = {
  autoSum: 'AutoSum',
  nothingToSum: 'There is no empty cell below or beside these numbers for their sum.',
};

export type QuickEntryStrings = typeof QUICK_ENTRY_STRINGS;

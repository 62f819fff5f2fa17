export const QUICK_ENTRY_WORDS = {
  autoSum: 'AutoSum',
  nothingToSum: 'There is no empty cell below or beside these numbers for their sum.',
};

export type QuickEntryWords = typeof QUICK_ENTRY_WORDS;

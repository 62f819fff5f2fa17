export const FIND_STRINGS = {
  find: 'Find',
  previous: 'Previous match',
  next: 'Next match',
  noMatch: 'No match',
  replaceWith: 'Replace with',
  replace: 'Replace',
  replaceAll: 'Replace all',
  replaceInSelection: 'Replace in selection',
  replaced: (cells: number): string => `Replaced in ${cells} ${cells === 1 ? 'cell' : 'cells'}.`,
};

export type FindStrings = typeof FIND_STRINGS;

export const FIND_WORDS = {
  find: 'Find',
  previous: 'Previous match',
  next: 'Next match',
  noMatch: 'No match',
};

export type FindWords = typeof FIND_WORDS;

// What a file calls the kinds of validation rule, and how it holds what Excel has no place for.

export const RANGE_TYPES = {
  number: 'decimal',
  integer: 'whole',
  date: 'date',
  length: 'textLength',
} as const;

/** Stands for no bound, since Excel's rules always have one. */
export const LOWEST_NUMBER: number = -1e307;

// Excel shows a title only with its message, so these can travel in one.
export const REQUIRED_TITLE: string = 'Required';
export const CHECKBOX_TITLE: string = 'Checkbox';

/** Our types of rule that have bounds, mapped to the `type` attribute of `dataValidation`. */
export const RANGE_TYPES = {
  number: 'decimal',
  integer: 'whole',
  date: 'date',
  length: 'textLength',
} as const;

/** Stands for no bound, since Excel's rules always have one. */
export const LOWEST_NUMBER: number = -1e307;

// Sentinel titles that encode what Excel has no attribute for. Excel shows a title only if it has a message.
export const REQUIRED_TITLE: string = 'Required';
export const CHECKBOX_TITLE: string = 'Checkbox';

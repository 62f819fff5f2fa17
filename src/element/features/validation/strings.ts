function boundsPhrase(min?: string, max?: string): string {
  if (min && max) return ` from ${min} to ${max}`;
  return min ? ` of at least ${min}` : max ? ` of at most ${max}` : '';
}

export const VALIDATION_STRINGS = {
  ruleRequired: 'Fill in this cell.',
  ruleMustCheck: 'Check this box.',
  ruleList: 'Choose a value from the list.',
  ruleCheckbox: 'Enter TRUE or FALSE.',
  ruleOther: 'This value is not allowed here.',
  ruleNumber: (min?: string, max?: string): string => `Enter a number${boundsPhrase(min, max)}.`,
  ruleInteger: (min?: string, max?: string): string => `Enter a whole number${boundsPhrase(min, max)}.`,
  ruleDate: (min?: string, max?: string): string =>
    `Enter a date${min ? ` from ${min}` : ''}${max ? ` up to ${max}` : ''}.`,
  ruleLength: (min?: string, max?: string): string => `Enter a text${boundsPhrase(min, max)} characters.`,
  ruleExcept: (bounds: string[]): string => `It may not be ${bounds.join(' or ')} itself.`,
  choices: 'Choices',
  checked: 'Checked',
  unchecked: 'Not checked',

  validation: 'Validation…',
  allow: 'Allow',
  allowAny: 'Anything',
  allowList: 'A choice from a list',
  allowCheckbox: 'A checkbox',
  allowNumber: 'A number',
  allowInteger: 'A whole number',
  allowDate: 'A date',
  allowLength: 'Text of a length',
  allowFormula: 'What a formula accepts',
  ruleChoicesField: 'One choice a line, or =range',
  ruleFormulaField: 'Formula',
  ruleMinField: 'At least',
  ruleMaxField: 'At most',
  ruleMessageField: 'Message',
  ruleRequiredField: 'Required',
  ruleStrictField: 'Refuse other entries',
  ruleNeedsChoices: 'Enter the choices.',
  ruleNeedsFormula: 'Enter a formula.',
  ruleBadBound: (text: string): string => `"${text}" is not a number, a date or a formula.`,
  ruleBoundsCross: 'The least value is above the greatest.',
  removeRule: 'Remove the rule',
};

export type ValidationStrings = typeof VALIDATION_STRINGS;

/** Only upper-case `TRUE` and `FALSE` are booleans in a rule. In any other case they are text. */
export function ruleBoolean(text: string | undefined): boolean | undefined {
  return text === 'TRUE' || text === 'FALSE' ? text === 'TRUE' : undefined;
}

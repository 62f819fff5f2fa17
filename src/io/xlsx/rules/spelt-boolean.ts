/** `TRUE` or `FALSE` as a rule spells it, in capitals. In any other case the word is text. */
export function speltBoolean(text: string | undefined): boolean | undefined {
  return text === 'TRUE' || text === 'FALSE' ? text === 'TRUE' : undefined;
}

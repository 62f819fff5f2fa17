/** Both formulas and CSV quote a text this way. */
export function quoteText(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

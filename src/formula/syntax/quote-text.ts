/** A text between double quotes, with its own doubled, as both formulas and CSV spell it. */
export function quoteText(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

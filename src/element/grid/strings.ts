/** What the grid says of its cells and headers. */
export const GRID_STRINGS = {
  holdsFormula: 'Has a formula',
  mergedRange: (range: string): string => `Merged ${range}`,
  hiddenLines: (names: string): string => `Hidden: ${names}`,
  /** The first icon is that of the lowest numbers. */
  ruleIcon: (place: number, count: number): string => `Icon ${place} of ${count}`,
};

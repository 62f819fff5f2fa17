export const GRID_STRINGS = {
  holdsFormula: 'Has a formula',
  mergedRange: (range: string): string => `Merged ${range}`,
  hiddenLines: (names: string): string => `Hidden: ${names}`,
  /** Icon 1 stands for the lowest numbers. */
  ruleIcon: (rank: number, count: number): string => `Icon ${rank} of ${count}`,
};

/** What screen readers and tooltips say of the grid's cells and headers. */
export const GRID_STRINGS = {
  holdsFormula: 'Has a formula',
  mergedRange: (range: string): string => `Merged ${range}`,
  /** `names` lists the hidden rows or columns beside a header. */
  hiddenLines: (names: string): string => `Hidden: ${names}`,
  /** For a conditional format's icon set, whose icon 1 stands for the lowest numbers. */
  ruleIcon: (rank: number, count: number): string => `Icon ${rank} of ${count}`,
};

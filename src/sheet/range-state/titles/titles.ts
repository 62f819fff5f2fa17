import type { RangeState } from '../range-state.js';
import { checkTitle } from './field.js';

interface HasRangeState {
  rangeState: RangeState;
}

const pageTitles = new WeakMap<HasRangeState, readonly string[]>();

/** Sets the column titles that the page supplies. They override the sheet's own, and are not saved. */
export function setPageTitles(sheet: HasRangeState, titles: readonly string[]): void {
  pageTitles.set(sheet, titles);
}

export function titleOf(sheet: HasRangeState, column: number): string | undefined {
  return pageTitles.get(sheet)?.[column] || sheet.rangeState.get('titles').at(column);
}

/** One past the last column that has a title. */
export function countTitled(sheet: HasRangeState): number {
  const lastOwn = sheet.rangeState.get('titles').filledRuns().at(-1)?.[1] ?? -1;
  return Math.max(lastOwn, pageTitles.get(sheet)?.findLastIndex(Boolean) ?? -1) + 1;
}

export function setColumnTitle(sheet: HasRangeState, column: number, title: string | null): void {
  const checked = (title !== null && checkTitle(title)) || undefined;
  sheet.rangeState = sheet.rangeState.update('titles', (titles) => titles.set(column, column, checked));
}

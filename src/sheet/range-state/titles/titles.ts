import type { RangeState } from '../range-state.js';
import { checkTitle } from './field.js';

/** A `Model`. */
interface Titled {
  rangeState: RangeState;
}

const pageTitles = new WeakMap<Titled, readonly string[]>();

/** The titles that a page shows a sheet under. They come before its own, and are no part of the document. */
export function setPageTitles(sheet: Titled, titles: readonly string[]): void {
  pageTitles.set(sheet, titles);
}

export function titleOf(sheet: Titled, column: number): string | undefined {
  return pageTitles.get(sheet)?.[column] || sheet.rangeState.get('titles').at(column);
}

/** How many columns it takes to cover those that have a title. */
export function countTitled(sheet: Titled): number {
  const lastOwn = sheet.rangeState.get('titles').filledRuns().at(-1)?.[1] ?? -1;
  return Math.max(lastOwn, pageTitles.get(sheet)?.findLastIndex(Boolean) ?? -1) + 1;
}

export function setColumnTitle(sheet: Titled, column: number, title: string | null): void {
  const checked = (title !== null && checkTitle(title)) || undefined;
  sheet.rangeState = sheet.rangeState.update('titles', (titles) => titles.set(column, column, checked));
}

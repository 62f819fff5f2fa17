import type { Model } from './model.js';
import type { Book } from './workbook/book.js';

// Registered symbols, so that the separately bundled xlsx script finds what is behind the main script's objects.
export const MODEL: unique symbol = Symbol.for('number-sheet.model');
export const BOOK: unique symbol = Symbol.for('number-sheet.book');

/** Ties a public object to what it stands for. Unlike a private field, this is also found through a proxy. */
export function bind<T extends object>(face: T, key: typeof MODEL | typeof BOOK, value: Model | Book): T {
  return Object.defineProperty(face, key, { value });
}

export function modelOf(sheet: object): Model {
  const model = (sheet as { [MODEL]?: Model } | undefined)?.[MODEL];
  if (!model)
    throw new TypeError('A Sheet is needed, such as `new Sheet()` or the `sheet` property of the element.');
  return model;
}

export function isWorkbook(target: object): boolean {
  return !!(target as { [BOOK]?: Book } | undefined)?.[BOOK];
}

export function bookOf(workbook: object): Book {
  if (isWorkbook(workbook)) return (workbook as { [BOOK]: Book })[BOOK];
  throw new TypeError(
    'A Workbook is needed, such as `new Workbook()` or the `workbook` property of the element.',
  );
}

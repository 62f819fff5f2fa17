import { sameName, type Table } from '../../formula/outline.js';
import { deleteTable } from '../../formula/syntax/rename.js';
import { rewordFormulas } from '../references/reword.js';
import type { Book } from '../workbook/book.js';

/** Changes the table of that name, as it is by now. */
export function updateTable(book: Book, name: string, change: (table: Table) => Table): Table {
  const { outline } = book;
  const index = outline.tables.findIndex((table) => sameName(table.name, name));
  const changed = change(outline.tables[index]);
  book.setOutline({
    ...outline,
    tables: outline.tables.map((table, place) => (place === index ? changed : table)),
  });
  return changed;
}

export function forgetTable(book: Book, name: string): void {
  const { outline } = book;
  book.setOutline({ ...outline, tables: outline.tables.filter((table) => table.name !== name) });
}

/** For a table whose cells are gone: references to it become `#REF!`. */
export function dropTable(book: Book, { name }: Table): void {
  rewordFormulas(book, (formula, { table: within }) => deleteTable(formula, name, within?.name === name));
  forgetTable(book, name);
}

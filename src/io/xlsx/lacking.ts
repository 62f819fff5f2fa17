// What the file that a workbook was opened from held, and the workbook does not.
import type { Book } from '../../sheet/workbook/book.js';

interface Origin {
  lacking: string[];
  /** That of the workbook just after the file came in. */
  revision: number;
}

const origins = new WeakMap<Book, Origin>();

function originOf(book: Book): Origin {
  if (!origins.has(book)) {
    const origin: Origin = { lacking: [], revision: book.revision };
    origins.set(book, origin);
    book.subscribe(({ source }) => {
      if (source === 'load' && book.revision !== origin.revision) origin.lacking = [];
    });
  }
  return origins.get(book)!;
}

/** As a part of the action that opens the file, so that undo takes it back. Any later load ends it. */
export function rememberLacking(book: Book, lacking: string[]): void {
  const origin = originOf(book);
  const before = origin.lacking;
  book.remember({
    apply: () => Object.assign(origin, { lacking, revision: book.revision }),
    revert: () => (origin.lacking = before),
  });
}

/** The warning for someone who saves a copy, or none. */
export function lackingWarnings(book: Book): string[] {
  const lacking = origins.get(book)?.lacking;
  return lacking?.length ? [`This copy lacks what the opened file had: ${lacking.join(', ')}.`] : [];
}

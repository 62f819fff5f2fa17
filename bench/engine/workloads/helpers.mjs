/** `rowAt` gets the row's number, from 1. */
export const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, index) => rowAt(index + 1));

/** For the first 702 columns. */
export const columnName = (column) =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const setA1 = (engine, turn) => engine.setA1(turn + 2);

/** A row from 1 to `size` that is far from that of its neighbours. */
export const scatter = (r, size, step = 7919) => ((r * step) % size) + 1;

/** Rows whose last column is the result, where the edit is to A1. `rowAt` also gets the number of rows. */
export function pattern(size, rowAt, more) {
  const column = rowAt(2, size).length - 1;
  return {
    size,
    rows: (count) => rowsOf(count, (r) => rowAt(r, count)),
    edit: setA1,
    results: (count) => [0, count >> 1, count - 1].map((row) => [row, column]),
    ...more,
  };
}

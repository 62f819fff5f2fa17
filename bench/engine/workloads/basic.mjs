// The plainest uses of a sheet.
import { rowsOf, setA1 } from './helpers.mjs';

const table = {
  size: 100_000,
  rows: (size) =>
    rowsOf(size, (r) => [
      r,
      r % 97,
      r / 7,
      `=A${r}*B${r}+C${r}`,
      `=IF(D${r}>100,ROUND(D${r}/3,2),0)`,
      ...(r === 1 ? [`=SUM(D1:D${size})`] : []),
    ]),
  edit: setA1,
  results: (size) => [
    [size - 1, 4],
    [0, 5],
  ],
};

/** A formula in every row, over a column of 100 keys and a column of numbers. */
const conditional = (formulaAt) => ({
  size: 4_000,
  turns: 3,
  rows: (size) => rowsOf(size, (r) => [`key${r % 100}`, r, formulaAt(r, size)]),
  edit: (engine, turn) => engine.setA1(`key${turn + 2}`),
  results: (size) => [
    [0, 2],
    [size - 1, 2],
  ],
});

export const BASIC = {
  table,
  chain: {
    size: 100_000,
    rows: (size) => rowsOf(size, (r) => [r === 1 ? 1 : `=A${r - 1}+1`]),
    edit: setA1,
    results: (size) => [[size - 1, 0]],
  },
  totals: {
    size: 20_000,
    rows: (size) => rowsOf(size, (r) => [r, `=SUM($A$1:A${r})`]),
    edit: setA1,
    results: (size) => [[size - 1, 1]],
  },
  vlookup: {
    size: 10_000,
    searches: true,
    rows: (size) =>
      rowsOf(size, (r) => [
        `key${r}`,
        r,
        `key${((r * 7919) % (size - 1)) + 2}`,
        `=VLOOKUP(C${r},$A$1:$B$${size},2,FALSE())`,
        ...(r === 1 ? [`=SUM(D1:D${size})`] : []),
      ]),
    edit: (engine, turn) => engine.setA1(`other${turn}`),
    results: () => [[0, 4]],
  },
  sumif: conditional((r, size) => `=SUMIF($A$1:$A$${size},A${r},$B$1:$B$${size})`),
  countif: conditional((r, size) => `=COUNTIF($A$1:$A$${size},A${r})`),
  insert: {
    ...table,
    edit: (engine) => engine.insertTopRow(),
    results: (size, edits) => [
      [size - 1 + edits, 4],
      [edits, 5],
    ],
  },
  // HyperFormula takes quadratic time to reorder rows, and so gets fewer.
  sort: {
    size: 20_000,
    turns: 3,
    rows: (size) => rowsOf(size, (r) => [((r * 7919) % 100_003) + r / 1e7, r, `item ${r}`, `=A${r}+B${r}`]),
    edit: (engine, turn, size) => engine.sort(size, 4, turn % 2 === 1),
    results: (size) => [
      [0, 3],
      [size - 1, 3],
    ],
  },
};

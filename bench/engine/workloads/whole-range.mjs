// Formulas that each go through a long range, so that a column of them is quadratic unless they share work.
import { columnName, pattern, scatter, setA1 } from './helpers.mjs';

const WITH_ARRAYS = { turns: 3, more: () => ({ usesArrays: true }) };

/** A is the row's number, B one of 100 keys, C a text of its own, D a scattered number; E is the formula. */
function overTable(size, formulaAt, more = { turns: 3 }) {
  const rowAt = (r, count) => [
    r,
    `key${r % 100}`,
    `name ${scatter(r, count)} co`,
    scatter(r, count),
    formulaAt(r, (letter) => `$${letter}$1:$${letter}$${count}`),
  ];
  return pattern(size, rowAt, more);
}

const COLUMNS = 500;

export const WHOLE_RANGE = {
  repeats: overTable(5_000, (r) => `=COUNTIF($B$1:B${r},B${r})+$A$1`),
  'first-seen': overTable(5_000, (r) => `=MATCH(B${r},$B$1:B${r},0)+$A$1`, { searches: true }),
  deviation: overTable(5_000, (r) => `=STDEV($A$1:A${r + 1})`),
  squares: overTable(5_000, (r) => `=SUMSQ($A$1:A${r})`),
  correlation: overTable(2_000, (r) => `=CORREL($A$1:A${r + 2},$D$1:D${r + 2})`),
  either: overTable(
    1_000,
    (r, all) => `=SUMPRODUCT(((${all('D')}=A${r})+(${all('C')}=C${r}))*${all('A')})`,
    WITH_ARRAYS,
  ),
  contains: overTable(
    1_000,
    (r, all) => `=SUMPRODUCT(ISNUMBER(SEARCH(C${r},${all('C')}))*${all('A')})`,
    WITH_ARRAYS,
  ),
  // A plan by months: each row grows from its first cell, and the row under it adds it up.
  'to-date': {
    size: 20,
    rows: (size) =>
      Array.from({ length: size }, (_, row) =>
        Array.from({ length: COLUMNS }, (_, column) => {
          if (row % 2) return `=SUM($A${row}:${columnName(column)}${row})`;
          return column ? `=${columnName(column - 1)}${row + 1}+$A$1` : row + 1;
        }),
      ),
    edit: setA1,
    results: (size) => [[size - 1, COLUMNS - 1]],
  },
};

// The kinds of formula that fill real workbooks, each with an input in A1 that all of them depend on.
import { columnName, pattern, rowsOf, scatter } from './helpers.mjs';

const input = (r) => (r === 1 ? 1 : null);
const price = (r) => `=${100 + ((r * 37) % 23)}+$A$1`;
const above = (r) => Math.max(r - 1, 1);

export const REAL = {
  // A loan's schedule, with named inputs.
  schedule: pattern(
    10_000,
    (r) => [
      input(r),
      r,
      r === 1 ? 1e6 : `=F${r - 1}`,
      `=IF(B${r}="","",C${r}*(Interest/100/Periods))`,
      `=IF(B${r}="","",MIN(C${r}+D${r},Payment+D${r}/2))`,
      `=C${r}+D${r}-E${r}`,
    ],
    { more: () => ({ names: { Interest: '=Sheet1!$A$1', Periods: '=12', Payment: '=50' } }) },
  ),
  dates: pattern(20_000, (r) => [
    r === 1 ? 1 : r % 600,
    `=YEAR(DATE(YEAR(45000),MONTH(45000)+(A${r}-1)*$A$1,DAY(45000)))`,
  ]),
  // A life table: look up the age, then carry the survivors down.
  mortality: pattern(
    10_000,
    (r) => [
      input(r),
      r - 1,
      r / 1e6,
      `=INT((B${r}+$A$1)/100)`,
      `=VLOOKUP(D${r},$B$1:$C$1100,2,FALSE())`,
      r === 1 ? 1000 : `=F${r - 1}*(1-E${r})`,
    ],
    { searches: true },
  ),
  // Sums that were typed in place of a number.
  'typed-sums': pattern(20_000, (r) => [r, `=${r * 31}+${r * 7 + 11}`, `=B${r}/1000*$A$1`]),
  'other-sheet': pattern(20_000, (r) => [r, `='Unit costs'!A${r}*$A$1/'Unit costs'!$B$1`], {
    more: (size) => ({ otherSheets: { 'Unit costs': rowsOf(size, (r) => [r / 4, 1000]) } }),
  }),
  'two-criteria': pattern(
    4_000,
    (r) => [
      r === 1 ? 1 : r % 40,
      `=SUMIFS(Factors!$C$1:$C$400,Factors!$A$1:$A$400,A${r}+$A$1,Factors!$B$1:$B$400,"gas${r % 7}")`,
    ],
    { more: () => ({ otherSheets: { Factors: rowsOf(400, (r) => [r % 50, `gas${r % 7}`, r]) } }) },
  ),
  // A matrix of a kernel function, filled both ways.
  kernel: pattern(1_000, (r) => [
    r / 100,
    ...Array.from({ length: 20 }, (_, column) =>
      r === 1
        ? column + 1
        : `=0.5*($A$1*($A${r}+${columnName(column + 1)}$1)+EXP(-$A$1*($A${r}+${columnName(column + 1)}$1))-$A$1*ABS($A${r}-${columnName(column + 1)}$1))`,
    ),
  ]),
  // A trading indicator: a state that each row takes from the one above.
  indicator: pattern(10_000, (r) => [
    input(r),
    price(r),
    r === 1
      ? 'UP'
      : `=IF(AND(C${r - 1}="UP",B${r}<B${r - 1}-5),"DN",IF(AND(C${r - 1}="DN",B${r}>B${r - 1}+5),"UP",C${r - 1}))`,
    `=IF(C${r}="UP",MAX(B${r},B${above(r)}),MIN(B${r},B${above(r)}))`,
  ]),
  window: pattern(10_000, (r) => [input(r), price(r), `=AVERAGE(B${Math.max(r - 49, 1)}:B${r})`]),
  'row-totals': pattern(5_000, (r) => [
    r,
    ...Array.from({ length: 11 }, (_, month) => r + month),
    `=$A$1*${r}`,
    `=SUM(B${r}:M${r})`,
  ]),
  share: pattern(10_000, (r, size) => [r, `=A${r}/SUM($A$1:$A$${size})`]),
  'index-match': pattern(
    4_000,
    (r, size) => [
      r,
      3 * r,
      `=INDEX($B$1:$B$${size},MATCH(${scatter(r, size - 10)}*3+$A$1*3,$B$1:$B$${size},0))`,
    ],
    { searches: true },
  ),
  brackets: pattern(20_000, (r) => [r, r * 100 - 100, r / 100, `=VLOOKUP(A${r}*$A$1,$B$1:$C$50,2)`], {
    searches: true,
  }),
  labels: pattern(20_000, (r) => [
    r,
    `item ${r}`,
    `=LEN(IF(ISBLANK(B${r}),"",CONCATENATE(B${r},CHAR(10),$A$1)))`,
  ]),
  ranking: pattern(2_000, (r, size) => [scatter(r, size), `=COUNTIF($A$1:$A$${size},">"&A${r})+1`], {
    turns: 3,
  }),
};

// Formulas that are not simply filled down, or that all read one large range.
import { pattern, rowsOf, scatter } from './helpers.mjs';

export const IRREGULAR = {
  constants: pattern(20_000, (r) => [r, `=A${r}*${r + 0.5}+$A$1`]),
  scattered: pattern(20_000, (r, size) => [r, `=A${scatter(r, size)}+A${scatter(r, size, 104_729)}*A1`]),
  alternating: pattern(20_000, (r) => [
    r,
    [`=A${r}*2+$A$1`, `=SUM(A${r},$A$1)`, `=IF(A${r}>$A$1,A${r},0)`][r % 3],
  ]),
  'literal-keys': pattern(
    10_000,
    (r, size) => [r, `key${r}`, `=$A$1*${r}`, `=VLOOKUP("key${scatter(r, size)}",$B$1:$C$${size},2,FALSE())`],
    { searches: true },
  ),
  remaining: pattern(3_000, (r, size) => [r === size ? '=A1' : r, `=SUM(A${r}:A$${size})`]),
  sumproduct: pattern(
    1_000,
    (r, size) => [r, `key${r % 100}`, `=SUMPRODUCT(($B$1:$B$${size}=B${r})*$A$1:$A$${size})`],
    { turns: 3, more: () => ({ usesArrays: true }) },
  ),
  'unchanged-keys': {
    size: 1_000_000,
    turns: 25,
    searches: true,
    rows: (size) =>
      rowsOf(size, (r) => [
        r === 1 ? 1 : null,
        2 * scatter(r, size),
        ...(r <= 20 ? [`=MATCH(2*($A$1+${r * 1000}),$B$1:$B$${size},0)`] : []),
      ]),
    edit: (engine, turn) => engine.setA1(turn + 2),
    results: () => [
      [0, 2],
      [19, 2],
    ],
  },
};

// Masks that no conjunction describes, such as `(A1:A99=x)+(B1:B99=y)`, are evaluated only at the operands' matches
// and once for all other cells. Each function returns undefined if the matches are too many.
import { quote } from '../../coerce.js';
import type { OnArrays, Traits } from '../../declaration.js';
import { ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import { type Clause, IS_STORED, patternCondition } from './condition.js';
import { canBeMasked, mapMask, sameSize } from './mask-builders.js';
import { Mask } from './mask.js';
import { countMatches, listMatches } from './matches.js';
import { projectConstant, projectGrid } from './projection.js';
import { type NonBlank, SparseGrid } from './sparse-grid.js';

/** Past this share of matching cells, materializing the array is as fast. */
const MAX_DENSITY = 1 / 4;

/** Evaluates `valueAt` at the cells that meet any of the conjunctions. */
function sparseMask(
  conjunctions: readonly (readonly Clause[])[],
  valueAt: (row: number, column: number) => Value,
  otherwise: Value,
): Mask | undefined {
  const size = conjunctions[0][0].range;
  const { columns } = size;
  let count = conjunctions.reduce((sum, clauses) => sum + countMatches(clauses), 0);
  if (count > size.rows * columns * MAX_DENSITY) return undefined;
  const offsets = new Float64Array(count);
  for (const clauses of conjunctions) {
    const matches = listMatches(clauses);
    offsets.set(matches, (count -= matches.length));
  }
  const values = new Map<number, NonBlank>();
  for (const offset of offsets.sort()) {
    const value = valueAt(Math.floor(offset / columns), offset % columns) ?? 0;
    if (value !== otherwise) values.set(offset, value);
  }
  const range = new SparseGrid(size, values);
  // With no values any constant will do, and TRUE lets the mask pass `isCondition`.
  const [first = true, second] = new Set(values.values());
  const projection = second === undefined ? projectConstant(first) : projectGrid(range);
  return new Mask([{ range, condition: IS_STORED }], projection, otherwise);
}

export function mapSparse(mask: Mask, apply: (value: Value) => Value): Mask | undefined {
  if (!mask.isSparse) return undefined;
  return sparseMask([mask.clauses], (row, column) => apply(mask.at(row, column)), apply(mask.otherwise));
}

export function combineSparse(
  left: Mask,
  right: Mask,
  apply: (left: Value, right: Value) => Value,
): Mask | undefined {
  if (!left.isSparse || !right.isSparse || !sameSize(left, right)) return undefined;
  return sparseMask(
    [left.clauses, right.clauses],
    (row, column) => apply(left.at(row, column), right.at(row, column)),
    apply(left.otherwise, right.otherwise),
  );
}

/** Lets a function of one value, such as ISNUMBER, map a mask without materializing it. */
export const MAPS_MASKS: Traits = {
  onArrays([mask], call) {
    const apply = (value: Value): Value => call([value]);
    return mask instanceof Mask ? (mapMask(mask, apply) ?? mapSparse(mask, apply)) : undefined;
  },
};

function holdsOnlyText(range: ValueGrid): boolean {
  return range.cached('only text', () => {
    let isText = true;
    range.each((value) => !(isText = typeof value === 'string'));
    return isText;
  });
}

/** Wildcards and surrogates, which a pattern does not match literally. */
const NOT_LITERAL = /[*?~\ud800-\udfff]/;

/** FIND or SEARCH over a range of texts, run only on the cells that match `*part*`. */
export const findInTexts: OnArrays = ([part, range, start], call) => {
  if (typeof part !== 'string' || !part || NOT_LITERAL.test(part) || start !== undefined) return undefined;
  if (!(range instanceof ValueGrid) || !canBeMasked(range) || !holdsOnlyText(range)) return undefined;
  return sparseMask(
    [[{ range, condition: patternCondition(`*${part}*`) }]],
    (row, column) => call([part, range.at(row, column)]),
    new CellError('#VALUE!', `${quote(part)} is not in the text.`),
  );
};

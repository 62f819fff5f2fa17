// Masks that list their places. What no rule of clauses describes, such as `(A1:A99=x)+(B1:B99=y)`, is worked out
// only where some mask is met, and once for all other places. Each function gives nothing if those are not few.
import { quote } from '../../coerce.js';
import type { OnArrays, Traits } from '../../declaration.js';
import { ValueGrid } from '../../value-grid.js';
import { CellError, type Value } from '../../value.js';
import { constantChoice, gridChoice } from './choice.js';
import { type Clause, LISTED, patternCondition } from './condition.js';
import { Mask } from './mask.js';
import { canBeMasked, haveOneSize, mapMask } from './masking.js';
import { countMatches, listMatches } from './matches.js';
import { type Filled, SparseGrid } from './sparse-grid.js';

/** Past this share of an array's places, writing all of them out is as quick. */
const LARGEST_SHARE = 1 / 4;

/** `valueAt` is asked at the places that meet any one of the lists of clauses. */
function listed(
  alternatives: readonly (readonly Clause[])[],
  valueAt: (row: number, column: number) => Value,
  otherwise: Value,
): Mask | undefined {
  const size = alternatives[0][0].range;
  const { columns } = size;
  let count = alternatives.reduce((sum, clauses) => sum + countMatches(clauses), 0);
  if (count > size.rows * columns * LARGEST_SHARE) return undefined;
  const places = new Float64Array(count);
  for (const clauses of alternatives) {
    const matches = listMatches(clauses);
    places.set(matches, (count -= matches.length));
  }
  const values = new Map<number, Filled>();
  for (const place of places.sort()) {
    const value = valueAt(Math.floor(place / columns), place % columns) ?? 0;
    if (value !== otherwise) values.set(place, value);
  }
  const range = new SparseGrid(size, values);
  // With no place at all any value will do, and TRUE makes it a condition.
  const [first = true, second] = new Set(values.values());
  const choice = second === undefined ? constantChoice(first) : gridChoice(range);
  return new Mask([{ range, condition: LISTED }], choice, otherwise);
}

/** A function of a mask's values. */
export function mapListing(mask: Mask, apply: (value: Value) => Value): Mask | undefined {
  if (!mask.isSparse) return undefined;
  return listed([mask.clauses], (row, column) => apply(mask.at(row, column)), apply(mask.otherwise));
}

/** An operator on two masks. */
export function combineListing(
  left: Mask,
  right: Mask,
  apply: (left: Value, right: Value) => Value,
): Mask | undefined {
  if (!left.isSparse || !right.isSparse || !haveOneSize(left, right)) return undefined;
  return listed(
    [left.clauses, right.clauses],
    (row, column) => apply(left.at(row, column), right.at(row, column)),
    apply(left.otherwise, right.otherwise),
  );
}

/** For a function of one value, such as ISNUMBER, that a condition may pass through. */
export const KEEPS_MASKS: Traits = {
  onArrays([mask], call) {
    const apply = (value: Value): Value => call([value]);
    return mask instanceof Mask ? (mapMask(mask, apply) ?? mapListing(mask, apply)) : undefined;
  },
};

function holdsOnlyText(range: ValueGrid): boolean {
  return range.cached('only text', () => {
    let isText = true;
    range.each((value) => !(isText = typeof value === 'string'));
    return isText;
  });
}

/** Wildcards, and halves of characters, which a pattern would read otherwise. */
const NOT_LITERAL = /[*?~\ud800-\udfff]/;

/** FIND or SEARCH for one part in a range of texts, whose index knows the few that may hold it. */
export const findInTexts: OnArrays = ([part, range, start], call) => {
  if (typeof part !== 'string' || !part || NOT_LITERAL.test(part) || start !== undefined) return undefined;
  if (!(range instanceof ValueGrid) || !canBeMasked(range) || !holdsOnlyText(range)) return undefined;
  return listed(
    [[{ range, condition: patternCondition(`*${part}*`) }]],
    (row, column) => call([part, range.at(row, column)]),
    new CellError('#VALUE!', `${quote(part)} is not in the text.`),
  );
};

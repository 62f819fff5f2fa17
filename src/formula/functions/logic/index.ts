import { resultsByBlock } from '../../caches/block-results.js';
import { readBoolean, toBoolean } from '../../coerce.js';
import { type Comparable, compareValues } from '../../compare.js';
import type { Definition, Implementation, Lazy } from '../../declaration.js';
import { broadcast } from '../../evaluation/broadcast.js';
import { type Operand, unwrap, ValueGrid } from '../../value-grid.js';
import { CellError, fail, type Value } from '../../value.js';
import { PASSES_DATES } from '../passes-dates.js';
import { maskOfIf } from '../query/mask-builders.js';
import { MAPS_MASKS } from '../query/sparse-mask.js';

class Tally {
  trues: number = 0;
  count: number = 0;

  add(value: Value): void {
    if (typeof value === 'string') return;
    this.trues += +toBoolean(value);
    this.count++;
  }
}

function tallyOf([grid]: readonly ValueGrid[]): Tally {
  const tally = new Tally();
  grid.each((value) => tally.add(value));
  return tally;
}

/** Text and blanks in a range are ignored, as is a text argument other than "TRUE" or "FALSE". */
function combine(decide: (trues: number, count: number) => boolean): Implementation {
  return (...operands: Operand[]) => {
    const all = new Tally();
    for (const operand of operands) {
      if (!(operand instanceof ValueGrid)) {
        all.add(typeof operand === 'string' ? (readBoolean(operand) ?? operand) : operand);
        continue;
      }
      for (const { trues, count } of resultsByBlock([operand], 'tally', tallyOf)) {
        all.trues += trues;
        all.count += count;
      }
    }
    return all.count
      ? decide(all.trues, all.count)
      : fail('#VALUE!', 'There is no TRUE, FALSE or number to test.');
  };
}

function ifThenElse(condition: Operand, then: Lazy, otherwise?: Lazy): Operand {
  condition = unwrap(condition);
  if (condition instanceof ValueGrid) {
    const branches = [then(), otherwise ? otherwise() : false].map(unwrap);
    return maskOfIf(condition, branches[0], branches[1]) ?? broadcast([condition, ...branches], pickBranch);
  }
  if (condition instanceof CellError) return condition;
  return toBoolean(condition) ? then() : otherwise ? otherwise() : false;
}

/** As in Excel, a blank branch becomes 0 in an array. */
function pickBranch([condition, then, otherwise]: Value[]): Value {
  return (toBoolean(condition) ? then : otherwise) ?? 0;
}

function recover(isCaught: (value: Value) => boolean): Implementation {
  return (operand: Operand, fallback: Lazy) => {
    operand = unwrap(operand);
    if (!(operand instanceof ValueGrid)) return isCaught(operand) ? fallback() : operand;
    return broadcast([operand, fallback()], ([value, other]) => (isCaught(value) ? other : value));
  };
}

type CaseTest = (test: Value, subject: Value) => boolean;

const NO_CASE: Lazy = () => new CellError('#N/A', 'No case applies, and there is no default.');

/** IFS and SWITCH. `cases` alternates tests and results, then an optional default. A reached error is the result. */
function firstCase(subject: Operand, cases: Lazy[], matches: CaseTest): Operand {
  const applies = (test: Value, value: Value): boolean => {
    if (value instanceof CellError) throw value;
    if (test instanceof CellError) throw test;
    return matches(test, value);
  };
  if (cases.length % 2 === 0) cases.push(NO_CASE);
  for (let index = 0; index + 1 < cases.length; index += 2) {
    const test = unwrap(cases[index]());
    if (test instanceof ValueGrid || subject instanceof ValueGrid) {
      // Each element may take a different branch, so all remaining cases are evaluated.
      return broadcast([subject, test, ...cases.slice(index + 1).map((lazy) => lazy())], (values) => {
        let next = 1;
        while (next + 1 < values.length && !applies(values[next], values[0])) next += 2;
        return values[next + 1 < values.length ? next + 1 : next];
      });
    }
    if (applies(test, subject)) return cases[index + 1]();
  }
  return cases.at(-1)!();
}

export const LOGIC: Definition[] = [
  ['AND(condition:raw, ...)', 'Whether every condition is true.', combine((trues, count) => trues === count)],
  ['FALSE()', 'The value FALSE.', (): boolean => false],
  [
    'IF(condition:single, if_true:lazy, [if_false:lazy])',
    'One value if a condition is true, another if not.',
    ifThenElse,
    PASSES_DATES,
  ],
  [
    'IFERROR(value:single, if_error:lazy)',
    'A value, or another if it is an error.',
    recover((value) => value instanceof CellError),
    PASSES_DATES,
  ],
  [
    'IFNA(value:single, if_na:lazy)',
    'A value, or another if it is #N/A.',
    recover((value) => value instanceof CellError && value.code === '#N/A'),
    PASSES_DATES,
  ],
  [
    'IFS(condition:lazy, value:lazy, ...2)',
    'The value for the first condition that is true.',
    (...cases: Lazy[]): Operand => firstCase(null, cases, toBoolean),
    PASSES_DATES,
  ],
  [
    'NOT(condition:boolean)',
    'Whether a condition is false.',
    (condition: boolean): boolean => !condition,
    MAPS_MASKS,
  ],
  ['OR(condition:raw, ...)', 'Whether any condition is true.', combine((trues) => trues > 0)],
  [
    'SWITCH(value:single, case:lazy, result:lazy, [case_or_default:lazy], ...)',
    'The result for the first case that equals a value.',
    (subject: Operand, ...cases: Lazy[]): Operand =>
      firstCase(
        unwrap(subject),
        cases,
        (test, value) => !compareValues(test as Comparable, value as Comparable),
      ),
    PASSES_DATES,
  ],
  ['TRUE()', 'The value TRUE.', (): boolean => true],
  [
    'XOR(condition:raw, ...)',
    'Whether an odd number of conditions is true.',
    combine((trues) => trues % 2 === 1),
  ],
];

import type { Area, Position } from '../../../formula/area.js';
import { inspectFormula } from '../../../formula/syntax/formula.js';
import { refuse } from '../../arguments.js';
import { readInput } from '../../entries/read-input.js';
import type { RangeState } from '../range-state.js';
import { checkRule } from './check-rule.js';
import type { Bound, Rule } from './types.js';

/** Rejects bad formulas, bad dates and reversed bounds. A file may hold such a rule, but a call must not set one. */
function checkSemantics(rule: Rule): void {
  const { formula, min, max } = rule as { formula?: string; min?: Bound; max?: Bound };
  const [, low, high] = Object.entries({ formula, min, max }).map(([member, given]) => {
    if (typeof given !== 'string') return given;
    const error = given[0] === '=' && inspectFormula(given).error;
    if (error) throw new SyntaxError(`rule.${member} cannot be read: ${error}`);
    const day = given[0] === '=' ? undefined : readInput(given, 'en-US');
    return typeof day === 'string' ? refuse(`rule.${member}`, 'a day of the calendar', given) : day;
  });
  if (typeof low === 'number' && typeof high === 'number' && low > high)
    throw new RangeError(`rule.min, ${min}, is above rule.max, ${max}.`);
}

/** The rule's formulas are written for `origin`, by default the first area's top left cell. */
export function setValidation(
  sheet: { rangeState: RangeState },
  areas: readonly Area[],
  rule: unknown,
  origin?: Position,
): void {
  const checked = rule === null ? undefined : checkRule(rule);
  if (checked) checkSemantics(checked);
  sheet.rangeState = sheet.rangeState.update('validations', (rules) => rules.set(areas, checked, origin));
}

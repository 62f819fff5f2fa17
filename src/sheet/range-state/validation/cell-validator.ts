import { stringifyArea } from '../../../formula/address.js';
import type { Position } from '../../../formula/area.js';
import { denoise, toText } from '../../../formula/coerce.js';
import { Matrix, Reference, toGrid, type ValueGrid } from '../../../formula/value-grid.js';
import { CellError, type Value } from '../../../formula/value.js';
import { readInput } from '../../entries/read-input.js';
import type { SheetModel } from '../../sheet-model.js';
import { compares } from '../conditional/meets-condition.js';
import { ruleResultAt, ruleValueAt } from '../readonly-sheet.js';
import type { Bound, BoundsRule, ListRule, Rule, ValidityFlag, Violation } from './types.js';

type Filled = number | string | boolean;

/** Normalizes a list's choice, so that case is ignored and the number 5 matches the text `5`. */
export function choiceKey(value: Filled): string {
  return toText(value).toLowerCase();
}

/** A list's choices in a cell. Throughout this file, a rule's formulas are as stored: relative to A1. */
export function choicesAt(model: SheetModel, { values, formula }: ListRule, at: Position): ValueGrid {
  return values ? new Matrix(values.length, 1, values) : toGrid(ruleResultAt(model, formula!, at));
}

/** A rule's `[min, max]` in a cell. A formula that gives no number sets no bound. */
export function boundsAt(model: SheetModel, { min, max }: BoundsRule, at: Position): (number | undefined)[] {
  const resolve = (bound: Bound | undefined): Value | undefined => {
    if (typeof bound !== 'string') return bound;
    return bound[0] === '=' ? ruleValueAt(model, bound, at) : readInput(bound, 'en-US');
  };
  return [resolve(min), resolve(max)].map((bound) => (typeof bound === 'number' ? bound : undefined));
}

/** A rule with formulas can be violated through a change in other cells. */
export function hasFormulas(rule: Rule): boolean {
  const { formula, min, max } = rule as { formula?: string; min?: Bound; max?: Bound };
  return [formula, min, max].some((member) => typeof member === 'string' && member[0] === '=');
}

/** Validates cells against rules. It caches lists of choices, so discard it when the workbook changes. */
export class CellValidator {
  readonly #model: SheetModel;
  readonly #listCache = new Map<unknown, Set<string>>();

  constructor(model: SheetModel) {
    this.#model = model;
  }

  validate(
    row: number,
    column: number,
    rule: Rule | undefined = this.#model.rangeState.get('validations').cells.at(row, column),
  ): Violation | undefined {
    const reason = rule && this.#validateValue(this.#model.value(row, column), rule, { row, column });
    return reason && { row, column, rule, reason };
  }

  #validateValue(value: Value, rule: Rule, at: Position): ValidityFlag | undefined {
    // As with a native checkbox, a required one must be checked.
    if (value === null || value === '' || (value === false && rule.type === 'checkbox'))
      return rule.required ? 'valueMissing' : undefined;
    if (rule.type === 'any') return undefined;
    if (value instanceof CellError) return 'typeMismatch';
    switch (rule.type) {
      case 'checkbox':
        return value === true ? undefined : 'typeMismatch';
      case 'list':
        return this.#keysAt(rule, at).has(choiceKey(value)) ? undefined : 'typeMismatch';
      case 'formula': {
        const result = ruleValueAt(this.#model, rule.formula, at);
        return result === true || (typeof result === 'number' && result) ? undefined : 'typeMismatch';
      }
      case 'length': {
        const reason = this.#validateBounds(toText(value).length, rule, at);
        return reason && (reason === 'rangeUnderflow' ? 'tooShort' : 'tooLong');
      }
      default:
        return typeof value === 'number' ? this.#validateNumber(value, rule, at) : 'typeMismatch';
    }
  }

  #validateNumber(value: number, rule: BoundsRule, at: Position): ValidityFlag | undefined {
    const { row, column } = at;
    const temporal = this.#model.temporal(row, column);
    if (rule.type === 'date') {
      // Any number is some day's serial, so a plain one passes only with a lower bound, or in a formatted cell.
      const isDate = temporal || rule.min !== undefined || this.#model.format(row, column);
      return isDate ? this.#validateBounds(value, rule, at) : 'typeMismatch';
    }
    if (temporal === 'date') return 'typeMismatch';
    if (rule.type === 'integer' && !Number.isInteger(denoise(value))) return 'stepMismatch';
    return this.#validateBounds(value, rule, at);
  }

  #validateBounds(value: number, rule: BoundsRule, at: Position): ValidityFlag | undefined {
    const [min, max] = boundsAt(this.#model, rule, at);
    // A bound that is a whole day includes every time on that day.
    const measure = (bound: number): number =>
      rule.type === 'date' && Number.isInteger(bound) ? Math.floor(value) : value;
    const isUnder = min !== undefined && compares(measure(min), rule.exclusive ? '<=' : '<', min);
    const isOver = max !== undefined && compares(measure(max), rule.exclusive ? '>=' : '>', max);
    // No flag means "inside a forbidden band", so `rangeOverflow` stands for that too.
    if (rule.outside) return isUnder || isOver ? undefined : 'rangeOverflow';
    return isUnder ? 'rangeUnderflow' : isOver ? 'rangeOverflow' : undefined;
  }

  #keysAt(rule: ListRule, at: Position): Set<string> {
    const choices = choicesAt(this.#model, rule, at);
    const source =
      choices instanceof Reference ? `${choices.sheet.id}!${stringifyArea(choices)}` : rule.values;
    const known = this.#listCache.get(source);
    if (known) return known;
    const keys = new Set<string>();
    choices.each((value) => {
      if (!(value instanceof CellError)) keys.add(choiceKey(value));
    }, true);
    if (source) this.#listCache.set(source, keys);
    return keys;
  }
}

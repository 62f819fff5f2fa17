import type { Position } from '../../../formula/area.js';
import { CellValidator } from '../../../sheet/range-state/validation/cell-validator.js';
import { isRequiredAt } from '../../../sheet/range-state/validation/find-missing.js';
import { findStrictViolation } from '../../../sheet/range-state/validation/find-strict-violation.js';
import type { Rule, Violation } from '../../../sheet/range-state/validation/types.js';
import type { Cell } from '../../../sheet/types.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Widget } from '../../core/widget.js';
import type { Draft } from '../../editing/suggestion.js';
import type { Decoration } from '../../grid/decoration.js';
import { explain, explainAt } from './explain.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget'>;

/** These actions move cells, or replace them along with their rules, so they enter nothing to validate. */
const REARRANGING_SOURCES = ['insert', 'delete', 'sort', 'load', 'sheet', 'name', 'table'];

const REQUIRED = { 'aria-required': 'true' };

export function ruleAt({ model }: Widget, { row, column }: Position): Rule | undefined {
  return model.rangeState.get('validations').cells.at(row, column);
}

/** Refuses any user action that enters a value against a validation rule, and marks cells that are invalid anyway. */
export class RuleEnforcer implements Contribution {
  readonly #core: Needs;
  readonly #strings: ValidationStrings;
  #validator?: CellValidator;

  constructor(core: Needs, strings: ValidationStrings) {
    this.#core = core;
    this.#strings = strings;
  }

  checkAction(source: string): string | undefined {
    const { model: inView } = this.#core.widget;
    const { workbook } = inView;
    if (REARRANGING_SOURCES.includes(source)) return undefined;
    for (const patch of workbook.editsSoFar().sheets) {
      const model = workbook.model(patch.sheet);
      const violation = findStrictViolation(model, patch);
      if (violation) return explainAt(model, violation, inView, this.#strings);
    }
    return undefined;
  }

  onChange(): void {
    this.#validator = undefined;
  }

  onSheetSwitch(): void {
    this.#validator = undefined;
  }

  decorateCell(cell: Cell): Decoration | undefined {
    const { widget } = this.#core;
    const rule = ruleAt(widget, cell);
    if (!rule) return undefined;
    const violation = this.#validate(cell);
    const attributes = rule.required ? REQUIRED : undefined;
    if (!violation) return { attributes, title: rule.prompt };
    const title = explain(widget.model, violation, this.#strings);
    return violation.reason === 'valueMissing'
      ? { classes: 'adorned missing', attributes, title: rule.prompt ?? title }
      : {
          classes: 'adorned broken',
          parts: 'invalid',
          attributes: { ...attributes, 'aria-invalid': 'true' },
          title,
        };
  }

  tip(cell: Cell, draft: Draft | undefined): string | undefined {
    const { widget } = this.#core;
    const rule = ruleAt(widget, cell);
    const violation = rule && !draft && this.#validate(cell);
    return violation && violation.reason !== 'valueMissing'
      ? explain(widget.model, violation, this.#strings)
      : rule?.prompt;
  }

  #validate({ row, column }: Position): Violation | undefined {
    const { model } = this.#core.widget;
    const violation = (this.#validator ??= new CellValidator(model)).validate(row, column);
    return violation?.reason === 'valueMissing' && !isRequiredAt(model, row, column) ? undefined : violation;
  }
}

import type { Position } from '../../../formula/area.js';
import { isRequiredAt } from '../../../sheet/range-state/validation/find-missing.js';
import { findRefused } from '../../../sheet/range-state/validation/find-refused.js';
import { Judge } from '../../../sheet/range-state/validation/judge.js';
import type { Breach, Rule } from '../../../sheet/range-state/validation/types.js';
import type { Cell } from '../../../sheet/types.js';
import type { Contribution } from '../../core/contribution.js';
import type { Core } from '../../core/core.js';
import type { Widget } from '../../core/widget.js';
import type { Draft } from '../../editing/suggestion.js';
import type { Decoration } from '../../grid/decoration.js';
import { explain, explainAt } from './explain.js';
import type { ValidationStrings } from './strings.js';

type Needs = Pick<Core, 'widget'>;

/** These move cells about, or replace them together with their rules, and so enter nothing. */
const REARRANGING_SOURCES = ['insert', 'delete', 'sort', 'load', 'sheet', 'name', 'table'];

const REQUIRED = { 'aria-required': 'true' };

/** The rule of a cell in the sheet in view. */
export function ruleAt({ model }: Widget, { row, column }: Position): Rule | undefined {
  return model.rangeState.get('validations').cells.at(row, column);
}

/** Refuses the user's entries that break a rule, whatever their route, and marks the cells that break one anyway. */
export class Rules implements Contribution {
  readonly #core: Needs;
  readonly #strings: ValidationStrings;
  #judge?: Judge;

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
      const breach = findRefused(model, patch);
      if (breach) return explainAt(model, breach, inView, this.#strings);
    }
    return undefined;
  }

  onChange(): void {
    this.#judge = undefined;
  }

  onSheetSwitch(): void {
    this.#judge = undefined;
  }

  decorateCell(cell: Cell): Decoration | undefined {
    const { widget } = this.#core;
    const rule = ruleAt(widget, cell);
    if (!rule) return undefined;
    const breach = this.#breachAt(cell);
    const attributes = rule.required ? REQUIRED : undefined;
    if (!breach) return { attributes, title: rule.prompt };
    const title = explain(widget.model, breach, this.#strings);
    return breach.flaw === 'valueMissing'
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
    const breach = rule && !draft && this.#breachAt(cell);
    return breach && breach.flaw !== 'valueMissing'
      ? explain(widget.model, breach, this.#strings)
      : rule?.prompt;
  }

  #breachAt({ row, column }: Position): Breach | undefined {
    const { model } = this.#core.widget;
    const breach = (this.#judge ??= new Judge(model)).breachAt(row, column);
    return breach?.flaw === 'valueMissing' && !isRequiredAt(model, row, column) ? undefined : breach;
  }
}

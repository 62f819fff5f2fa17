import type { Feature } from '../../core/feature.js';
import { Checkboxes } from './checkboxes.js';
import { DropDown } from './drop-down.js';
import { FormValidity } from './form-validity.js';
import { RefusedEntry } from './refused-entry.js';
import { RuleEnforcer } from './rule-enforcer.js';
import type { ValidationStrings } from './strings.js';
import { STYLES } from './styles.js';
import { ValidationDialog } from './validation-dialog.js';

export const VALIDATION: Feature<ValidationStrings> = {
  styles: STYLES,
  create(core, strings) {
    const refusal = new RefusedEntry(core);
    core.widget.contributions.add(
      refusal,
      new RuleEnforcer(core, strings),
      new DropDown(core, strings),
      new Checkboxes(core, strings),
      new FormValidity(core, refusal, strings),
    );
    return new ValidationDialog(core, strings);
  },
};

import type { Feature } from '../../core/feature.js';
import { Checkboxes } from './checkboxes.js';
import { DropDown } from './drop-down.js';
import { Refusal } from './refusal.js';
import { Rules } from './rules.js';
import type { ValidationStrings } from './strings.js';
import { STYLES } from './styles.js';
import { ValidationDialog } from './validation-dialog.js';
import { Validity } from './validity.js';

export const VALIDATION: Feature<ValidationStrings> = {
  styles: STYLES,
  create(core, strings) {
    const refusal = new Refusal(core);
    core.widget.contributions.add(
      refusal,
      new Rules(core, strings),
      new DropDown(core, strings),
      new Checkboxes(core, strings),
      new Validity(core, refusal, strings),
    );
    return new ValidationDialog(core, strings);
  },
};

import type { Feature } from '../../core/feature.js';
import { Checkboxes } from './checkboxes.js';
import { DropDown } from './drop-down.js';
import { Refusal } from './refusal.js';
import { Rules } from './rules.js';
import { STYLES } from './styles.js';
import { ValidationDialog } from './validation-dialog.js';
import { Validity } from './validity.js';
import type { ValidationWords } from './words.js';

export const VALIDATION: Feature<ValidationWords> = {
  styles: STYLES,
  create(core, words) {
    const refusal = new Refusal(core);
    core.widget.contributions.add(
      refusal,
      new Rules(core, words),
      new DropDown(core, words),
      new Checkboxes(core, words),
      new Validity(core, refusal, words),
    );
    return new ValidationDialog(core, words);
  },
};

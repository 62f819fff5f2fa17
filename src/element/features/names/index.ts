import type { Feature } from '../../core/feature.js';
import { NameBoxNames } from './name-box-names.js';
import { NamesDialog } from './names-dialog.js';
import { STYLES } from './styles.js';
import type { NamesWords } from './words.js';

/** Defined names, in the name box and in a dialog. */
export const NAMES: Feature<NamesWords> = {
  styles: STYLES,
  create(core, words) {
    core.widget.contributions.add(new NameBoxNames(core, words));
    return new NamesDialog(core, words);
  },
};

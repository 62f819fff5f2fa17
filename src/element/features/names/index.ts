import type { Feature } from '../../core/feature.js';
import { NameBoxNames } from './name-box-names.js';
import { NamesDialog } from './names-dialog.js';
import type { NamesStrings } from './strings.js';
import { STYLES } from './styles.js';

/** Defined names, in the name box and in a dialog. */
export const NAMES: Feature<NamesStrings> = {
  styles: STYLES,
  create(core, strings) {
    core.widget.contributions.add(new NameBoxNames(core, strings));
    return new NamesDialog(core, strings);
  },
};

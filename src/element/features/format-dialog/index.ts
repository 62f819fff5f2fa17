import type { Feature } from '../../core/feature.js';
import { FormatDialog } from './format-dialog.js';
import { STYLES } from './styles.js';
import type { FormatDialogWords } from './words.js';

export const FORMAT_DIALOG: Feature<FormatDialogWords> = {
  styles: STYLES,
  create: (core, words) => new FormatDialog(core, words),
};

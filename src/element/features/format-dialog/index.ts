import { type Command, CONTEXT_MENUS, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { stepDecimals } from './apply-format.js';
import { FormatDialog } from './format-dialog.js';
import { FEWER_DECIMALS, MORE_DECIMALS, NUMBER_SIGN } from './icons.js';
import type { FormatDialogStrings } from './strings.js';
import { STYLES } from './styles.js';

export const FORMAT_DIALOG: Feature<FormatDialogStrings> = {
  styles: STYLES,
  create(core, strings) {
    const dialog = new FormatDialog(core, strings);
    const shared = { edits: true, isEnabled: () => core.locks.allows(core.selection.active) };
    const commands: Command[] = [
      {
        id: 'number-format',
        label: () => strings.numberFormat,
        icon: NUMBER_SIGN,
        ...shared,
        menu: { on: [...CONTEXT_MENUS, 'sheet'], group: MENU_GROUPS.arrange },
        run: () => dialog.open(),
      },
      {
        id: 'fewer-decimals',
        label: () => strings.fewerDecimals,
        icon: FEWER_DECIMALS,
        ...shared,
        run: () => stepDecimals(core, -1),
      },
      {
        id: 'more-decimals',
        label: () => strings.moreDecimals,
        icon: MORE_DECIMALS,
        ...shared,
        run: () => stepDecimals(core, 1),
      },
    ];
    return { commands };
  },
};

import type { WarningStrings } from '../../../sheet/entries/input-warning.js';
import { CONTEXT_MENUS, MENU_GROUPS } from '../../core/command.js';
import type { Feature } from '../../core/feature.js';
import { Clipboard } from './clipboard.js';
import type { ClipboardStrings } from './strings.js';

export const CLIPBOARD: Feature<ClipboardStrings & WarningStrings> = {
  create(core, strings) {
    const clipboard = new Clipboard(core, strings);
    const shared = { hasNativeKeys: true, menu: { on: CONTEXT_MENUS, group: MENU_GROUPS.edit } };
    core.widget.contributions.add(clipboard);
    return {
      commands: [
        {
          ...shared,
          id: 'cut',
          label: () => strings.cut,
          keys: ['Ctrl+X'],
          help: 'Cut. The cells move when they are pasted into a sheet on the same page.',
          edits: true,
          run: () => clipboard.copyByCommand(true),
        },
        {
          ...shared,
          id: 'copy',
          label: () => strings.copy,
          keys: ['Ctrl+C'],
          help: 'Copy',
          run: () => clipboard.copyByCommand(false),
        },
        {
          ...shared,
          id: 'paste',
          label: () => strings.paste,
          keys: ['Ctrl+V'],
          help: 'Paste',
          edits: true,
          run: () => clipboard.pasteByCommand(false),
        },
        {
          ...shared,
          id: 'paste-values',
          label: () => strings.pasteValues,
          keys: ['Ctrl+Shift+V'],
          help: 'Paste values only',
          edits: true,
          run: () => clipboard.pasteByCommand(true),
        },
        {
          id: 'forget-copy',
          keys: ['Escape'],
          help: 'Forget a copy or cut',
          isOffered: () => !!clipboard.copiedArea,
          run: () => clipboard.release(),
        },
      ],
    };
  },
};

import type { Feature } from '../../core/feature.js';
import { borderCommands } from './border-commands.js';
import { cellCommands } from './cell-commands.js';
import { ColorPicker } from './color-picker.js';
import type { StylingStrings } from './strings.js';
import { StyleTools } from './style-tools.js';
import { STYLES } from './styles.js';
import { textCommands } from './text-commands.js';

const TEXT_COLOR_ICON = 'M4.5 10.5L8 2l3.5 8.5M5.6 8h4.8M2.5 13.25h11v.75h-11z';
const FILL_ICON = 'M5 1.5l6.5 6.5L7 12.5 2 7.5l4.5-4.5M2.5 8h9M13.5 10.5c-1.7 2.2-1 3.2 0 3.2s1.7-1 0-3.2';

/** The commands that style, merge and hide cells. They are offered only with the toolbar. */
export const STYLING: Feature<StylingStrings> = {
  styles: STYLES,
  create(core, strings) {
    const tools = new StyleTools(core, strings);
    return {
      commands: [
        ...textCommands(tools),
        new ColorPicker(tools, 'color', 'text-color', 'textColor', TEXT_COLOR_ICON).command,
        new ColorPicker(tools, 'fill', 'fill-color', 'fillColor', FILL_ICON).command,
        ...borderCommands(tools),
        ...cellCommands(tools),
      ],
    };
  },
};

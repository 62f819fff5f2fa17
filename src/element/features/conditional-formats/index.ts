import { css } from 'lit';
import type { Feature } from '../../core/feature.js';
import { PresetDialog } from './preset-dialog.js';
import type { ConditionalFormatStrings } from './strings.js';

export const CONDITIONAL_FORMATS: Feature<ConditionalFormatStrings> = {
  styles: css`
    #conditional-format {
      width: 18em;
    }
  `,
  create: (core, strings) => new PresetDialog(core, strings),
};

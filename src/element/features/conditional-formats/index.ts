import { css } from 'lit';
import type { Feature } from '../../core/feature.js';
import { RuleDialog } from './rule-dialog.js';
import type { ConditionalFormatWords } from './words.js';

export const CONDITIONAL_FORMATS: Feature<ConditionalFormatWords> = {
  styles: css`
    #conditional-format {
      width: 18em;
    }
  `,
  create: (core, words) => new RuleDialog(core, words),
};

import type {
  Condition,
  ConditionalFormat,
  RuleOperand,
} from '../../../sheet/range-state/conditional/types.js';
import type { PresetLabel } from './strings.js';

export interface ColorScheme {
  label: PresetLabel;
  /** The text and background of highlighted cells. */
  color: string;
  fill: string;
  /** The colour of scales and data bars. */
  strong: string;
}

export const SCHEMES: readonly ColorScheme[] = [
  { label: 'highlightRed', color: '#9c0006', fill: '#ffc7ce', strong: '#f8696b' },
  { label: 'highlightYellow', color: '#7a4500', fill: '#ffeb9c', strong: '#ffb628' },
  { label: 'highlightGreen', color: '#006100', fill: '#c6efce', strong: '#63be7b' },
  { label: 'highlightBlue', color: '#173f8a', fill: '#d3e1fb', strong: '#638ec6' },
];

/** A `value` is parsed like a cell's input. */
export type FieldType = 'value' | 'text' | 'count' | 'formula';

export interface Preset {
  label: PresetLabel;
  fields: readonly [PresetLabel, FieldType][];
  hasNoColor?: boolean;
  build(operands: RuleOperand[], scheme: ColorScheme): ConditionalFormat;
}

function highlight(
  label: PresetLabel,
  fields: Preset['fields'],
  condition: (...operands: RuleOperand[]) => Condition,
): Preset {
  return {
    label,
    fields,
    build: (operands, { color, fill }) => ({ ...condition(...operands), style: { color, fill } }),
  };
}

const VALUE: Preset['fields'] = [['highlightValue', 'value']];
const COUNT: Preset['fields'] = [['highlightCount', 'count']];

export const PRESETS: readonly Preset[] = [
  highlight('whenGreater', VALUE, (value) => ({ type: 'compare', operator: '>', value })),
  highlight('whenLess', VALUE, (value) => ({ type: 'compare', operator: '<', value })),
  highlight('whenEqual', VALUE, (value) => ({ type: 'compare', operator: '=', value })),
  highlight(
    'whenBetween',
    [
      ['highlightFrom', 'value'],
      ['highlightTo', 'value'],
    ],
    (min, max) => ({ type: 'between', min, max }),
  ),
  highlight('whenContains', [['highlightValue', 'text']], (text) => ({ type: 'contains', text: `${text}` })),
  highlight('whenDuplicate', [], () => ({ type: 'duplicate' })),
  highlight('whenTop', COUNT, (count) => ({ type: 'top', count: +count })),
  highlight('whenBottom', COUNT, (count) => ({ type: 'bottom', count: +count })),
  highlight('whenFormula', [['highlightFormula', 'formula']], (formula) => ({
    type: 'formula',
    formula: `${formula}`,
  })),
  {
    label: 'colorScale',
    fields: [],
    build: (_, { strong }) => ({
      type: 'colorScale',
      stops: [
        { type: 'min', color: '#ffffff' },
        { type: 'max', color: strong },
      ],
    }),
  },
  { label: 'dataBars', fields: [], build: (_, { strong }) => ({ type: 'dataBar', color: strong }) },
  { label: 'iconSet', fields: [], hasNoColor: true, build: () => ({ type: 'iconSet', icons: '3Arrows' }) },
];

import {
  type ColorScale,
  type DataBar,
  type Icons,
  NEGATIVE_BAR_COLOR,
  type Threshold,
} from '../../../sheet/range-state/conditional/types.js';
import { operandText, type WriteContext } from '../content/write-context.js';
import { element, textElement } from '../package/xml-writer.js';
import { colorElement } from '../styles/palette.js';
import { THRESHOLD_TYPES } from './conditional-constants.js';

function thresholdElement(
  context: WriteContext,
  { type, value, exclusive }: Threshold,
  isExtension = false,
): string {
  const attributes = { type: THRESHOLD_TYPES[type], gte: !!exclusive && 0 };
  const text = value === undefined ? undefined : operandText(context, value);
  if (!isExtension) return element('cfvo', { ...attributes, val: text });
  return element('x14:cfvo', attributes, text && textElement('xm:f', text));
}

export function scaleElement(context: WriteContext, { stops }: ColorScale): string {
  const thresholds = stops.map((stop) => thresholdElement(context, stop));
  return element(
    'colorScale',
    {},
    thresholds,
    stops.map(({ color }) => colorElement('color', color)),
  );
}

export function iconsElement(
  context: WriteContext,
  { icons, thresholds, reverse, hideValue }: Icons,
  isExtension: boolean,
): string {
  const count = parseInt(icons);
  const points = Array.from({ length: count }, (_, index) => {
    const even: Threshold = { type: 'percent', value: Math.round((100 * index) / count) };
    return thresholdElement(context, thresholds?.[index - 1] ?? even, isExtension);
  });
  return element(
    isExtension ? 'x14:iconSet' : 'iconSet',
    { iconSet: icons, showValue: !!hideValue && 0, reverse },
    points,
  );
}

export function barElement(context: WriteContext, { min, max, color, hideValue }: DataBar): string {
  const ends = [min ?? { type: 'min' }, max ?? { type: 'max' }] satisfies Threshold[];
  const thresholds = ends.map((end) => thresholdElement(context, end));
  return element('dataBar', { showValue: !!hideValue && 0 }, thresholds, colorElement('color', color));
}

/** Without this extension, Excel draws the bars of 2007, which have no axis and no negative side. */
export function barExtension(
  context: WriteContext,
  { min, max, negativeColor = NEGATIVE_BAR_COLOR }: DataBar,
): string {
  return element(
    'x14:dataBar',
    { minLength: 0, maxLength: 100, gradient: 0 },
    min ? thresholdElement(context, min, true) : element('x14:cfvo', { type: 'autoMin' }),
    max ? thresholdElement(context, max, true) : element('x14:cfvo', { type: 'autoMax' }),
    colorElement('x14:negativeFillColor', negativeColor),
    colorElement('x14:axisColor', 'black'),
  );
}

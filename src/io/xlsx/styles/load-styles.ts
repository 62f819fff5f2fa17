import { WHOLE_SHEET } from '../../../formula/area.js';
import type { SlicedWork } from '../../slices.js';
import type { ReadContext } from '../content/read-context.js';
import type { StyleRun } from './style-runs.js';

const RUNS_PER_STEP = 256;

export function* loadStyles({ model, styles, report }: ReadContext, runs: StyleRun[]): SlicedWork<void> {
  const badFormats = new Set<string | undefined>();
  let hasCheckboxes = false;
  for (const [index, { style: number, ...area }] of [{ ...WHOLE_SHEET, style: 0 }, ...runs].entries()) {
    const { format, style, isCheckbox } = styles.cellStyle(number);
    try {
      model.setFormat(area, badFormats.has(format) ? undefined : format);
    } catch {
      // `setFormat` throws at an invalid code, and there is no other way to detect one.
      badFormats.add(format);
      report.badFormats.add(format!);
      model.setFormat(area, undefined);
    }
    model.rangeState = model.rangeState.update('styles', (state) => state.set(area, style));
    hasCheckboxes ||= !!isCheckbox;
    if (hasCheckboxes) {
      const rule = isCheckbox ? ({ type: 'checkbox' } as const) : undefined;
      model.rangeState = model.rangeState.update('validations', (rules) => rules.set([area], rule));
    }
    if (index % RUNS_PER_STEP === 0) yield 0;
  }
}

import { modelOf } from '../../../src/sheet/model-of.js';
import { RangeState } from '../../../src/sheet/range-state/range-state.js';
import { perform } from '../helpers.js';

export const rangeStateOf = (sheet) => modelOf(sheet).rangeState;

/** Adds members, as a document has them, to what lies over a sheet. */
export function withRangeState(sheet, members) {
  perform(
    sheet,
    (model) => (model.rangeState = RangeState.load({ ...model.rangeState.save(), ...members }, model)),
  );
  return sheet;
}

export const filterRows = (sheet, range, hidden) => withRangeState(sheet, { filters: [{ range, hidden }] });

import { modelOf } from '../../../src/sheet/model-of.js';
import { Layout } from '../../../src/sheet/range-state/sheet-layout.js';
import { perform } from '../helpers.js';

export const layoutOf = (sheet) => modelOf(sheet).layout;

/** Adds members, as a document has them, to what lies over a sheet. */
export function withLayout(sheet, members) {
  perform(sheet, (model) => (model.layout = Layout.load({ ...model.layout.save(), ...members }, model)));
  return sheet;
}

export const filterRows = (sheet, range, hidden) => withLayout(sheet, { filters: [{ range, hidden }] });

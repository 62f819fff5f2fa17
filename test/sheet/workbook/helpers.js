import { Workbook } from '../../../src/sheet/workbook.js';
import { plain } from '../helpers.js';

/** A workbook with these sheets, each given as inputs by address. */
export function workbookOf(sheets, options) {
  const workbook = new Workbook(options);
  workbook.batch(() => {
    Object.keys(sheets).forEach((name, index) =>
      index ? workbook.addSheet(name) : (workbook.sheet(0).name = name),
    );
    for (const [name, inputs] of Object.entries(sheets)) {
      for (const [address, input] of Object.entries(inputs)) workbook.sheet(name).set(address, input);
    }
  });
  return workbook;
}

/** The input and the value at `Sheet!A1`. */
export function cellAt(workbook, place) {
  const [sheet, address] = place.split('!');
  const { input, value } = workbook.sheet(sheet).get(address);
  return [input, plain(value)];
}

export const sheetNames = (workbook) => workbook.sheets.map(({ name }) => name);

export const namesOf = (workbook) =>
  Object.fromEntries(
    workbook.names.map(({ name, formula, sheet }) => [sheet ? `${sheet}!${name}` : name, formula]),
  );

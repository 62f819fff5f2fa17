// Measures one engine on one workbook, and prints the figures as JSON. Arguments: engine, file, then the sheet, the
// address and the values of the input to edit.
import { readFileSync } from 'node:fs';
import { importXlsx, Workbook } from '../dist/ours.mjs';
import { median, time } from '../measure.mjs';

const EDITS = 7;

const [engineName, file, sheetName, address, ...values] = process.argv.slice(2);

const asText = (text) => (engineName === 'ours' ? { text } : `'${text}`);

/** What was entered in a cell, as the engine takes it. */
function inputAt(sheet, row, column) {
  const { input, value } = sheet.get({ row, column });
  if (input[0] === '=') return input;
  if (!input) return null;
  return typeof value === 'string' ? asText(value) : (value.code ?? value);
}

const ENGINES = {
  ours: async () => (sheets, names) => {
    const workbook = new Workbook();
    workbook.batch(() => {
      Object.keys(sheets).forEach((name, index) =>
        index ? workbook.addSheet(name) : (workbook.sheet(0).name = name),
      );
      for (const { name, formula, sheet } of names) workbook.defineName(name, formula, { sheet });
      for (const [name, rows] of Object.entries(sheets)) workbook.sheet(name).setRange('A1', rows);
    });
    return {
      set: (place, value) => workbook.sheet(sheetName).set(place, value),
      values: () => workbook.sheets.map((sheet) => sheet.getValues()),
    };
  },
  async hyperformula() {
    const { HyperFormula } = await import('hyperformula');
    return (sheets, names) => {
      const expressions = [
        ...['TRUE', 'FALSE'].map((name) => ({ name, expression: `=${name}()` })),
        ...names.map(({ name, formula, sheet }) => ({
          name,
          expression: formula,
          scope: sheet && Object.keys(sheets).indexOf(sheet),
        })),
      ];
      const config = { licenseKey: 'gpl-v3', maxRows: 1_048_576, smartRounding: false };
      const engine = HyperFormula.buildFromSheets(sheets, config, expressions);
      return {
        set: ({ row, column }, value) =>
          engine.setCellContents({ sheet: engine.getSheetId(sheetName), row, col: column }, value),
        values: () => Object.values(engine.getAllSheetsValues()),
      };
    };
  },
};

const opened = new Workbook();
const openStart = performance.now();
await importXlsx(opened, readFileSync(file));
const open = performance.now() - openStart;

const sheets = Object.fromEntries(
  opened.sheets.map((sheet) => [
    sheet.name,
    sheet.getValues().map((cells, row) => cells.map((_, column) => inputAt(sheet, row, column))),
  ]),
);
const { row, column } = opened.sheet(sheetName).get(address);
const start = await ENGINES[engineName]();
let engine;
globalThis.gc();
const load = time(() => (engine = start(sheets, opened.names)));
const edits = Array.from({ length: EDITS }, (_, turn) =>
  time(() => engine.set({ row, column }, +values[turn % 2])),
);
const errors = engine
  .values()
  .flat(2)
  .filter((value) => value && typeof value === 'object').length;
console.log(JSON.stringify({ open, load, edit: median(edits), errors }));

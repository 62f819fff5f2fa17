// A workbook comes in whole when, after an import and a trip through the JSON document, every sheet is there, every
// formula is still a formula, and every value agrees with the saved one. The clock and chance are not judged.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from '../../src/core.js';
import '../../src/functions.js';
import { workbookModelOf, modelOf } from '../../src/sheet/model-of.js';
import { importXlsx } from '../../src/xlsx.js';
import { sameValue, savedCells, showValue } from '../xlsx/saved-cells.mjs';

/** The workbooks that cannot be whole, with the reason. */
const EXPLAINED = {
  'building-room-data.xlsx': 'its formulas read another file',
  'retirement-model-scenarios.xlsx': 'it has what-if tables',
  'savings-cash-value-model.xlsx': 'a check multiplies the last bits of two equal sums by a million',
  'zigzag-indicator.xlsx': 'it was saved before one of its iterations had settled',
};

async function missesOf(bytes) {
  const [imported, workbook] = [new Workbook(), new Workbook()];
  await importXlsx(imported, bytes);
  workbook.load(JSON.stringify(imported));
  const isVolatile = workbookModelOf(workbook).calculator.volatilityTest();
  const misses = [];
  for (const [name, cells] of savedCells(bytes)) {
    const sheet = workbook.sheet(name);
    for (const { row, column, value, isFormula } of cells) {
      const { address, input, value: actual } = sheet.get({ row, column });
      const isJudged = value !== null && !isVolatile(modelOf(sheet).id, row, column);
      if (isFormula && input[0] !== '=') misses.push(`${name}!${address} is no longer a formula`);
      else if (isJudged && !sameValue(actual, value)) {
        misses.push(`${name}!${address} ${input} is ${showValue(actual)}, not ${showValue(value)}`);
      }
    }
  }
  return misses;
}

export async function run(sharedFolder) {
  const folder = join(sharedFolder, 'workbooks');
  const names = readdirSync(folder).filter((name) => name.endsWith('.xlsx'));
  let whole = 0;
  let passed = true;
  for (const name of names) {
    const misses = await missesOf(readFileSync(join(folder, name))).catch((error) => [error.message]);
    if (!misses.length) whole++;
    else
      console.log(
        `  ${name}: ${misses.length} misses, ${EXPLAINED[name] ?? 'unexplained'}. First: ${misses[0]}`,
      );
    passed &&= !misses.length || name in EXPLAINED;
  }
  console.log(`workbooks: ${whole} of ${names.length} whole`);
  return passed;
}

// Reads the public CSV, clipboard and xlsx samples and compares what the sheet holds with what they should give.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { areaOf } from '../../src/formula/area.js';
import { pasteBlock, readClipboard } from '../../src/io/clipboard/index.js';
import { importCsv } from '../../src/io/csv/index.js';
import { workbookModelOf, modelOf } from '../../src/sheet/model-of.js';
import { Sheet } from '../../src/sheet/sheet.js';
import { Workbook } from '../../src/sheet/workbook.js';
import { exportXlsx, importXlsx } from '../../src/xlsx.js';
import { savedCells } from '../xlsx/saved-cells.mjs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** How the sheet differs from a grid, in the face of a cell that `faceOf` picks. */
function differences(sheet, grid, faceOf, tolerance = 0) {
  const [rows, columns] = modelOf(sheet).extent();
  const found = [];
  for (let row = 0; row < Math.max(rows, grid.length); row++) {
    for (let column = 0; column < Math.max(columns, grid[row]?.length ?? 0); column++) {
      const cell = sheet.get({ row, column });
      const [actual, expected] = [faceOf(cell), grid[row]?.[column]].map((face) =>
        face === '' ? null : (face ?? null),
      );
      const isClose =
        typeof actual === 'number' &&
        typeof expected === 'number' &&
        Math.abs(actual - expected) <= tolerance * Math.abs(expected);
      if (actual !== expected && !isClose)
        found.push(`${cell.address} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
    }
  }
  return found;
}

/** The expected fields are all strings, so a number is compared by its input. */
function checkCsv(stem) {
  const sheet = new Sheet();
  importCsv(sheet, readFileSync(`${stem}.csv`));
  return differences(sheet, readJson(`${stem}.json`), ({ input, value }) =>
    typeof value === 'string' ? value : input,
  );
}

/** A sample with both forms is pasted with both, and as HTML alone. */
function checkClipboard(stem) {
  const [text, html] = ['txt', 'html'].map((type) =>
    existsSync(`${stem}.${type}`) ? readFileSync(`${stem}.${type}`, 'utf8') : undefined,
  );
  return [{ text, html }, ...(text && html ? [{ html }] : [])].flatMap((data) => {
    const sheet = new Sheet();
    const model = modelOf(sheet);
    model.transact('paste', () => pasteBlock(model, readClipboard(data, 'en-US'), areaOf(0, 0)));
    return differences(sheet, readJson(`${stem}.expected.json`), ({ value }) => value);
  });
}

/** Every worksheet must open, calculate the results that Excel saved, and survive an export. */
async function checkXlsx(stem) {
  const bytes = readFileSync(`${stem}.xlsx`);
  const [workbook, again] = [new Workbook(), new Workbook()];
  await importXlsx(workbook, bytes);
  await importXlsx(again, await exportXlsx(workbook));
  const found = isDeepStrictEqual(again.toJSON(), workbook.toJSON()) ? [] : ['it changes in an export'];
  const isVolatile = workbookModelOf(workbook).calculator.volatilityTest();
  for (const [name, cells] of savedCells(bytes)) {
    const sheet = workbook.sheet(name);
    const grid = [];
    for (const { row, column, value } of cells) {
      const expected = isVolatile(modelOf(sheet).id, row, column) ? sheet.get({ row, column }).value : value;
      (grid[row] ??= [])[column] = expected?.code ?? expected;
    }
    const misses = differences(sheet, grid, ({ value }) => value?.code ?? value, 1e-14);
    found.push(...misses.map((miss) => `${name}!${miss}`));
  }
  return found;
}

export async function run(sharedFolder) {
  let passed = true;
  for (const [kind, ending, check] of [
    ['csv', '.csv', checkCsv],
    ['clipboard', '.expected.json', checkClipboard],
    ['xlsx', '.xlsx', checkXlsx],
  ]) {
    const folder = join(sharedFolder, 'files', kind);
    const names = readdirSync(folder).filter((name) => name.endsWith(ending));
    let right = 0;
    for (const name of names) {
      const misses = await Promise.resolve(join(folder, name.slice(0, -ending.length)))
        .then(check)
        .catch((error) => [error.message]);
      for (const miss of misses) console.log(`  ${name}: ${miss}`);
      if (!misses.length) right++;
    }
    console.log(`${kind}: ${right} of ${names.length} files`);
    passed &&= right === names.length;
  }
  return passed;
}

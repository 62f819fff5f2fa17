// Imports and exports real workbooks, and has two independent programs read the copies: openpyxl must find what the
// originals had, and LibreOffice must calculate our values. Arguments pick workbooks by a part of their names, and
// `--folder=PATH` takes the place of ../shared/workbooks. It needs `soffice`, and a `PYTHON` that has openpyxl.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { stringifyAddress } from '../../src/formula/address.js';
import { Workbook } from '../../src/core.js';
import '../../src/functions.js';
import { workbookModelOf, modelOf } from '../../src/sheet/model-of.js';
import { exportXlsx, importXlsx } from '../../src/xlsx.js';
import { recalculate } from './libreoffice.mjs';
import { sameValue, savedCells, showValue } from './saved-cells.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { folder: { type: 'string', default: here('../../../shared/workbooks') } },
});

/** Gives the cells that do not move with the clock or with chance, each with our value, by address. */
async function writeCopy(original, copy) {
  const workbook = new Workbook();
  await importXlsx(workbook, readFileSync(original));
  const bytes = await exportXlsx(workbook);
  writeFileSync(copy, bytes);
  const isVolatile = workbookModelOf(workbook).calculator.volatilityTest();
  return valuesIn(
    bytes,
    (name, { row, column }) => !isVolatile(modelOf(workbook.sheet(name)).id, row, column),
  );
}

function valuesIn(bytes, isWanted = () => true) {
  const values = new Map();
  for (const [name, cells] of savedCells(bytes)) {
    for (const cell of cells)
      if (isWanted(name, cell)) values.set(`${name}!${stringifyAddress(cell.row, cell.column)}`, cell.value);
  }
  return values;
}

/** LibreOffice saves a boolean result as a number unless it has a format of its own. */
function agree(theirs, ours) {
  return sameValue(theirs, ours) || (typeof ours === 'boolean' && theirs === Number(ours));
}

function differing(ours, path) {
  const theirs = existsSync(path) ? valuesIn(readFileSync(path)) : new Map();
  return [...ours].flatMap(([address, value]) =>
    agree(theirs.get(address), value) ? [] : { address, value, theirs: theirs.get(address) },
  );
}

/** A value that LibreOffice does not give for the original either tells of its own limits, and not of the copy. */
function checkValues(ourValues, copies, scratch) {
  const names = [...ourValues.keys()];
  recalculate(
    names.map((name) => join(copies, name)),
    join(scratch, 'from-copies'),
  );
  const misses = new Map(
    names.map((name) => [name, differing(ourValues.get(name), join(scratch, 'from-copies', name))]),
  );
  const doubtful = names.filter((name) => misses.get(name).length);
  if (doubtful.length)
    recalculate(
      doubtful.map((name) => join(options.folder, name)),
      join(scratch, 'from-originals'),
    );
  let passed = true;
  for (const name of doubtful) {
    const excused = new Set(
      differing(ourValues.get(name), join(scratch, 'from-originals', name)).map(({ address }) => address),
    );
    const ours = misses.get(name).filter(({ address }) => !excused.has(address));
    const [{ address, value, theirs }] = ours.length ? ours : misses.get(name);
    const example = `${address} is ${showValue(theirs)}, not ${showValue(value)}`;
    console.log(
      `  ${name}: ${misses.get(name).length} values differ, ${ours.length} of them only in the copy: ${example}`,
    );
    passed &&= !ours.length;
  }
  console.log(`LibreOffice: ${names.length - doubtful.length} of ${names.length} copies give all our values`);
  return passed;
}

if (existsSync(options.folder)) {
  const scratch = mkdtempSync(join(tmpdir(), 'number-sheet-'));
  const copies = join(scratch, 'copies');
  mkdirSync(copies);
  try {
    const isWanted = (name) =>
      name.endsWith('.xlsx') && (!wanted.length || wanted.some((part) => name.includes(part)));
    const ourValues = new Map();
    for (const name of readdirSync(options.folder).filter(isWanted)) {
      ourValues.set(name, await writeCopy(join(options.folder, name), join(copies, name)));
    }
    const features = spawnSync(
      process.env.PYTHON ?? '/usr/bin/python3',
      [here('compare-features.py'), options.folder, copies],
      { stdio: 'inherit' },
    );
    if (!checkValues(ourValues, copies, scratch) || features.status !== 0) process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
} else {
  console.log(`Nothing was checked: there are no workbooks at ${options.folder}.`);
}

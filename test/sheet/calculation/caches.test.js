// What is kept between formulas and between edits must never show. The ranges here are long enough for all of it.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { columnName } from '../../../src/formula/address.js';
import { CalculationTimeout } from '../../../src/sheet/calculation/calculator.js';
import { CalculatingReader } from '../../../src/sheet/calculation/running/calculating-reader.js';
import { workbookModelOf, modelOf } from '../../../src/sheet/model-of.js';
import { Workbook } from '../../../src/sheet/workbook.js';
import { plain, SEED, sheetOf, valueAt } from '../helpers.js';
import { workbookOf } from '../workbook/helpers.js';

const RUNS = Number(process.env.RUNS ?? 6);
const ROWS = 600;

const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, row) => rowAt(row + 1));

const FORMULAS = [
  (r) => `=SUM(Data!B${r}:B$${ROWS})`,
  (r) => `=SUM(Data!A$1:B${r})`,
  (r) => `=MAX(Data!B${r}:B${r + 70})+COUNT(Data!A:C)`,
  (r) => `=IFNA(VLOOKUP(${r % 23},Data!$A$1:$B$${ROWS},2,FALSE),-1)`,
  (r) => `=SUMIF(Keys,Data!A${r},Data!$B$1:$B$${ROWS})`,
  (r) => `=SUMPRODUCT(ABS(Keys-Data!A${r})*Data!$B$1:$B$${ROWS})`,
  (r) => `=MATCH(Data!A${r}&"",Keys&"",0)+Data!B${r}`,
  (r) => `=MAX(IF(Keys=Data!A${r},Data!$B$1:$B$${ROWS}))`,
  (r) => `=SUM(OFFSET(Data!$B$1,${r % 5},0,300))`,
  (r) => `=STDEV(Data!B$1:B${r + 1})+SUMSQ(Data!A$1:B${r})`,
  (r) => `=CORREL(Data!A$1:A${r + 2},Data!B$1:B${r + 2})`,
  (r) => `=SUBTOTAL(9,Data!B$1:B${r})+SUMPRODUCT(Data!A$1:A${r},Data!B$1:B${r})`,
  (r) => `=COUNTIF(Data!A$1:A${r},Data!A${r})+XMATCH(Data!A${r},Data!A$1:A${r + 5},0,-1)`,
  (r) => `=SUMPRODUCT(((Keys=Data!A${r})+(Keys=3))*Data!$B$1:$B$${ROWS})+NPV(0.1,Data!B${r}:B$${ROWS})`,
  (r) =>
    [`=Data!B${r}*${r}`, `=Data!B${((r * 37) % ROWS) + 1}+Data!$A$3`, `=SUM(Data!A${r},Data!B${r})`][r % 3],
];

function example(chosen) {
  const workbook = workbookOf({ Data: {}, Results: {} });
  workbook.batch(() => {
    workbook.sheet(0).setRange(
      'A1',
      rowsOf(ROWS, (r) => [r % 19, r % 7 ? r / 10 : `=A${r}+$D$1`]),
    );
    workbook.defineName('Keys', `=Data!$A$1:$A$${ROWS}`);
    workbook.sheet(1).setRange(
      'A1',
      rowsOf(ROWS, (r) => chosen.map((index) => (r % 64 < 12 ? FORMULAS[index](r) : null))),
    );
  });
  return workbook;
}

function contentOf(workbook) {
  return workbook.sheets.map((sheet) =>
    sheet
      .getValues()
      .map((values, row) =>
        values.map((value, column) => [plain(value), modelOf(sheet).isDate(row, column)]),
      ),
  );
}

const row = fc.nat(ROWS - 1);
const input = fc.oneof(fc.nat(22), fc.constantFrom(null, 'a', 0.1, '2024-03-04', '=1/0', '=$D$1*2'));
const edit = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('set'), fc.record({ row, column: fc.nat(1) }), input) },
  fc.tuple(fc.constant('set'), fc.constant('D1'), fc.nat(9)),
  fc.tuple(fc.constant('set'), fc.constant('C2'), fc.constantFrom(null, '=SEQUENCE($D$1*40+2)')),
  fc.tuple(fc.constantFrom('insertRows', 'deleteRows'), row, fc.integer({ min: 1, max: 3 })),
  fc.tuple(fc.constant('undo')),
);

test('after edits, some of them abandoned half way, results equal those of a fresh calculation', (context) => {
  let now = 0;
  context.mock.method(performance, 'now', () => (now += 2));
  const chosen = fc.uniqueArray(fc.nat(FORMULAS.length - 1), { minLength: 4, maxLength: 4 });
  const edits = fc.array(fc.tuple(edit, fc.option(fc.nat(600), { freq: 2 })), { minLength: 5, maxLength: 8 });
  fc.assert(
    fc.property(chosen, edits, (chosen, edits) => {
      const workbook = example(chosen);
      for (const [[method, ...args], deadline] of edits) {
        const before = contentOf(workbook);
        try {
          workbookModelOf(workbook).calculator.withDeadline(deadline ?? Infinity, () =>
            workbook.sheet(0)[method](...args),
          );
        } catch (error) {
          if (!(error instanceof CalculationTimeout)) throw error;
          assert.deepEqual(contentOf(workbook), before);
        }
        const fresh = new Workbook();
        fresh.load(workbook.toJSON());
        assert.deepEqual(contentOf(workbook), contentOf(fresh));
      }
    }),
    { seed: SEED, numRuns: RUNS },
  );
});

test('a formula among others gives what it gives alone', () => {
  const together = example([...FORMULAS.keys()]).sheet(1);
  const alone = example([]).sheet(1);
  FORMULAS.forEach((formulaAt, column) => {
    for (const r of [1, 11, 70, 257, 520]) {
      alone.set('A1', formulaAt(r));
      assert.equal(valueAt(alone, 'A1'), valueAt(together, { row: r - 1, column }), formulaAt(r));
    }
  });
});

test('the totals of any range are those of its cells', () => {
  const numbers = rowsOf(3000, (r) => [r % 11 ? r : null, -r % 13]);
  const sheet = sheetOf();
  sheet.setRange('A1', numbers);
  fc.assert(
    fc.property(fc.nat(3100), fc.nat(3100), fc.nat(2999), (first, second, changed) => {
      const [top, bottom] = [Math.min(first, second), Math.max(first, second)];
      sheet.set({ row: changed, column: 0 }, (numbers[changed][0] = first));
      sheet.set('D1', `=SUM(A${top + 1}:B${bottom + 1})`);
      assert.equal(
        valueAt(sheet, 'D1'),
        numbers
          .slice(top, bottom + 1)
          .flat()
          .reduce((sum, number) => sum + number, 0),
      );
    }),
    { seed: SEED, numRuns: 200 },
  );
  sheet.batch(() => (sheet.set('A2000', '=1/0'), sheet.set('B700', '=NA()'), sheet.set('D1', '=SUM(A:B)')));
  assert.equal(valueAt(sheet, 'D1'), '#N/A');
});

test('totals that grow along their rows are those of their cells, also after an edit', () => {
  const letters = Array.from({ length: 90 }, (_, column) => columnName(column));
  const sheet = sheetOf();
  sheet.setRange('A1', [
    letters.map((_, column) => column + 1),
    letters.map((letter) => `=SUM($A1:${letter}1)`),
    letters.map((letter) => `=MAX($A2:${letter}2)-SUM(${letter}1:$CL1)`),
  ]);
  assert.deepEqual(sheet.getValues('CK2:CL3'), [
    [4005, 4095],
    [4005 - 179, 4095 - 90],
  ]);
  sheet.set('AX1', 1050);
  assert.deepEqual(sheet.getValues('AW2:AX2'), [[1225, 2275]]);
  assert.equal(valueAt(sheet, 'CL3'), 5095 - 90);
});

test('changes that pass to and fro between wide ranges and single cells reach every formula', () => {
  const letters = Array.from({ length: 40 }, (_, column) => columnName(column));
  const formulaAt = (r, column) => {
    if (r === 1) return column ? `=MOD(${letters[column - 1]}2,7)` : 1;
    return r === 2
      ? `=SUM($A1:${letters[column]}1)`
      : `=SUM(${letters[column]}${r - 1}:$AN${r - 1})-$A$${r - 2}`;
  };
  const sheet = sheetOf();
  sheet.setRange(
    'A1',
    rowsOf(5, (r) => letters.map((_, column) => formulaAt(r, column))),
  );
  const place = fc.record({ row: fc.nat(3), column: fc.nat(39) });
  const property = fc.property(place, fc.option(fc.nat(9)), (place, input) => {
    sheet.set(place, input ?? formulaAt(place.row + 1, place.column));
    const fresh = sheetOf();
    fresh.load(sheet.toJSON());
    assert.deepEqual(sheet.getValues(), fresh.getValues());
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});

test('a growing range may hold the results of the formulas that read it', () => {
  const sheet = sheetOf();
  const formulaAt = (r) => (r > 1 ? `=COUNTIF(A$1:A${r - 1},${r % 3})` : 0);
  sheet.setRange(
    'A1',
    rowsOf(400, (r) => [formulaAt(r), r === 1 ? '=SUM(A400)' : null]),
  );
  const expected = [0];
  for (let r = 2; r <= 400; r++) expected.push(expected.filter((count) => count === r % 3).length);
  assert.deepEqual(sheet.getValues('A1:A400').flat(), expected);
});

test('a shared expression is worked out once for equal inputs, and its branches stay lazy', (context) => {
  const sheet = sheetOf();
  const reads = context.mock.method(CalculatingReader.prototype, 'read');
  sheet.setRange(
    'A1',
    rowsOf(100, (r) => [
      r,
      r % 2,
      `=SUM(ASINH($A$1:$A$100+B${r}))`,
      `=IF(SUM(-$A$1:$A$100)<0,B${r},D${r}+1)`,
    ]),
  );
  assert.ok(reads.mock.callCount() < 1000, `${reads.mock.callCount()} cells were read`);
  assert.deepEqual(sheet.getValues('D99:D100'), [[1], [0]]);
});

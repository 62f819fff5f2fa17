import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { stringifyAddress } from '../../../src/formula/address.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { SheetValidator } from '../../../src/sheet/range-state/validation/sheet-validator.js';
import { CellValidator } from '../../../src/sheet/range-state/validation/cell-validator.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { reopened, SEED, sheetOf } from '../helpers.js';

const describe = (breach) => breach && `${stringifyAddress(breach.row, breach.column)} ${breach.reason}`;
const firstViolation = (sheet) => describe(new SheetValidator(modelOf(sheet)).firstViolation());

/** A rule, the inputs that keep it, and those that break it. */
const CASES = [
  [
    { type: 'number', min: 0, max: 0.3 },
    ['0', '=0.1+0.2', '5%', null],
    ['-1', '0.31', 'x', "'0.1", 'TRUE', '=1/0'],
  ],
  [{ type: 'number' }, ['-1e300', '1:30'], ['3/4/2024']],
  [{ type: 'number', min: 1, max: 3, exclusive: true }, ['2'], ['1', '3']],
  [{ type: 'number', min: 1, max: 3, outside: true }, ['0', '4'], ['1', '2', '3']],
  [{ type: 'integer', max: '=$E$1' }, ['10', '=0.1*3*10'], ['11', '1.5']],
  [
    { type: 'date', min: '2024-01-01', max: '2024-12-31' },
    ['2024-12-31 18:00', '1/1/24'],
    ['2025-01-01', '42'],
  ],
  [{ type: 'date' }, ['2024-03-04', '=DATE(2024,3,4)'], ['42', 'soon']],
  [{ type: 'length', min: 2, max: 3 }, ['ab', '123'], ['a', 'abcd']],
  [{ type: 'checkbox' }, ['TRUE', 'false', null], ['1', 'yes']],
  [{ type: 'checkbox', required: true }, ['TRUE'], ['FALSE', null]],
  [{ type: 'any', required: true }, ['0', 'FALSE'], [null, '=""']],
  [{ type: 'list', values: ['Red', '5', 7, 'a*'] }, ['red', '5', "'7", 'a*'], ['Re', 'ab', '6']],
  [{ type: 'list', formula: '=$D:$D' }, ['Pear', 'apple'], ['Fruit']],
  [{ type: 'list', formula: '=Fruit' }, ['Pear'], ['Plum']],
  [{ type: 'list', formula: '=INDIRECT(B1)' }, ['Apple'], ['Fruit']],
  [{ type: 'list', formula: '=Nothing' }, [null], ['Apple', '#NAME?']],
  [{ type: 'formula', formula: '=MOD(A1,2)=0' }, ['4'], ['3', 'x']],
];

for (const [rule, kept, broken] of CASES) {
  test(`the rule ${JSON.stringify(rule)} tells good entries from bad, also after saving`, () => {
    const sheet = sheetOf({ B1: 'Fruit', D1: 'Apple', D2: 'Pear', E1: 10 });
    sheet.workbook.defineName('Fruit', '=Sheet1!$D$1:$D$2');
    sheet.setValidation('A1', rule);
    for (const input of [...kept, ...broken]) {
      sheet.set('A1', input);
      assert.equal(!firstViolation(sheet), kept.includes(input), `${input}`);
      assert.equal(firstViolation(reopened(sheet)), firstViolation(sheet));
    }
  });
}

test("a rule's formula is written for the top left cell, and null removes the rule", () => {
  const sheet = sheetOf({ A2: 1, B2: 2, A3: 5, B3: 4 });
  sheet.setValidation('B2:B3', { type: 'number', min: '=A2' });
  assert.equal(firstViolation(sheet), 'B3 rangeUnderflow');
  sheet.setValidation('B3', null);
  assert.equal(firstViolation(sheet), undefined);
  sheet.undo();
  assert.equal(firstViolation(sheet), 'B3 rangeUnderflow');
});

test('a bad rule is refused by name', () => {
  const sheet = new Sheet();
  assert.throws(() => sheet.setValidation('A1', { type: 'colour' }), /rule\.type must be one of/);
  assert.throws(() => sheet.setValidation('A1', { type: 'list' }), /values or a formula/);
  assert.throws(() => sheet.setValidation('A1', { type: 'number', min: 'x' }), /rule\.min/);
  assert.throws(() => sheet.setValidation('A1', { type: 'date', min: '2024-13-45' }), /rule\.min/);
  assert.throws(() => sheet.setValidation('A1', { type: 'number', min: 2, max: 1 }), /above/);
  assert.throws(() => sheet.setValidation('A1', { type: 'formula', formula: '=1+' }), /rule\.formula/);
  assert.throws(() => sheet.setValidation('A1'), /rule must be an object/);
  assert.equal(sheet.toJSON().version, 1);
});

test('a required column asks only for the rows in use, and a merge only for its first cell', () => {
  const sheet = sheetOf({ A1: 'a', B1: 1, C3: '=A3*2' });
  sheet.setValidation('B:B', { type: 'number', required: true });
  assert.equal(firstViolation(sheet), undefined);
  sheet.set('A900000', 'far');
  assert.equal(firstViolation(sheet), 'B900000 valueMissing');
  sheet.undo();
  sheet.merge('E1:F2');
  sheet.setValidation('E1:F2', { type: 'any', required: true });
  assert.equal(firstViolation(sheet), 'E1 valueMissing');
  sheet.set('E1', 'x');
  assert.equal(firstViolation(sheet), undefined);
});

test('an audit that is kept up to date agrees with judging every cell', () => {
  const RULES = [
    null,
    { type: 'integer', max: 2 },
    { type: 'number', max: '=$C$1' },
    { type: 'list', formula: '=$C$1:$C$2', required: true },
  ];
  const cell = fc.record({ row: fc.constantFrom(0, 1, 255, 256, 600), column: fc.nat(2) });
  const action = fc.oneof(
    fc.tuple(cell, fc.constantFrom(null, 1, 3, 'x', '=C1+1')).map((args) => (sheet) => sheet.set(...args)),
    fc.tuple(cell, fc.constantFrom(...RULES)).map((args) => (sheet) => sheet.setValidation(...args)),
    fc.constantFrom(
      (sheet) => sheet.undo(),
      (sheet) => sheet.insertRows(1),
    ),
  );
  const property = fc.property(fc.array(action, { minLength: 10, maxLength: 30 }), (actions) => {
    const sheet = new Sheet();
    const audit = new SheetValidator(modelOf(sheet));
    for (const act of actions) {
      act(sheet);
      const judge = new CellValidator(modelOf(sheet));
      let expected;
      for (let index = 0; index < 640 * 3 && !expected; index++)
        expected = judge.validate(Math.floor(index / 3), index % 3);
      assert.equal(describe(audit.firstViolation()), describe(expected));
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});

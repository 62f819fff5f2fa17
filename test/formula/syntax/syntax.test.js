import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseArea, stringifyArea } from '../../../src/formula/address.js';
import { Formula, inspectFormula } from '../../../src/formula/syntax/formula.js';
import { tokenize } from '../../../src/formula/syntax/tokenize.js';
import { SEED, sheetOf, valueAt, valuesOf } from '../../sheet/helpers.js';

const DATA = { A1: 1, A2: 2, A3: 3, B1: 10, B2: 20, B3: 30, C1: 'text', C2: { text: '5' }, C3: true };
const cellOf = (formula) => sheetOf({ ...DATA, E2: formula }).get('E2');

test('operators have the precedence and coercion of Excel', () => {
  for (const [formula, expected] of [
    ['=1+2*3', 7],
    ['=(1+2)*3', 9],
    ['=-2^2', 4],
    ['=0-2^2', -4],
    ['=2^3^2', 64],
    ['=2^-2', 0.25],
    ['=50%^2', 0.25],
    ['=200%%', 0.02],
    ['=8-4-2', 2],
    ['=1&2+3', '15'],
    ['=1+1=2', true],
    ['=1<2<3', false],
    ['=--"3"', 3],
    ['=+C1', 'text'],
    ['=C2+C3', 6],
    ['=D9', 0],
    ['=D9&""', ''],
    ['=D9=0', true],
    ['="a"="A"', true],
    ['="z">99', true],
    ['="say ""hi"""', 'say "hi"'],
    ['= 1 +\n 2 ', 3],
    ['=sum(a1;b1)', 11],
    ['=.5e1', 5],
    ['=-0', 0],
    ['=0.1+0.2', 0.1 + 0.2],
    ['=0.1+0.2=0.3', true],
    ['=9007199254740991=9007199254740990', false],
    ['=1/0', '#DIV/0!'],
    ['=C1+1', '#VALUE!'],
    ['=1e308*10', '#NUM!'],
    ['=#N/A+1/0', '#N/A'],
    ['=SUM(A1:B2 B2:B3)', 20],
    ['=A1:A2 B1:B2', '#NULL!'],
    ['=SUM(B3:A1)', 66],
    ['=SUM(A:A,3:3)', 39],
    ['=SUM(A1:INDEX(B1:B3,2))', 33],
    ['=@A1:A3', 2],
    ['=@A5:A6', '#VALUE!'],
    ['=SUM({1,2;3,-4})', 2],
    ['=_xlfn.CONCAT(1,2)', '12'],
    ['=LOG10(100)', 2],
    ['=LET(x,2,y,x*3,LET(x,1,x+y)+x)', 9],
  ]) {
    assert.equal(valueAt(sheetOf({ ...DATA, E2: formula }), 'E2'), expected, formula);
  }
});

test('operators and functions of single values work over arrays', () => {
  assert.deepEqual(valuesOf(sheetOf({ A1: '={1;2}*{10,20}' })), [
    [10, 20],
    [20, 40],
  ]);
  assert.deepEqual(valuesOf(sheetOf({ A1: '={1,2,3}+{1,2}' })), [[2, 4, '#N/A']]);
  assert.deepEqual(valuesOf(sheetOf({ A1: '=SQRT({4,-1,"x"})' })), [[2, '#NUM!', '#VALUE!']]);
});

test('a bad formula keeps its text, and says what is wrong and where', () => {
  for (const [formula, code, message] of [
    ['=SUM(1+', '#ERROR!', /ends after character 7: a value is missing/],
    ['=SUM(1', '#ERROR!', /closing \) is missing/],
    ['=1 2', '#ERROR!', /"2" at character 4/],
    ['=1)', '#ERROR!', /"\)" at character 3/],
    ['="open', '#ERROR!', /quote at character 2 is never closed/],
    ['={1,2;3}', '#ERROR!', /equally long/],
    ['={A1}', '#ERROR!', /a constant/],
    ['=ROUND()', '#ERROR!', /Too few arguments for ROUND: write ROUND\(/],
    ['=ABS(1,2)', '#ERROR!', /Too many arguments for ABS/],
    ['=LET(1,2,3)', '#ERROR!', /pairs of a name and a value/],
    ['=Sheet2!A1', '#REF!', /other sheets/],
    ['=SUMM(1)', '#NAME?', /Unknown function SUMM, did you mean SUM\?/],
    ['=VLOOKPU(1)', '#NAME?', /did you mean VLOOKUP/],
    ['=PI', '#NAME?', /needs brackets/],
    ['=hello', '#NAME?', /double quotes/],
    ['=XFE1', '#NAME?', /XFE1/],
    ['=constructor()', '#NAME?', /CONSTRUCTOR/],
    ['=__proto__', '#NAME?', /__proto__/],
    ['=window.name', '#NAME?', /window\.name/],
  ]) {
    const { input, value } = cellOf(formula);
    assert.equal(input, formula);
    assert.equal(value.code, code, formula);
    assert.match(value.message, message);
  }
});

test('the place of a mistake is right in each cell that shares the formula', () => {
  const sheet = sheetOf({ B9: '=A9+)', B10: '=A10+)' });
  assert.match(sheet.get('B9').value.message, /character 5/);
  assert.match(sheet.get('B10').value.message, /character 6/);
});

test('a formula may nest 256 deep and be 8,192 characters long, and no more', () => {
  const nested = (depth) => `=${'ABS('.repeat(depth)}1${')'.repeat(depth)}`;
  assert.equal(cellOf(nested(256)).value, 1);
  for (const formula of [
    nested(257),
    `=${'-'.repeat(5000)}1`,
    `=1${'%'.repeat(5000)}`,
    `=${'('.repeat(8000)}`,
  ]) {
    assert.match(cellOf(formula).value.message, /256 levels/);
  }
  assert.equal(cellOf(`=1${'+1'.repeat(4095)}`).value, 4096);
  assert.throws(() => cellOf(`=10${'+1'.repeat(4095)}`), /8,192 characters, and E2/);
});

test('inspectFormula gives the functions called and the syntax error', () => {
  assert.deepEqual(inspectFormula('=if(A1,_xlfn.FOO())'), { functions: ['IF', 'FOO'] });
  assert.match(inspectFormula('=1+').error, /value is missing/);
});

test('areas are read and written', () => {
  for (const text of ['A1', 'XFD1048576', 'B2:AA9', 'C:D', '3:4'])
    assert.equal(stringifyArea(parseArea(text)), text);
  assert.equal(stringifyArea(parseArea('$c$9:a1')), 'A1:C9');
  for (const text of ['', 'A', '1', 'A0', 'XFE1', 'A1048577', 'A1:B', 'A:1', ':', 'A1:', 'A1 ']) {
    assert.equal(parseArea(text), undefined, text);
  }
});

test('any text is tokenized without loss, kept as typed, and evaluates without throwing', () => {
  const pieces = fc.constantFrom(
    ...'aB$019:(){},;"\' +-%#@!.e[]é',
    'SUM(',
    'IF(',
    'A1',
    'b2',
    'aB01',
    'C:c',
    '#REF!',
  );
  fc.assert(
    fc.property(fc.array(pieces, { minLength: 1, maxLength: 12 }), fc.nat(50), (parts, row) => {
      const text = `=${parts.join('')}`;
      assert.equal(
        tokenize(text).reduce((joined, token) => joined + token.text, ''),
        text,
      );
      const formula = new Formula(text, row, 3);
      assert.equal(formula.textAt(row, 3), text);
      if (formula.matches(text, row + 1, 3)) assert.equal(formula.textAt(row + 1, 3), text);
      const { input, value } = sheetOf({ Z99: text }).get('Z99');
      assert.equal(input, text);
      assert.doesNotMatch(value.message ?? '', /calculation failed/);
    }),
    { seed: SEED, numRuns: 1000 },
  );
});

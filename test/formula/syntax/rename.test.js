import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isValidName, quoteSheetName } from '../../../src/formula/syntax/names.js';
import { parse } from '../../../src/formula/syntax/parse.js';
import {
  deleteColumns,
  deleteSheet,
  deleteTable,
  renameColumns,
  renameName,
  renameSheet,
  renameTable,
} from '../../../src/formula/syntax/rename.js';

function check(change, cases) {
  for (const [before, after = before] of cases) assert.equal(change(before), after);
}

test('a renamed sheet is followed, with quotes where it needs them', () => {
  check(
    (text) => renameSheet(text, 'Jan', "Jan's"),
    [
      ["=jan!a1+'Jan'!Rate+Jan!#REF!", "='Jan''s'!a1+'Jan''s'!Rate+'Jan''s'!#REF!"],
      ['=SUM(Jan:Mar!A1, Dec:Jan!A1)', "=SUM('Jan''s:Mar'!A1, 'Dec:Jan''s'!A1)"],
      ['="Jan!A1"&January!A1&Jan&[1]Jan!A1'],
    ],
  );
});

test('a deleted sheet is #REF!, and a range of sheets that ends in it shrinks', () => {
  check(
    (text) => deleteSheet(text, 'Jan', ['Dec', 'Jan', 'Feb', 'Mar']),
    [
      ['=Jan!A1:B2+Jan!Rate+Feb!A1', '=#REF!+#REF!+Feb!A1'],
      ['=SUM(Jan:Mar!A1,Mar:Jan!A1,Dec:Jan!A1)', '=SUM(Feb:Mar!A1,Feb:Mar!A1,Dec!A1)'],
      ['=SUM(Dec:Mar!A1)'],
    ],
  );
});

test('a renamed name is followed, but not a variable that is spelt alike', () => {
  check(
    (text) => renameName(text, 'Fee', 'Charge'),
    [
      ['=fee*Data!Fee+Fee(1)+Fees&"Fee"', '=Charge*Data!Charge+Charge(1)+Fees&"Fee"'],
      ['=LET(fee,Fee*2,fee+1)+Fee', '=LET(fee,Charge*2,fee+1)+Charge'],
      ['=LAMBDA(x,[fee],fee(x))(Fee)', '=LAMBDA(x,[fee],fee(x))(Charge)'],
    ],
  );
  assert.equal(
    renameName('=Fee+Data!Fee', 'Fee', 'Charge', (sheet) => sheet === 'Data'),
    '=Fee+Data!Charge',
  );
});

test('tables and their columns are followed', () => {
  check(
    (text) => renameTable(text, 'Sales', 'Orders'),
    [['=sales[ Sales ]+SUM(Sales)+[@Sales]', '=Orders[ Sales ]+SUM(Orders)+[@Sales]']],
  );
  check(
    (text) => deleteTable(text, 'Sales', true),
    [['=Sales[a]+Sales+[@a]+Other[a]', '=#REF!+#REF!+#REF!+Other[a]']],
  );
  check(
    (text) => renameColumns(text, 'Sales', true, (column) => ({ a: 'No #', b: 'a' })[column]),
    [
      ['=Sales[a]+[@a]+[@b]+Other[a]', "=Sales[No '#]+[@[No '#]]+[@a]+Other[a]"],
      ['=Sales[[#This Row],[b]:[c]]', '=Sales[[#This Row],[a]:[c]]'],
      ['=LAMBDA([a],a)'],
    ],
  );
  check(
    (text) => deleteColumns(text, 'Sales', false, ['a'], ['a', 'b', 'c']),
    [['=Sales[a]+Sales[[a]:[c]]+Sales[b]+[@a]', '=#REF!+Sales[[b]:[c]]+Sales[b]+[@a]']],
  );
});

test('names are valid, and sheets are quoted, by the rules of Excel', () => {
  for (const name of ['Rate', '_a.b', '\\x', 'größe', '税率・1', '€uro', 'Temp°C', 'XFE1', 'Done?', 'Rc_1'])
    assert.ok(isValidName(name), name);
  for (const name of [
    '',
    'A1',
    'r',
    'C',
    'R1C1',
    'rc',
    'TRUE',
    '1a',
    'a b',
    'a!b',
    'a[b]',
    '$XFE1',
    'x'.repeat(256),
  ]) {
    assert.ok(!isValidName(name), name);
  }
  assert.deepEqual(['Data', 'Q1', '2024', 'a-b', "It's", 'R'].map(quoteSheetName), [
    'Data',
    "'Q1'",
    "'2024'",
    "'a-b'",
    "'It''s'",
    "'R'",
  ]);
});

test('what is not a formula is refused with the reason', () => {
  for (const [text, code, message] of [
    ['=[1]Data!A1', '#REF!', /another file/],
    ["='C:\\Books\\[Plan.xlsx]Data'!A1", '#REF!', /another file/],
    ['=[1]!Rate', '#REF!', /another file/],
    ['=(1,5)', '#ERROR!', /"," at character 4/],
    ['=(A1,5)', '#ERROR!', /"," at character 5/],
    ['=Data!', '#ERROR!', /"Data!" at character 2/],
    ['=Jan:Mar!Rate', '#ERROR!', /a reference to cells/],
    ['=Sales[[#All],[#Data]]', '#ERROR!', /a part of a table/],
    ['=Sales[[a],[b]]', '#ERROR!', /a part of a table/],
    ['=SUM (A1)', '#ERROR!', /"\(" at character 6/],
  ]) {
    assert.throws(() => parse(text), { code, message }, text);
  }
});

test('each expression knows where it stands in the text', () => {
  const text = '=(A1+2)*-SUM( B:B ,(x,y))%';
  const spans = new Map();
  parse(text, spans);
  assert.deepEqual(
    [...spans.values()].map((span) => text.slice(...span)),
    [
      'A1',
      '2',
      'A1+2',
      'B:B',
      'x',
      'y',
      'x,y',
      'SUM( B:B ,(x,y))',
      '-SUM( B:B ,(x,y))',
      '-SUM( B:B ,(x,y))%',
      text.slice(1),
    ],
  );
});

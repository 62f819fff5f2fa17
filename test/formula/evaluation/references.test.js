import assert from 'node:assert/strict';
import { test } from 'node:test';
import { workbookModelOf, modelOf } from '../../../src/sheet/model-of.js';
import { plain, valueAt } from '../../sheet/helpers.js';
import { workbookOf } from '../../sheet/workbook/helpers.js';

function example() {
  const workbook = workbookOf({
    Main: { A1: 100, A2: 200 },
    Jan: { A1: 1, A2: 2, B1: 3, B2: 4, D1: '=SEQUENCE(3)' },
    'Feb 24': { A1: 10, A2: 20 },
    Mar: { A1: 'Item', B1: 'Unit price', A2: 'a', B2: 5, A3: 'b', B3: 7 },
  });
  workbook.sheet('Mar').setTable('A1:B3', { name: 'Sales' });
  workbook.defineName('Both', '=Jan!$A$1:$A$2,Jan!$B$2');
  workbook.defineName('Rate', '=0.5');
  workbook.defineName('Rate', '=0.25', { sheet: 'Jan' });
  return workbook;
}

test('references reach sheets, ranges of sheets, names and tables', () => {
  const main = example().sheet('Main');
  for (const [formula, expected] of [
    ["=jan!A1+'Feb 24'!A2+Main!A1", 121],
    ['=SUM(Jan!A1:Jan!B2)', 10],
    ['=SUM(Jan!D1#)', 6],
    ['=@Jan!A1:A9', 2],
    ["=SUM('Jan:Feb 24'!A1:A2,1000)", 1033],
    ['=COUNTA(Mar:Main!A1)', 4],
    ['=Jan:Mar!A1', '#VALUE!'],
    ['=SUMPRODUCT(Jan:Mar!A1)', '#VALUE!'],
    ['=SUM((Jan!A1,Jan!B1:B2))', 8],
    ['=SUM((Jan!A:A,Jan!B:B) Jan!2:2)', 6],
    ['=SUM((Jan!A1,A1))', '#VALUE!'],
    ['=SUM(A1:Jan!A2)', '#VALUE!'],
    ['=Apr!A1', '#REF!'],
    ['=SUM(Jan:Apr!A1)', '#REF!'],
    ['=Jan!#REF!', '#REF!'],
    ['=MAX(Both)+COUNT(Both)', 7],
    ['=Rate+Jan!Rate+Mar!Rate', 1.25],
    ['=SUM(Sales[unit price])+ROWS(Sales)+ROWS(Sales[#All])', 17],
    ['=Sales[[#Headers],[Item]]&Sales[@Item]', 'Itema'],
    ['=Sales[#Totals]', '#REF!'],
    ['=Sales[Cost]', '#REF!'],
    ['=[@Item]', '#REF!'],
    ['=Orders[Item]', '#NAME?'],
  ]) {
    main.set('F2', formula);
    assert.equal(valueAt(main, 'F2'), expected, formula);
  }
});

test('formulas of one shape mean the table that each stands in', () => {
  const sheet = workbookOf({ Main: { A1: 'x', B1: 'y', A2: 1, A5: 'x', B5: 'y', A6: 20, A7: 30 } }).sheet(0);
  sheet.setTable('A1:B2', { name: 'Upper' });
  sheet.setTable('A5:B7', { name: 'Lower' });
  for (const address of ['B2', 'B6']) sheet.set(address, '=[@x]/SUM([x])');
  sheet.set('A7', 60);
  assert.deepEqual([valueAt(sheet, 'B2'), valueAt(sheet, 'B6')], [1, 0.25]);
});

test('a relative name wraps round the sheet, and is followed there', () => {
  const workbook = workbookOf({ Main: { B1: 1, B1048576: 50 } });
  workbook.defineName('Above', '=Main!A1048576');
  const sheet = workbook.sheet(0);
  sheet.setRange('B2', [['=Above+1'], ['=Above+1']]);
  sheet.setRange('C1', [['=Above+1'], ['=Above+1']]);
  sheet.batch(() => (sheet.set('B1', 5), sheet.set('C1048576', 70)));
  assert.deepEqual(sheet.getValues('B1:C3'), [
    [5, 71],
    [6, 72],
    [7, null],
  ]);
});

test('names that depend on themselves, or on too many others, are errors', () => {
  const workbook = workbookOf({ Main: {} });
  workbook.batch(() => {
    workbook.defineName('Hen', '=LET(f,LAMBDA(Egg),Egg)');
    workbook.defineName('Egg', '=Hen+1');
    for (let link = 1; link < 600; link++) workbook.defineName(`Link_${link}`, `=Link_${link - 1}+1`);
    workbook.defineName('Link_0', '=0');
  });
  const sheet = workbook.sheet(0);
  sheet.setRange('A1', [['=Hen', '=Link_100', '=Link_599']]);
  assert.deepEqual(sheet.getValues('A1:C1')[0].map(plain), ['#CYCLE!', 100, '#ERROR!']);
});

test('a cycle is found across sheets, and heals', () => {
  const workbook = workbookOf({ One: { A1: "='Two b'!A1+1" }, 'Two b': { A1: '=One!A1' } });
  assert.match(workbook.sheet(0).get('A1').value.message, /through 'Two b'!A1/);
  assert.equal(valueAt(workbook.sheet(1), 'A1'), '#CYCLE!');
  workbook.sheet(1).set('A1', 1);
  assert.equal(valueAt(workbook.sheet(0), 'A1'), 2);
});

test('a change of the outline calculates only the formulas that it concerns', () => {
  const workbook = example();
  const calls = [];
  workbook.defineFunction('SEEN', (value) => (calls.push(value), value));
  workbook
    .sheet('Main')
    .setRange('D1', [['=SEEN(Rate)', '=SEEN(Jan!A2)', '=SEEN(SUM(Sales[Unit price]))', '=SEEN(Later)']]);
  calls.length = 0;
  workbook.addSheet('Apr');
  workbook.defineName('Rate', '=0.75');
  workbook.defineName('Later', '=9');
  workbook.sheet('Mar').setRange('A4', [['c', 1]]);
  assert.deepEqual(calls, [0.75, 9, 13]);
});

test('a formula that is in no cell is evaluated as a copy of it would be', () => {
  const workbook = example();
  const { calculator } = workbookModelOf(workbook);
  const { id } = modelOf(workbook.sheet('Jan'));
  const [a1, b2] = [
    { row: 0, column: 0 },
    { row: 1, column: 1 },
  ];
  assert.equal(calculator.evaluate(id, '=A1*$A$2+Rate', a1, b2), 8.25);
  assert.equal(plain(calculator.evaluate(id, '=A1', b2, a1)), '#REF!');
  assert.equal(calculator.evaluate(id, '=Sales[Item]', a1, a1).at(1, 0), 'b');
  assert.equal(
    calculator.evaluateAsReference(id, '=Main!A2', a1, a1).sheet.id,
    modelOf(workbook.sheet('Main')).id,
  );
});

test('the cells that follow chance are found, through sheets and spills', () => {
  const workbook = workbookOf({
    One: { A1: '=RAND()', A2: '=1', B1: '=SEQUENCE(2)*A1', C1: '=SEQUENCE(2)' },
    Two: { A1: '=One!B2' },
  });
  const before = workbook.sheet(0).getValues();
  const isVolatile = workbookModelOf(workbook).calculator.volatilityTest();
  const [one, two] = workbook.sheets.map((sheet) => modelOf(sheet).id);
  assert.deepEqual([isVolatile(one, 0, 0), isVolatile(one, 1, 1), isVolatile(two, 0, 0)], [true, true, true]);
  assert.deepEqual(
    [isVolatile(one, 1, 0), isVolatile(one, 1, 2), isVolatile(two, 5, 5)],
    [false, false, false],
  );
  assert.deepEqual(workbook.sheet(0).getValues(), before);
});

test('a function that needs a reference is called for each range of an array of them', () => {
  const workbook = workbookOf({ S: { A1: 1, A2: 2, A3: 3, D1: 'S', D2: 'T', D3: 'None' }, T: { A1: 100 } });
  const sheet = workbook.sheet(0);
  for (const [formula, expected] of [
    ['=SUMPRODUCT(COUNTIF(INDIRECT(D1:D2&"!A:A"),">0"))', 4],
    ['=SUM(IFERROR(COUNTIF(INDIRECT(D1:D3&"!A:A"),{1,100}),1000))', 2002],
    ['=SUMPRODUCT(SUBTOTAL(9,OFFSET(A1,ROW(A1:A3)-ROW(A1),0)))', 6],
    ['=CONCAT(SUBTOTAL(9,OFFSET(A1,0,0,ROW(A1:A3))))', '136'],
    ['=SUM(N(OFFSET(A1,{0,2},0)))', 4],
    ['=SUMPRODUCT(SUMIF(INDIRECT(D1:D2&"!A1:A3"),">1"))', 105],
  ]) {
    sheet.set('F1', formula);
    assert.equal(valueAt(sheet, 'F1'), expected, formula);
  }
  workbook.sheet(1).set('A3', 5);
  assert.equal(valueAt(sheet, 'F1'), 110);
});

test('formulas and names that nest as deep as they may never overflow the stack', () => {
  const nested = (depth, inner) => `=${'1=1&1+1*1^ABS('.repeat(depth)}${inner}${')'.repeat(depth)}`;
  const workbook = workbookOf({ Main: { A1: nested(256, 1) } });
  workbook.batch(() => {
    for (let link = 0; link < 20; link++)
      workbook.defineName(`Link_${link}`, nested(60, link ? `Link_${link - 1}` : 1));
    workbook.sheet(0).setRange('B1', [['=Link_0', '=Link_19']]);
  });
  assert.deepEqual(workbook.sheet(0).getValues('A1:C1')[0].map(plain), [false, false, '#ERROR!']);
});

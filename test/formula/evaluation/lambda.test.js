import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CellError } from '../../../src/formula/value.js';
import { sheetOf, valueAt } from '../../sheet/helpers.js';

function sheetWith(names, inputs) {
  const sheet = sheetOf();
  for (const [name, formula] of Object.entries(names)) sheet.workbook.defineName(name, formula);
  sheet.batch(() => Object.entries(inputs).forEach(([address, input]) => sheet.set(address, input)));
  return sheet;
}

const result = (formula, names = {}) => valueAt(sheetWith(names, { A1: 1, A2: 2, A3: 3, C1: formula }), 'C1');

const COUNT_DOWN = { Down: '=LAMBDA(n,IF(n=1,1,1+Down(n-1)))' };

test('a LAMBDA is a value that can be called, bound, passed and returned', () => {
  for (const [formula, expected] of [
    ['=LAMBDA(x,y,x-y)(5,A2)', 3],
    ['=LAMBDA(7)()', 7],
    ['=LET(f,LAMBDA(x,x*2),f(f(A3)))', 12],
    ['=LAMBDA(x,LAMBDA(y,x-y))(5)(1)', 4],
    ['=LET(x,1,f,LAMBDA(x+0),LET(x,2,f()*10+x))', 12],
    ['=LAMBDA(f,x,f(x))(SUM,A1:A3)', 6],
    ['=IF(A1,LAMBDA(x,x+1),LAMBDA(x,x-1))(5)', 6],
    ['=LAMBDA(r,ROW(r))(A3)', 3],
    ['=LET(max,5,MAX(max,1))', 5],
    ['=LAMBDA(x,IFERROR(x,0))(1/0)', 0],
    ['=LAMBDA(x,x)', '#CALC!'],
    ['=LAMBDA(x,x)(1,2)', '#VALUE!'],
    ['=LAMBDA(x,y,x)(1)', '#VALUE!'],
    ['=LET(f,1,f(2))', '#VALUE!'],
    ['=LAMBDA(f,f())(ABS)', '#VALUE!'],
    ['=LAMBDA(x,x,x)(1,2)', '#ERROR!'],
    ['=LAMBDA(1,2)(3)', '#ERROR!'],
  ]) {
    assert.equal(result(formula), expected, formula);
  }
  assert.equal(sheetOf({ A1: '=LAMBDA(x,x)' }).get('A1').value.constructor, CellError);
});

test('an optional argument may be omitted, and stays so when it is passed on', () => {
  const names = { OrFive: '=LAMBDA(x,[y],IF(ISOMITTED(y),5,y)+x)' };
  assert.equal(result('=OrFive(1)&OrFive(1,2)&OrFive(1,)&OrFive(1,B9)', names), '6361');
  assert.equal(result('=LAMBDA([z],OrFive(1,z))()', names), 6);
  assert.equal(result('=LAMBDA([rows],SUM(OFFSET(A1:A3,0,0,rows)))()'), 6);
});

test('calls nest 1,000 deep, and one more is an error', () => {
  assert.equal(result('=Down(1000)', COUNT_DOWN), 1000);
  const { value } = sheetWith(COUNT_DOWN, { A1: '=Down(1001)' }).get('A1');
  assert.equal(value.code, '#NUM!');
  assert.match(value.message, /1,000 deep/);
  assert.equal(result('=IFERROR(Down(0),0)+Down(1000)+Down(999)', COUNT_DOWN), 1999);
});

test('depth does not depend on the size of the body', () => {
  const body = `${'ABS(0+'.repeat(100)}Deep(n-1)${')'.repeat(100)}`;
  assert.equal(result('=Deep(1000)', { Deep: `=LAMBDA(n,IF(n=1,1,1+${body}))` }), 1000);
  assert.equal(result('=LET(f,LAMBDA(g,n,IF(n=1,1,n+g(g,n-1))),f(f,1000))'), 500_500);
});

test('recursion may branch, go through several names, and run away', () => {
  const names = {
    ...COUNT_DOWN,
    Fibonacci: '=LAMBDA(n,IF(n<2,n,Fibonacci(n-1)+Fibonacci(n-2)))',
    Comb: '=LAMBDA(n,IF(n=0,0,Down(3)+Down(300)+Comb(n-1)+Down(2)))',
    Ping: '=LAMBDA(n,IF(n=0,"ping",Pong(n-1)))',
    Pong: '=LAMBDA(n,IF(n=0,"pong",Ping(n-1)))',
    Forever: '=LAMBDA(n,Forever(n)+Forever(n))',
  };
  assert.equal(result('=Fibonacci(20)', names), 6765);
  assert.equal(result('=Comb(200)', names), 200 * 305);
  assert.equal(result('=Ping(999)', names), 'pong');
  assert.equal(result('=Forever(1)', names), '#NUM!');
});

test('a deep recursion sees each random number once', () => {
  // Each level hands its number down, and takes it away again from what comes back.
  const names = {
    Walk: '=LAMBDA(n,total,IF(n=0,total,LET(step,RANDBETWEEN(1,1000),Walk(n-1,total+step)-step)))',
  };
  assert.equal(result('=Walk(900,7)', names), 7);
});

test('a deep recursion may read cells that recurse themselves, and are not yet calculated', () => {
  const sheet = sheetWith({ ...COUNT_DOWN, Gather: '=LAMBDA(n,IF(n=0,0,Gather(n-1)+INDEX($B:$B,n)))' }, {});
  sheet.setRange(
    'A1',
    Array.from({ length: 200 }, (_, row) => [row ? null : '=Gather(200)', `=Down(150)+B${row + 2}*0`]),
  );
  assert.equal(valueAt(sheet, 'A1'), 200 * 150);
});

test('a named LAMBDA follows its cells and its definition', () => {
  const sheet = sheetWith({ Scale: '=LAMBDA(x,x*Sheet1!$A$1)' }, { A1: 2, B1: '=Scale(5)' });
  sheet.set('A1', 3);
  assert.equal(valueAt(sheet, 'B1'), 15);
  sheet.workbook.defineName('Scale', '=LAMBDA(x,x+1)');
  assert.equal(valueAt(sheet, 'B1'), 6);
});

// Whatever an index answers, a plain pass over the cells must answer too.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { columnName } from '../../../../src/formula/address.js';
import { plain, sheetOf } from '../formula-table.js';

const ROWS = 200;
const NUM_RUNS = Number(process.env.RUNS ?? 1);

const number = fc.oneof(
  fc.integer({ min: -2, max: 5 }),
  fc.integer({ min: 0, max: 400 }).map((units) => units / 8),
);
const word = fc
  .string({ unit: fc.constantFrom(...'abBc5é'), minLength: 1, maxLength: 6 })
  .map((text) => ({ text }));
const mixed = fc.oneof(number, number, word, fc.constantFrom(null, true, false, '=""', '=0.1+0.2', 0.3));
const pattern = fc
  .string({ unit: fc.constantFrom(...'abBc5é**?~'), minLength: 1, maxLength: 6 })
  .map((text) => ({ text }));

/** A and B are mixed, C and D numbers, E words, F has errors; G is mixed, H a number and I a pattern to look for. */
const table = fc.array(
  fc.tuple(
    mixed,
    mixed,
    number,
    fc.option(number),
    word,
    fc.oneof(number, number, fc.constantFrom('=1/0', '=NA()')),
    mixed,
    number,
    pattern,
  ),
  { minLength: ROWS, maxLength: ROWS },
);

/** MAP writes an array out, element by element, so nothing that follows it can use a mask. */
const written = (array) => `MAP(${array},LAMBDA(cell,cell))`;
/** Formulas in which `[…]` marks an array to be tried both as it is and written out. */
const MASKS = [
  ...['=', '<>', '<', '>='].flatMap((operator) => [
    `SUMPRODUCT([@A${operator}G#]*@D)`,
    `SUMPRODUCT(--[G#${operator}@A])`,
    `SUMPRODUCT([@A${operator}G#]*[@C<H#]*@C*@D*2)`,
    `SUMPRODUCT([@A${operator}G#]+0,@B,[@D>=H#]*1)`,
    `AVERAGE([@A${operator}G#]*@D)`,
    `MIN(IF([@A${operator}G#],@D))`,
  ]),
  'SUMPRODUCT([@C>H#]*[@C<=H#+9]*[@D<H#]*[@A>G#])',
  'SUMPRODUCT([@C>H#]*1,[@D<H#]*3)',
  'SUMPRODUCT([@F>H#]*@C)',
  'SUMPRODUCT([@C>H#]*@A)',
  'SUMPRODUCT([INT(@C)=H#]*@D)',
  'SUM(IF([@C=H#],@F,1))',
  'COUNTA(IF([@C>H#],IF([@D<H#],@A,""),""))',
  'SUMPRODUCT([@A=G#]*@D/(ABS(@C)+1))',
  'SUM([@A<G#]*@D/H#)',
  'SUM([@C>H#]/(ABS(@C)+1))',
  'AGGREGATE(15,6,ROW(@A)/[@C>H#]/[@A<>G#],2)',
  'AGGREGATE(14,6,@D/([@C>H#]*[@A<>G#]),2)',
  'MEDIAN(IF([@C>H#],@D))',
  'TEXTJOIN(",",TRUE,IF([@A=G#],@B,""))',
  'CONCAT(FILTER(@E,[@C>H#]*[@A<>G#],"none"))',
  'MATCH(1,[@C>H#]*[@A=G#],0)',
  'XMATCH(TRUE,[@D>H#],0,-1)',
  'LOOKUP(2,1/[@A=G#],@C)',
  'INDEX([@C>H#]*@D,1)',
  'SUMPRODUCT(([@A=G#]+[@C=H#])*@D)',
  'SUMPRODUCT([@D>H#]*(([@A=G#]+[@B=G#]+[@C>H#+40])>0)*@C)',
  'SUMPRODUCT(([@A=G#]+[@B=G#])*1,@C)',
  'MAX([@A=G#]*@D-[@C=H#]*@C/2)',
  'SUM(1/(IF([@C=H#],@F,2)+IF([@A=G#],@B,1)))',
  'COUNT(IF([@C=H#],@A)&"")+SUM(--NOT([@C=H#]))',
  'CONCAT(FILTER(@E,[@C=H#]+[@A=G#],"none"))',
  'MATCH(TRUE,[@C=H#]<>[@D=H#],0)',
  'MEDIAN(IF([@C=H#]+[@D=H#],@C))',
  'SUMPRODUCT(ISNUMBER(SEARCH(E#,[@E]))*@C)',
  'SUMPRODUCT(--ISNUMBER(SEARCH(I#,[@E])))',
  'SUMPRODUCT(--NOT(ISERROR(FIND(LEFT(E#,3),[@E]))),@D)',
  'SUMPRODUCT(--ISERR(SEARCH(G#,[@A])))',
  'AGGREGATE(14,6,SEARCH(RIGHT(E#,2),[@E]),1)',
].map((formula) => [
  formula.replace(/[[\]]/g, (bracket) => (bracket === '[' ? '(' : ')')),
  formula.replace(/\[(.*?)\]/g, (_, array) => written(array)),
]);

/** Formulas in which `[…]` marks a range. A fresh copy of it has no index. */
const SEARCHES = [
  'COUNTIF([@E],I#)',
  'COUNTIF([@A],"<>"&I#)',
  'SUMIFS([@D],[@A],"<>"&G#)',
  'SUMIFS([@F],[@A],G#,[@C],"<="&H#)',
  'AVERAGEIFS([@D],[@C],">"&H#,[@D],"<"&H#*2,[@C],"<40",[@A],">"&G#)',
  'MAXIFS([@C],[@E],"*"&G#&"*",[@B],"<>",[@D],"<>"&H#)',
  'COUNTIFS([@A],"",[@B],"<>"&G#)',
  'MATCH(I#,[@E],0)',
  'XMATCH(I#,[@A],2,-1)',
  'XMATCH(G#,[@A],1)',
  'MATCH(G#,[@A],-1)',
  'RANK(C#,[@C])',
  'PERCENTILE([@C],H#/60)',
  'LARGE([@F],2)',
  'PRODUCT([@B])',
  'PRODUCT([@F])',
  'AGGREGATE(14,6,[@F],3)',
  'PERCENTRANK([@C],H#)',
  'SUMPRODUCT([@C],[@A])',
  'FORECAST(H#,[@C],[@D])',
  'COUNTIF([@A],G#)',
  'COUNTIF([@B],H#)',
  'MATCH(G#,[@A],0)',
  'XMATCH(H#,[@C],0,-1)',
  'SUMSQ([@A],H#)',
  'SUMSQ([@F])',
  'XOR([@A])',
  'OR([@F],H#)',
  'NPV(0.01,[@A])',
  'NPV(H#/100,[@D],[@F])',
].map((formula) => [
  formula.replace(/[[\]]/g, ''),
  formula.replace(/\[(.*?)\]/g, (_, range) => `IF(G#=G#,VSTACK(${range}))`),
]);

const RANGES = {
  fixed: (letter) => `${letter}$1:${letter}$${ROWS}`,
  growing: (letter, row) => `${letter}$1:${letter}${row}`,
};

function checkAgreement(rows, pairs, rangeOf) {
  const sheet = sheetOf(rows);
  const textOf = (formula, row) =>
    `=${formula.replace(/@([A-F])/g, (_, letter) => rangeOf(letter, row)).replaceAll('#', row)}`;
  const check = () =>
    sheet
      .getValues(`K1:${columnName(9 + 2 * pairs.length)}${ROWS}`)
      .forEach((values, row) =>
        pairs.forEach(([formula], index) =>
          assert.deepEqual(plain(values[2 * index]), plain(values[2 * index + 1]), textOf(formula, row + 1)),
        ),
      );
  sheet.setRange(
    'K1',
    rows.map((_, row) => pairs.flat().map((formula) => textOf(formula, row + 1))),
  );
  check();
  sheet.setRange('C70', [[3, 4]]);
  check();
}

test('a running product follows an edit', () => {
  const sheet = sheetOf(Array.from({ length: 60 }, (_, row) => [2, `=PRODUCT(A$1:A${row + 1})`]));
  assert.equal(sheet.get('B60').value, 2 ** 60);
  sheet.set('A40', 3);
  assert.deepEqual(sheet.getValues('B39:B41'), [[2 ** 39], [3 * 2 ** 39], [3 * 2 ** 40]]);
});

for (const [title, pairs] of [
  ['masks', MASKS],
  ['searches', SEARCHES],
]) {
  for (const [kind, rangeOf] of Object.entries(RANGES)) {
    test(`${title} over ${kind} ranges agree with a plain pass, also after an edit`, () => {
      fc.assert(
        fc.property(table, (rows) => checkAgreement(rows, pairs, rangeOf)),
        { seed: 18, numRuns: NUM_RUNS, endOnFailure: true },
      );
    });
  }
}

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sheetOf } from '../functions/formula-table.js';
import { refused, table } from './table.js';

table('regular expressions', [
  ['REGEXTEST("Abc","^a",{0,1})', [[false, true]]],
  ['REGEXTEST(123,"^\\d+$")', true],
  ['REGEXTEST(REPT("a",30000)&"!","^(a+)+$")', false],
  ['REGEXEXTRACT("a12 b345","\\d+")', '12'],
  ['REGEXEXTRACT("a12 b345","\\d+",1)', [['12', '345']]],
  ['REGEXEXTRACT("a12","(x)?(\\w)(\\d+)",2)', [['', 'a', '12']]],
  ['REGEXEXTRACT("5 $7","(?<=\\$)\\d")', '7'],
  ['REGEXEXTRACT("a","b")', '#N/A'],
  ['REGEXREPLACE("a1b2c3","\\d","-",{0,2,-1,4,-4})', [['a-b-c-', 'a1b-c3', 'a1b2c-', 'a1b2c3', 'a1b2c3']]],
  ['REGEXREPLACE("ab cd","(\\w+) (?<last>\\w+)","${last}$$${1}0 $0")', 'cd$ab0 ab cd'],
  ['REGEXREPLACE("ab cD","(\\w+) (\\w+)","\\U$1\\E!\\L\\u$2")', 'AB!Cd'],
  ['REGEXREPLACE("a😀","","-")', '-a-😀-'],
  ['LEN(REGEXREPLACE(REPT("a",30000),"a","b"))', 30000],
  ['XMATCH("^b\\d",{"ab1","b2","b3"},3,{1,-1})', [[2, 3]]],
  ['XLOOKUP("x$",{"xa",5,"ax"},{1,2,3},,3)', 3],
  ...refused(
    '#VALUE!',
    `REGEXTEST("a","a",2) REGEXEXTRACT("a","a",3) REGEXEXTRACT("a","a",2) REGEXREPLACE("a","a","$1")
    REGEXREPLACE(REPT("a",30000),"a",REPT("b",30000)) XMATCH("(",{"a"},3)
    REGEXEXTRACT(REPT("a",30000),REPT("(a*)",300)) REGEXREPLACE(REPT("a",30000),"",REPT("$0",16000))`,
  ),
]);

test('a pattern that cannot be taken says why', () => {
  for (const [pattern, reason] of [
    ['"a(?=b)"', /^Lookahead is not supported/],
    ['"(a)\\1"', /^A backreference is not supported/],
    ['"a++"', /possessive quantifier is not supported/],
    ['"(a"', /not valid: missing closing \)/],
    ['REPT("a{1000}",3000)', /too large/],
    ['REPT("[ab]{1000}",10)', /too large for so long a text/],
  ]) {
    const sheet = sheetOf([[`=REGEXTEST(REPT("a",30000),${pattern})`]]);
    assert.match(sheet.get('A1').value.message, reason);
  }
});

import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { exportCsv, importCsv } from '../../../src/io/csv/index.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { anyNumber, awkwardText, encode, gridOf, mangled, SEEDED, sheetWith, valuesOf } from '../helpers.js';

function read(data, options, locale) {
  const sheet = new Sheet({ locale });
  const { warnings } = importCsv(sheet, data, options);
  return { sheet, values: valuesOf(sheet), warnings };
}

const MARCH_4 = 45355;
const APRIL_3 = 45385;

describe('the same table, as people save it', () => {
  const text = 'name,price\nZoë €,1234.5\n"a, b",-2\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const forms = {
    string: text,
    'UTF-8': encode(text),
    'UTF-8 with a mark': encode(`\ufeff${text}`),
    'a string with a mark': `\ufeff${text}`,
    'UTF-16 LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16 BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16 LE without a mark': utf16,
    'UTF-16 BE without a mark': Buffer.from(utf16).swap16(),
    CRLF: text.replaceAll('\n', '\r\n'),
    CR: text.replaceAll('\n', '\r'),
    'mixed line ends': 'name,price\r\nZoë €,1234.5\r"a, b",-2\n',
    'no final line end': text.trim(),
    'Ctrl+Z at the end': `${text}\x1a`,
    'a last line of spaces': `${text}   \n`,
    'all quoted': '"name","price"\n"Zoë €","1234.5"\n"a, b","-2"',
    'a space after each comma': 'name, price\nZoë €, 1234.5\n"a, b", "-2"',
    'a space after each comma but before a quote': 'name, price\nZoë €,"1234.5"\n"a, b", -2',
    tabs: 'name\tprice\nZoë €\t1234.5\na, b\t-2',
    pipes: 'name|price\nZoë €|1234.5\na, b|-2',
    'semicolons and decimal commas': 'name;price\nZoë €;1.234,5\na, b;-2',
    'grouping by spaces': 'name;price\nZoë €;1\u202f234,5\na, b;-2',
    'grouping by apostrophes': "name;price\nZoë €;1'234.5\na, b;-2",
    'grouping by commas': 'name,price\nZoë €,"1,234.5"\n"a, b",(2)',
    'full-width digits and a trailing minus': 'name,price\nZoë €,１２３４．５\n"a, b",2.00-',
    'a sep= line': 'sep=^\r\nname^price\nZoë €^1234.5\na, b^-2',
  };
  const values = [
    ['name', 'price'],
    ['Zoë €', 1234.5],
    ['a, b', -2],
  ];
  for (const [name, data] of Object.entries(forms)) {
    for (const locale of ['en-US', 'de-DE']) {
      test(`${name}, in ${locale}`, () => {
        const result = read(data, {}, locale);
        assert.deepEqual([result.values, result.warnings], [values, []]);
        // The input means the same when it is edited.
        assert.equal(sheetWith([[result.sheet.get('B2').input]], { locale }).get('A1').value, 1234.5);
      });
    }
  }
});

describe('fields', () => {
  // prettier-ignore
  const cases = [
    ['00123,007,1234567890123456,123456789012345', [['00123', 7, '1234567890123456', 123456789012345]]],
    ["=1+1,'=1+1,''=x,'tis,'123", [['=1+1', '=1+1', "'=x", "'tis", "'123"]]],
    ['true,#N/A,50%,$5,1e3', [[true, '#N/A', 0.5, 5, 1000]]],
    ['Infinity,NaN,0x1F,1-2,SEPT2,2020-', [['Infinity', 'NaN', '0x1F', '1-2', 'SEPT2', '2020-']]],
    ['2024-03-04,2024/3/4,4 Mar 2024,"March 4, 2024",04.03.2024', [Array(5).fill(MARCH_4)]],
    ['03/04/2024 12:00\n25/04/2024', [[APRIL_3 + 0.5], [APRIL_3 + 22]]],
    ['"a\r\nb","c""d",5" pipe', [['a\r\nb', 'c"d', '5" pipe']]],
    ['Sales, March\n\na;b;c\n1,5;2\n3;4;5', [['Sales, March', null, null], [null, null, null], ['a', 'b', 'c'], [1.5, 2, null], [3, 4, 5]]],
    ['1,5;2,5\n3,5;4,5', [[1.5, 2.5], [3.5, 4.5]]],
    ['id,tags\n1,a;b;c\n2,d;e;f', [['id', 'tags'], [1, 'a;b;c'], [2, 'd;e;f']]],
    ['notes\nthis; that\nmore\nand more', [['notes'], ['this; that'], ['more'], ['and more']]],
    ['1,234;x\n0,5;y', [[1.234, 'x'], [0.5, 'y']]],
    ['1.234,x', [[1.234, 'x']]],
    ['<img src=x onerror=alert(1)>,<b>', [['<img src=x onerror=alert(1)>', '<b>']]],
        ['"a"  ,"b" \n\n"",c,', [['a', 'b'], [null, null], [null, 'c']]],
    ['', []],
  ];
  for (const [text, values] of cases) {
    test(JSON.stringify(text), () => {
      const result = read(text);
      assert.deepEqual([result.values, result.warnings], [values, []]);
    });
  }

  test('a number keeps its spelling and all its digits', () => {
    const { sheet } = read('1.50,0.12345678901234567890123,0.0000001,0,-0');
    assert.equal(sheet.get('A1').display, '1.50');
    assert.equal(exportCsv(sheet), '1.50,0.12345678901234567890123,0.0000001,0,-0\r\n');
  });

  test('quoted line ends survive wherever a large file is sliced', () => {
    const { values } = read('"a\nb\r\nc",1\r\n'.repeat(6_000));
    assert.deepEqual(values, Array(6_000).fill(['a\nb\r\nc', 1]));
  });
});

describe('a guess is named, and an option settles it', () => {
  // prettier-ignore
  const cases = [
    ['"1,234",x', [1234, 'x'], /1,234 is ambiguous.*1234/, { decimal: ',' }, [1.234, 'x']],
    ['1.234;x', [1234, 'x'], /1\.234 is ambiguous/, { decimal: '.' }, [1.234, 'x']],
    ['"1,2",x', [1.2, 'x'], /1,2 is ambiguous/, { decimal: ',' }, [1.2, 'x']],
    ['03/04/2024', [MARCH_4], /03\/04\/2024.*month first/, { dateOrder: 'dmy' }, [APRIL_3]],
    ['price\n1,5', [1.5], /one column/, { delimiter: ',' }, [1, 5]],
    [Uint8Array.of(0x80, 0xe9), ['€é'], /Windows-1252/, { encoding: 'windows-1251' }, ['Ђй']],
  ];
  for (const [data, guessed, warning, options, settled] of cases) {
    test(`${warning}`, () => {
      assert.deepEqual(read(data).values.at(-1), guessed);
      assert.match(read(data).warnings.join(), warning);
      const { values, warnings } = read(data, options);
      assert.deepEqual([values.at(-1), warnings], [settled, []]);
    });
  }

  test('the locale breaks a tie', () => {
    assert.deepEqual(read('03/04/2024\t1,234', {}, 'en-GB').values, [[APRIL_3, 1234]]);
    assert.deepEqual(read('03/04/2024\t1,234', {}, 'de').values, [[APRIL_3, 1.234]]);
  });

  test('formulas and identifiers', () => {
    assert.deepEqual(read("=1+1,'=1+1,00123", { formulas: true, identifiers: false }).values, [
      [2, '=1+1', 123],
    ]);
  });
});

describe('what cannot be read cleanly is kept and named', () => {
  // prettier-ignore
  const cases = [
    ['"Big" pipe,1\n"x",2', [['"Big" pipe', 1], ['x', 2]], /"Big" pipe/],
    ['"open,1\nx,2', [['"open', 1], ['x', 2]], /"open/],
    ['1.5;2.5;3,5', [[1.5, 2.5, '3,5']], /3,5 in C1/],
    ['555 123 456,x', [['555 123 456', 'x']], /555 123 456 in A1/],
    ['31/02/2024', [['31/02/2024']], /31\/02\/2024 in A1/],
    ['a,b\nx,1,234', [['a', 'b', null], ['x', 1, 234]], /Row 2 is longer/],
    [Uint8Array.of(...encode('éü'), 0xff), [['éü\ufffd']], /not valid UTF-8/],
  ];
  for (const [data, values, warning] of cases) {
    test(`${warning}`, () => {
      assert.deepEqual(read(data).values, values);
      assert.match(read(data).warnings.join(), warning);
    });
  }
});

describe('an import', () => {
  test('replaces everything in one event and one undo step', () => {
    const sheet = sheetWith([[1, 2, 3]]);
    sheet.setFormat('A:A', '0.00');
    const before = sheet.toJSON();
    const sources = [];
    sheet.subscribe(({ source }) => sources.push(source));
    importCsv(sheet, 'x');
    assert.deepEqual([sheet.toJSON(), sources], [sheetWith([['x']]).toJSON(), ['load']]);
    sheet.undo();
    assert.deepEqual(sheet.toJSON(), before);
  });

  const refusals = [
    [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), {}, /binary data/],
    [Uint8Array.of(0xff, 0xfe, 0x61), {}, /not valid utf-16le/],
    [encode('x'), { encoding: 'klingon' }, /klingon/],
    ['x,'.repeat(16_385), {}, /16,384 columns/],
    [','.repeat(3_000_000), {}, /16,384 columns/],
    [`1,${'x'.repeat(32_768)}`, {}, /32,767 characters.*B1/],
    ['x', { delimiter: '"' }, /delimiter/],
    ['x', { dateOrder: 'ymd' }, /dateOrder/],
    [null, {}, /string or a Uint8Array/],
  ];
  for (const [data, options, message] of refusals) {
    test(`is refused with ${message}, and changes nothing`, () => {
      const sheet = sheetWith([['kept']]);
      assert.throws(() => importCsv(sheet, data, options), message);
      assert.deepEqual(valuesOf(sheet), [['kept']]);
    });
  }
});

describe('export', () => {
  test('guards text that would run, and no number', () => {
    const texts = ['=1+1', '+x', '-x', '@x', '\tx', "'=x", 'a;=1'];
    const csv = exportCsv(sheetWith([[-1, ...texts.map((text) => ({ text }))]]));
    assert.equal(csv, `-1,'=1+1,'+x,'-x,'@x,"'\tx",''=x,"a;=1"\r\n`);
    assert.deepEqual(read(csv).values, [[-1, ...texts]]);
  });

  test('has full precision at any display width', () => {
    const sheet = sheetWith([['=1/3', '9117060812420001', '1,234.50', '5%', 1e20]], { maxDisplayWidth: 3 });
    const csv = exportCsv(sheet);
    assert.equal(csv, '0.3333333333333333,9117060812420001,1234.50,0.05,1e+20\r\n');
    assert.equal(read(csv).sheet.get('B1').display, '9117060812420001');
  });

  test('is the same in every locale', () => {
    const sheet = sheetWith([['1.000,50', '4.3.2024', '=B1+1', '2024-03-04 10:00:00.750', '=1/0']], {
      locale: 'de',
    });
    assert.equal(exportCsv(sheet), '1000.50,2024-03-04,2024-03-05,2024-03-04 10:00:00.750,#DIV/0!\r\n');
    assert.match(exportCsv(sheet, { delimiter: ';', decimal: ',' }), /^1000,50;2024-03-04;/);
  });

  test('gives inputs or displays', () => {
    const sheet = sheetWith([['=-1/3', { text: '123' }, '-x', { text: '=y' }, 5]]);
    sheet.setFormat('E1', '"=cmd"0');
    assert.equal(exportCsv(sheet, { content: 'displays' }), "-0.33333,123,'-x,'=y,'=cmd5\r\n");
    const inputs = exportCsv(sheet, { content: 'inputs' });
    assert.equal(inputs, "=-1/3,'123,'-x,'=y,5\r\n");
    assert.deepEqual(read(inputs, { formulas: true }).values, valuesOf(sheet));
  });

  test('refuses a sheet whose far corner is filled', () => {
    const sheet = new Sheet();
    sheet.set('XFD1048576', 1);
    assert.throws(() => exportCsv(sheet), /25,000,000 cells/);
  });
});

describe('properties', () => {
  test('values survive a round trip', () => {
    // CSV has no way to mark text that reads as a value.
    const text = awkwardText.map((each) => ({ text: `${each}x` }));
    const grids = gridOf(fc.oneof(text, anyNumber, fc.boolean(), fc.constant(null)));
    const property = fc.property(
      grids,
      fc.constantFrom(...',;\t|'),
      fc.constantFrom('.', ','),
      (rows, delimiter, decimal) => {
        const sheet = sheetWith(rows);
        const options = { delimiter, decimal };
        const { values } = read(exportCsv(sheet, options), { ...options, identifiers: false });
        assert.deepEqual(values, valuesOf(sheet));
      },
    );
    fc.assert(property, SEEDED);
  });

  test('a mangled file is refused by name, or gives no formula and loses no letter', () => {
    const original = encode('name;when;sum\r\n"a;""b""";03.04.2024;1.234,5\r\n=zz;"x\ny";-7\r\n');
    const count = (text) => text.split('z').length;
    const property = fc.property(mangled(original, fc.nat(255)), (bytes) => {
      let sheet;
      try {
        ({ sheet } = read(bytes));
      } catch (error) {
        return assert.match(error.message, /binary data|not valid/);
      }
      assert.equal(count(valuesOf(sheet).join()), count(Buffer.from(bytes).toString('latin1')));
      assert.ok(
        Object.values(sheet.toJSON().cells)
          .flat()
          .every((saved) => typeof saved !== 'string' || saved[0] !== '='),
      );
    });
    fc.assert(property, SEEDED);
  });
});

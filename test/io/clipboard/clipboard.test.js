import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parseArea, stringifyArea } from '../../../src/formula/address.js';
import { WHOLE_SHEET } from '../../../src/formula/area.js';
import { copyRange, pasteArea, readClipboard } from '../../../src/io/clipboard/index.js';
import { escapeMarkup, unescapeMarkup } from '../../../src/io/markup.js';
import { modelOf } from '../../../src/sheet/model-of.js';
import { Sheet } from '../../../src/sheet/sheet.js';
import { anyNumber, awkwardText, gridOf, mangled, paste, SEEDED, sheetWith, valuesOf } from '../helpers.js';

const copy = (sheet, range) => copyRange(modelOf(sheet), range ? parseArea(range) : WHOLE_SHEET);
const pasted = (data, locale) => valuesOf(paste(new Sheet({ locale }), data));
const row = (cells) => `<table><tr>${cells}</tr></table>`;
const google = (value) => `data-sheets-value='${JSON.stringify(value)}'`;
/** The HTML as another program sees it. */
const withoutPayload = (html) => html.replace(/ data-number-sheet="[^"]*"/, '');

describe('pasting plain text', () => {
  // prettier-ignore
  const cases = [
    ['5" pipe\t1\n"open\t2', [['5" pipe', 1], ['"open', 2]]],
    ['"two\nlines"\t"say ""hi"""', [['two\nlines', 'say "hi"']]],
    ['"To be"\t"a" and "b"', [['"To be"', '"a" and "b"']]],
    ['1,000\t=A1*2\ra,b;c', [[1000, 2000], ['a,b;c', null]]],
  ];
  for (const [text, values] of cases)
    test(JSON.stringify(text), () => assert.deepEqual(pasted({ text }), values));

  test('a final line end clears no cell', () => {
    assert.deepEqual(valuesOf(paste(sheetWith([[7], [8], [9]]), { text: '1\r\n2\r\n' })), [[1], [2], [9]]);
  });

  test('an empty clipboard clears no cell', () => {
    assert.deepEqual(valuesOf(paste(sheetWith([[7]]), {})), [[7]]);
  });
});

describe('pasting HTML', () => {
  const italian =
    '<style><!--table{mso-displayed-decimal-separator:"\\,";} .x1\n{mso-number-format:"\\@";}--></style>';
  // prettier-ignore
  const cases = {
    'a column too narrow': [{ html: row('<td>###<td>0.33<td>5.00'), text: '1000\t0.33333\t5' }, [[1000, 0.33333, 5]]],
    "Excel's separators and text format": [{ html: italian + row('<td>1.200,5 €<td>7.000<td class=x1>12') }, [[1200.5, 7000, '12']]],
    "older Excel's values": [{ html: row('<td x:num="0.125">13%<td x:num>4<td x:str>5') }, [[0.125, 4, '5']]],
    "Google's values": [
      { html: row(`<td ${google({ 1: 3, 3: 0.125 })}>0.1<td ${google({ 1: 2, 2: '=1' })}>=1<td ${google({ 1: 4, 4: 0 })}>FALSCH`) },
      [[0.125, '=1', false]],
    ],
    "LibreOffice's values": [
      { html: row('<td sdval="2.55" sdnum="1031;">2,6<td sdnum="1031;0;@">7<td sdval="1" sdnum="1031;0;BOOLEAN">WAHR<td><br>') },
      [[2.55, '7', true]],
    ],
    'LibreOffice text and errors': [
      { html: `<meta name="generator" content="LibreOffice 7"/>${row('<td>007<td sdval="0">#N/A<td sdval="1">TRUE')}` },
      [['007', '#N/A', true]],
    ],
    'merged cells': [{ html: '<TABLE><TR><TH rowspan=2 colspan=2>a<TD>b<TR><TD>c</TABLE>' }, [['a', null, 'b'], [null, null, 'c']]],
    'white space': [
      { html: row('<td>\n a \n b<br>\n c </td><td><p>d</p> <p>e</p><td style="white-space:pre-wrap"> f  g') },
      [['a b\nc', 'd\ne', ' f  g']],
    ],
    entities: [{ html: row('<td>&lt;b&gt;&#233;&#x20AC;&#99999999;<td>&auml;'), text: '<b>é€&#99999999;\tä' }, [['<b>é€&#99999999;', 'ä']]],
    'a table in a cell': [{ html: row(`<td>${row('<td>a<td>b')}<td>c`) }, [['a b', 'c']]],
    'scripts, images and comments': [
      { html: row('<td><script>"<td>"</script><img alt="a>b" src=x onerror=alert(1)>x<!-- <td> --><td>=1+1<td>1 < 2<td>00123') },
      [['x', '=1+1', '1 < 2', '00123']],
    ],
    'no table': [{ html: '<p>one <b>two</b></p>', text: 'one two' }, [['one two']]],
    'prose around a table': [{ html: `<p>title</p>${row('<td>1')}`, text: 'title\n1' }, [['title'], [1]]],
  };
  for (const [name, [data, values]] of Object.entries(cases))
    test(name, () => assert.deepEqual(pasted(data), values));

  test('a date stays a date', () => {
    const html = row('<td sdval="45355" sdnum="1031;0;DD.MM.YY">04.03.24');
    assert.equal(paste(new Sheet(), { html }).get('A1').display, '2024-03-04');
  });

  test('spans cannot outgrow the limits', () => {
    assert.throws(
      () => pasted({ html: row('<td colspan=1e9 rowspan=9999999>x<td colspan=999999>'.repeat(20)) }),
      /16,384 columns/,
    );
  });
});

describe('copying', () => {
  test('gives full precision, in the locale', () => {
    const sheet = sheetWith(
      [
        ['=1/3', '9117060812420001', true],
        ['4.3.2024', null, '=1/0'],
      ],
      { maxDisplayWidth: 3, locale: 'de' },
    );
    const { text, html } = copy(sheet);
    assert.equal(text, '0,3333333333333333\t9117060812420001\tTRUE\n2024-03-04\t\t#DIV/0!');
    assert.deepEqual(pasted({ html: withoutPayload(html) }), valuesOf(sheet));
  });

  test('keeps text as text', () => {
    const sheet = sheetWith([[{ text: '=1+1' }, { text: '12' }, '<img src=x>"']]);
    sheet.setFormat('A1', '"<b>"0');
    const { text, html } = copy(sheet);
    assert.equal(text, `'=1+1\t12\t<img src=x>"`);
    assert.doesNotMatch(html, /<img|<b>/);
    assert.equal(html.match(/mso-number-format/g).length, 3);
  });

  test('names each copy', () => {
    const sheet = sheetWith([[1]]);
    const [first, second] = [copy(sheet), copy(sheet)];
    assert.notEqual(first.id, second.id);
    assert.equal(readClipboard(first, 'en-US').id, first.id);
    assert.equal(readClipboard({ text: first.text }, 'en-US').id, undefined);
  });

  test('refuses an extent that is too large', () => {
    const sheet = new Sheet();
    sheet.set('XFD1048576', 1);
    assert.throws(() => copy(sheet), /3,000,000 cells/);
  });
});

describe('between sheets', () => {
  test('formulas shift, and inputs, formats and blanks travel', () => {
    const source = sheetWith([['1.50', '=A1*$A$1', null]]);
    source.setFormat('B1', '0.0');
    const target = sheetWith([[2], [0, 0, 0, 'old', 'kept']]);
    target.setFormat('D2', '0%');
    paste(target, copy(source, 'A1:C1'), 'B2');
    const faces = ['B2', 'C2', 'D2', 'E2']
      .map((address) => target.get(address))
      .map(({ input, format }) => [input, format]);
    assert.deepEqual(faces, [
      ['1.50', undefined],
      ['=B2*$A$1', '0.0'],
      ['', undefined],
      ['kept', undefined],
    ]);
  });

  test('values only takes results and leaves formats', () => {
    const source = sheetWith([['="=1"', '=DATE(2024,3,4)', '=NA()', '=SEQUENCE(1,2)']]);
    source.setFormat('D1', '0%');
    const target = paste(new Sheet(), copy(source), 'A1', { valuesOnly: true });
    assert.deepEqual(target.toJSON(), sheetWith([[{ text: '=1' }, '2024-03-04', '#N/A', 1, 2]]).toJSON());
  });

  test('an array spills again with its formula, and gives values without it', () => {
    const source = sheetWith([['=SEQUENCE(3)']]);
    assert.deepEqual(paste(new Sheet(), copy(source, 'A1:A3')).toJSON(), source.toJSON());
    assert.deepEqual(pasted(copy(source, 'A2:A3')), [[2], [3]]);
  });

  test('a whole column costs its filled cells, and replaces a whole column', () => {
    const sheet = sheetWith([
      [1, 7],
      [2, 8],
      [null, 9],
    ]);
    sheet.setFormat('A:A', '0.0');
    const data = copy(sheet, 'A:A');
    assert.equal(data.text, '1\n2');
    paste(sheet, data, 'B:B');
    assert.deepEqual(valuesOf(sheet), [
      [1, 1],
      [2, 2],
    ]);
    assert.deepEqual(sheet.toJSON().formats, { 'A:B': '0.0' });
  });

  test('a block repeats with its references and formats', () => {
    const sheet = sheetWith([[1], ['=A1+1']]);
    sheet.setFormat('A2', '0.0');
    paste(sheet, copy(sheet, 'A1:A2'), 'B1:C4');
    assert.equal(sheet.get('C4').input, '=C3+1');
    assert.deepEqual(
      ['C3', 'C4'].map((address) => sheet.get(address).display),
      ['1', '2.0'],
    );
  });

  const forgeries = {
    'a cell outside the block': (payload) => (payload.cells[0][0] = 500),
    'a cell that is none': (payload) => (payload.cells[0][2] = { text: 1 }),
    'a formula as a result': (payload) => (payload.cells[0][3] = '=1'),
    'a fractional size': (payload) => (payload.rows = 0.5),
    'a size that is text': (payload) => (payload.rows = '1'),
    'a format outside the block': (payload) => payload.formats.push([WHOLE_SHEET, '0']),
    'a bad format': (payload) => payload.formats.push([payload.area, 'java:%q']),
    'no cells': (payload) => delete payload.cells,
  };
  for (const [name, forge] of Object.entries(forgeries)) {
    test(`a payload with ${name} gives way to the table`, () => {
      const html = copy(sheetWith([['=2+3']]), 'A1').html.replace(/(?<=data-number-sheet=")[^"]*/, (json) => {
        const payload = JSON.parse(unescapeMarkup(json));
        forge(payload);
        return escapeMarkup(JSON.stringify(payload));
      });
      assert.deepEqual(paste(new Sheet(), { html }).toJSON(), sheetWith([[5]]).toJSON());
    });
  }
});

describe('the area of a paste', () => {
  const cases = [
    ['1', 'B2:D5', 'B2:D5'],
    ['1', 'B:B', 'B:B'],
    ['1\t2\n3\t4', 'B2', 'B2:C3'],
    ['1\t2\n3\t4', 'B2:E7', 'B2:E7'],
    ['1\t2\n3\t4', 'B2:D7', 'B2:C3'],
    ['1\t2', 'B2:B7', 'B2:C7'],
    ['1\n2', 'B:B', 'B1:B2'],
    ['1\t2', 'A1:XFD1048576', 'A1:B1'],
  ];
  for (const [text, selection, expected] of cases) {
    test(`${JSON.stringify(text)} on ${selection}`, () => {
      assert.equal(
        stringifyArea(pasteArea(readClipboard({ text }, 'en-US'), parseArea(selection))),
        expected,
      );
    });
  }

  test('past a limit it is refused, and nothing changes', () => {
    const sheet = sheetWith([[7]]);
    assert.throws(() => paste(sheet, { text: '1' }, 'A:XFD'), /25,000,000 cells/);
    assert.throws(() => paste(sheet, { text: '1\n2' }, 'A1048576'), /1,048,576 rows/);
    assert.throws(() => paste(sheet, { text: '1\t2' }, 'XFD1'), /16,384 columns/);
    assert.deepEqual(valuesOf(sheet), [[7]]);
  });

  test('one empty cell clears the whole sheet', () => {
    const sheet = sheetWith([[7]]);
    assert.deepEqual(valuesOf(paste(sheet, copy(sheet, 'B1'), 'A:XFD')), []);
  });
});

describe('properties', () => {
  const locales = fc.constantFrom('en-US', 'de', 'fr');

  test('a copy gives the same document in any locale', () => {
    const cell = fc.oneof(
      awkwardText,
      awkwardText.map((text) => ({ text })),
      anyNumber,
      fc.constant(null),
    );
    const property = fc.property(gridOf(cell), locales, locales, (rows, from, to) => {
      const sheet = sheetWith(rows, { locale: from });
      assert.deepEqual(paste(new Sheet({ locale: to }), copy(sheet)).toJSON(), sheet.toJSON());
    });
    fc.assert(property, SEEDED);
  });

  test('the table alone, and the plain text alone, give the same values', () => {
    const cell = fc.oneof(
      awkwardText.map((text) => ({ text: `${text}x` })),
      anyNumber,
      fc.boolean(),
    );
    const property = fc.property(gridOf(cell), locales, (rows, locale) => {
      const sheet = sheetWith(rows, { locale });
      const { text, html } = copy(sheet);
      assert.deepEqual(pasted({ text }, locale), valuesOf(sheet));
      // HTML has one kind of line break.
      const withLineFeeds = (values) => JSON.stringify(values).replace(/\\r(\\n)?/g, '\\n');
      assert.equal(
        withLineFeeds(pasted({ html: withoutPayload(html) }, locale)),
        withLineFeeds(valuesOf(sheet)),
      );
    });
    fc.assert(property, SEEDED);
  });

  test('mangled HTML changes only the area of its paste', () => {
    const { html } = copy(
      sheetWith([
        ['=1+1', { text: '007' }],
        [0.5, 'a\nb'],
      ]),
    );
    const property = fc.property(mangled(html, fc.constantFrom(...'<>"\'=/&;19 ')), (html) => {
      const sheet = paste(new Sheet(), { html }, 'B2');
      const { bottom, right } = pasteArea(readClipboard({ html }, 'en-US'), parseArea('B2'));
      modelOf(sheet).each(WHOLE_SHEET, (_, row, column) => {
        assert.ok(row >= 1 && row <= bottom && column >= 1 && column <= right);
      });
    });
    fc.assert(property, SEEDED);
  });
});
